import type { Wording } from '../../../../src/wording/ask.js';
import {
  FACTORS,
  GCD,
  HORNER,
  MONIC,
  OPERAND,
  PRODUCT,
  REMAINDER_THEOREM,
  ROOT,
  WHICH_OBJECT,
} from '../../../../src/wording/terms.js';
import { givenRoot } from '../../steps/given-root.js';

const SPLIT =
  'разложи*/разложен*/раскладыва*/разлага*/разложится/распада*/распадется/сверн*/разбей*/разбить/раскида*/break/split/decompose/decomposition/resolve';
const FACTOR = `${FACTORS} | факториз*/factoris*/factoriz* | каноническое/canonical разложение/вид/форма/form | primes multiply | ${PRODUCT} [of] =простых/неприводимых/prime/irreducible/скобок/двучленов | into/на ~=простые/неприводимые/=primes/irreducibles/скобки/brackets`;
const TAKE_OUT = 'вынес*/вынест*/вынос* | take/taking/pull/factor/factoring out';
const LINEAR = 'линейный/linear | первой степени';

export const wording: Wording = {
  roles: { f: OPERAND },
  may: `простым ~${FACTORS} | степеней ~простых | показател*/exponents | входят/входит | преобраз*/превра*/convert/rewrite/перепи* | дальше не надо | together/вместе | multiply/перемнож* | максимальн* | дальше/further | неразложим* | простейш* ~${FACTORS} | скобки/brackets | кратност*/multiplicities | рациональн* корн* | rational roots | ${REMAINDER_THEOREM} | подбор* [корн*] | выделени* полного квадрата | completing square | примар* | степеней простых | powers primes | out | ${FACTOR} | ${SPLIT} | ${PRODUCT} | =простые/=простых/prime/неприводим*/irreducible | ${PRODUCT} степень/power | prime power | index | primes multiply | into | состоит/consist | ${MONIC} | ${HORNER} | группировк*/сгруппир*/grouping | меньш*/smaller/lower степени/degree | вынес*/вынест* [общий] [за скобки] | однородн*/homogeneous | полный/perfect квадрат/square | двух/трех/нескольких/two/three/several переменных/variables | сокращенного умножения | разность/сумма квадратов/кубов | difference/sum [two] squares/cubes | as far | tree | =простые/prime делители/divisors | если возможно`,
  unless: `${WHICH_OBJECT} | нельзя/cannot`,
  takesEach: true,
  onlyDescribes: true,
  heedsCoefficients: true,
  asks: [
    {
      needs: [
        `${FACTOR} | ${SPLIT} | ${PRODUCT}`,
        `(${LINEAR}) [неприводимый/irreducible] квадратичный/квадратный/quadratic | первой второй степени | не выше второй степени`,
      ],
      may: LINEAR,
      over: 'R',
    },
    { needs: [`${FACTOR} | ${SPLIT} | ${PRODUCT}`, LINEAR], over: 'C' },
    {
      needs: [
        `factor | ${FACTOR} | which/what primes divide | в/as/into ~произведение/product | into ~a ~product | as ~a ~product | =простые/prime делители/divisors`,
      ],
    },
    {
      needs: [`${TAKE_OUT} | factor (${GCD}) out`, `общий/common [monomial] ${FACTORS} | ${GCD} | за скобки/скобку`],
      may: 'общий | за скобки/скобку',
      bonus: 3,
    },
    {
      needs: [
        'виде ~квадрата/куба ~двучлена/суммы/разности | as [perfect] square/cube [of] [a] binomial/sum/difference | as perfect square/cube | сверн* [по] формул*/квадрат/куб',
      ],
      roles: { f: 'polynomial' },
    },
    { needs: [FACTOR, ROOT], may: 'один/one', roles: { f: 'polynomial', root: 'number' }, args: givenRoot },
    { needs: ['разложи*/разложен*/раскладыва*/разложится | в виде произведения | as product'], bonus: -0.5 },
  ],
};
