/** Parts of phrases that several solvers use. */

export const ROOT = 'корень/корни/корня/корней/нуль/ноль/root/zero/zeros';
export const POLYNOMIAL = 'многочл*/полином*/трехчл*/polynomial/poly/polys/trinomial';
export const FACTORS = '=множ/множител*/сомножител*/factor';
export const COEFFICIENTS = 'коэффициент*/коэфициент*/коэфф/коэф/коэфы/coefficient/coeff/coeffs/coefs';
export const REAL = 'действительн*/веществен*/=действ/real/reals';
export const COMPLEX = 'комплексный/complex/complexes';
export const RATIONAL = 'рациональный/рац/=rational/=rationals';
export const LEAST = 'наименьший/наим/минимальный/=меньшей/поменьше/низший/least/lowest/smallest/minimal/minimum';
export const MONIC = `нормированный/приведенный/унитарный/нормализован*/monic/normalised/normalized | старший [${COEFFICIENTS}] [равен/равным] (единица | {:unit}) | leading ${COEFFICIENTS} (one | {:unit})`;
export const GCD =
  'нод/нода/gcd/gcds/gcf/hcf | наибольший/наиб/макс/максимальный общий/общ делитель/множитель | общий наибольший делитель | общий делитель наибольший [степень] | greatest/highest/largest/biggest common divisor/factor/denominator';
export const HORNER =
  'горнер*/horner*/руффини/ruffini* | synthetic/=synth [division/substitution] | nested [multiplication/form]';
export const EUCLID = 'евклид*/эвклид*/euclid*';
export const UNDETERMINED = `неопределенный/неопр [${COEFFICIENTS}] | undetermined/equating/comparing/matching/unknown ${COEFFICIENTS}`;
export const DERIVATIVE = 'производная/derivativ*/=deriv';
export const REMAINDER = 'остаток/remainder/rem | =останется/=остается/=осталось/=remains | left [over] | leftover';
export const QUOTIENT = '[неполный] частное | quotient';
export const DIVISION =
  'раздели*/подели*/разделен*/поделен*/деление/=дели/=делю/=делят/=делишь/=делить/=делим/=делите/=деля/=деленное/=деленный/=divide/=divided/=dividing/division';
export const IS_DIVISIBLE =
  '=делится/=делился/=делилась/=делилось/=делятся/=разделится/=поделится/делящ*/делимость/=кратно/=кратен/divisible/divisibility | =multiple ~of';
export const EVENLY = 'нацело/evenly/exactly/cleanly/ровно | без/without/no остаток/remainder';
export const IS_FACTOR =
  '=делит/=делил/=divides/делитель/множитель | factor/divisor ~of | a ~factor/divisor | goes/go [evenly/exactly] into';
export const REMAINDER_THEOREM = 'теорема =безу | remainder/factor theorem';
export const AT = 'при/at/when/если/if/для/for/=в/where/где/когда/with';

/** Verbs that ask for a result without saying which. */
export const FIND =
  'найти/найди/найдите/вычисли*/посчита*/сосчита*/подсчита*/рассчита*/определи/определить/find/compute/calculate/evaluate/=determine/calc/eval | what is | whats | сколько/скока/скок будет/получится/выходит/выйдет | чему/каков равен/равна/равно/равняется | work out | это ~что/скок/скока/сколько/че/чо/чему | чему ~это | скока ~в | что получится/будет/выйдет';

/** An expression that is given to a command: a polynomial or a whole number. */
export const OPERAND = 'polynomial|integer';

export const SOLVE = 'решить/реши/решите/решать/решается/решение/прорешай/solve/solution';
export const FOR_WHICH = 'при/для/for/at каком/каких/which/what [значение/value]';
export const SUM = 'сумма/sum/total';
export const PRODUCT = 'произведение/product';
export const EXPANDED =
  'стандартный/канонический/развернутый/раскрытый/standard/expanded | раскрой/раскрыть/раскройте скобки | привести/приведи/приведите подобные [слагаемые/члены] | collect/combine/collecting [like] terms';
export const SIMPLIFY = 'упрости*/упрощен*/simplif*';

/** How to say yes or no to a question that has a short answer. */
export const verdict = (holds: boolean): { verdict: string } => ({ verdict: holds ? 'yes' : 'no' });

/** Asks for the thing of which something is said, and so turns most questions round. */
export const WHOSE = '=которого/=которой/=которых/=какого/whose | of ~which/what';

/** Asks for what has the given thing as its answer. */
export const WHICH_OBJECT = `which/what ~${POLYNOMIAL}/fraction/function | =какой/=какая/=какие ~${POLYNOMIAL}/дробь/функция`;
