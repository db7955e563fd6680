import type { Role, Wording } from '../../../../src/wording/ask.js';
import {
  COMPLEX,
  FACTORS,
  FIND,
  FOR_WHICH,
  HORNER,
  REAL,
  REMAINDER_THEOREM,
  ROOT,
  SOLVE,
  UNDETERMINED,
} from '../../../../src/wording/terms.js';
import { knownRootAsks } from './known-wording.js';
import { parametricAsks, toSolve } from './parametric-wording.js';

/** The second `y = …` defines nothing. */
const curve: Role = ({ tags, value }) => (tags.has('polynomial') ? value : /^[yу] ?= ?([^=]+)$/.exec(value)?.[1]);

const equation = toSolve('equation', 'polynomial');

const ROOTS = `roots | ${ROOT}/решение/solution`;
const VANISHES = `обнуля*/зануля*/vanish* | обраща* [{f}] в нуль/ноль | hit/hits/equal/equals/равен/равно/равна zero/нулю | (пересека*/пересечени*/cross/crosses/meet/meets/cut/cuts/intersect*) [график] [{f}] =ось/=осью/=оси/horizontal [абсцисс/axis] | horizontal intercept`;
const UNKNOWN = `(${FOR_WHICH} | at which/what | ${FIND} | what/which/чему/каково/какие/какой/все/all/for/need/нужен) [can] [равен] [значение/value] [of] ({:variable} | икс/иксе/иксы/=переменной)`;

export const wording: Wording = {
  roles: { f: equation },
  may:
    `domain | игрек | подобрав/угадав/guessing один/one | cartesian/algebraic/алгебраическ* [форма/form] | перебор* [элементов] | non real answers/roots/solutions | trial | {:variable} | икс/иксы в знаменателе | знаменател*/denominator | одз | посторонн*/extraneous | дробн* | неизвестн*/unknown | множество/set | разные/different | exact/точн* | форма/form | все/all три/четыре/пять/three/four/five | оба/both | три/четыре/два/two/three/four ${ROOT} | which/=которых | замен* переменной | удовлетвор*/satisf* | верно/true | обраща* | ${ROOTS} | ${UNKNOWN} | кратность/multiplicity/кратный/=multiple/repeated | график/graph | значение/value | точный/exact | радикал*/radical/surd | различный/distinct | ` +
    `дискриминант (отрицательный | меньше нуля) | через/по дискриминант | negative discriminant | абсцисс* | horizontal coordinate | делители свободного члена | imaginary/complex answers [count] | кратности выше первой | quadratic formula | completing/complete square | замен*/substitution | ${REMAINDER_THEOREM} | ` +
    `(включая/учитывая/including/include/incl | в том числе) [non] [${REAL}/${COMPLEX}/imaginary/мнимый/nonreal] | ${REAL} ${COMPLEX}/imaginary/мнимый | ${COMPLEX} ${REAL} | fine/allowed | algebraic | обращают/обращает`,
  methods: {
    usual: `${HORNER} | подбор* | разложение/разложив/factoring/factorising/factorizing/factorisation/factorization [${FACTORS}] | группировк*/grouping`,
    cardano: 'кардано/cardan*/тарталь*',
    ferrari: 'феррари/ferrari*',
    trig: 'тригонометрический/trigonometric/trig ~метод/способ/формула/подстановка/method/substitution',
    euler: 'эйлер*/euler*/декарт*/descartes*',
    coefficients: UNDETERMINED,
  },
  takesEach: true,
  onlyDescribes: true,
  beside:
    'логарифм*/log/ln/logarithm* | тригонометрическое ~уравнение | sin/cos/tan/exp/синус*/косинус*/sine/cosine | exponential | показательное ~уравнение | график*/graph/plot/sketch | вершин*/vertex',
  asks: [
    {
      needs: [
        `${ROOTS} | ${SOLVE} | ${UNKNOWN}`,
        `${COMPLEX}/мнимый [${ROOTS}] не/not [нужны/надо/needed/проходили] [без них] | без/no/without/ignore/ignoring (${COMPLEX}/imaginary | non real)`,
      ],
      over: 'R',
      bonus: 1,
    },
    { needs: [ROOTS] },
    ...knownRootAsks(equation),
    ...parametricAsks(ROOTS),
    { needs: [`${VANISHES} | кардано/cardan*/феррари/ferrari*`], may: `equal | ${UNKNOWN}` },
    { needs: [SOLVE], bonus: -0.5 },
    {
      needs: [
        `${UNKNOWN} | помоги*/памаги*/help/хелп/выручай*/answers/задали/stuck/застрял* | где/where/when/когда | при ~которых | удовлетвор*/satisf*`,
      ],
      roles: { f: toSolve('equation') },
      bonus: -0.5,
    },
    {
      needs: ['{:variable}', `${FIND} | figure | удовлетвор*/satisf*`],
      roles: { f: toSolve('equation') },
      bonus: -0.5,
    },
    {
      needs: ['пересека*/пересечени*/intersect*/meet/cross | общих точек'],
      may: 'где/where | graphs/curves | общих',
      unless: '=ось/=осью/axis',
      roles: { f: 'polynomial', g: curve },
      args: '{f} = {g}',
    },
    {
      needs: [
        `${UNKNOWN} | когда/when/где/where`,
        'одинаковый/равный/=равно/=равны/=равен/совпада*/equal/same/agree | принима*/take/takes значение/value',
      ],
      may: 'принима*',
      roles: { f: 'polynomial', g: 'expression' },
      args: '{f} = {g}',
    },
  ],
};
