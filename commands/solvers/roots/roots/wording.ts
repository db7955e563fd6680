import type { Wording } from '../../../../src/wording/ask.js';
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
} from '../../../../src/wording/terms.js';

const ROOTS = `roots | ${ROOT}/решение/solution`;
const VANISHES = `обнуля*/зануля*/vanish* | обраща* в нуль | (пересека*/cross/crosses/meet/meets/cut/cuts/intersect* | точки пересечения) [{:polynomial}] [ось] абсцисс/horizontal [axis] | horizontal intercept`;
const UNKNOWN = `(${FOR_WHICH} | ${FIND} | what/which/чему/каково/все/all/for) [значение/value] {:variable}`;

export const wording: Wording = {
  roles: { f: 'equation|polynomial' },
  may:
    `${ROOTS} | ${UNKNOWN} | ${FOR_WHICH} икс/иксе | кратность/multiplicity/кратный/=multiple/repeated | график/graph | значение/value | точный/exact | радикал*/radical/surd | различный/distinct | ` +
    `дискриминант [отрицательный/меньше нуля] | quadratic formula | completing/complete square | замен*/substitution | ${REMAINDER_THEOREM} | ` +
    `(включая/учитывая/including/include | в том числе) [non] [${REAL}/${COMPLEX}/imaginary/мнимый/nonreal] | ${REAL} ${COMPLEX}/imaginary/мнимый | ${COMPLEX} ${REAL} | fine/allowed | обращают/обращает`,
  methods: {
    usual: `${HORNER} | подбор* | разложение/разложив/factoring/factorising/factorizing/factorisation/factorization [${FACTORS}] | группировк*/grouping`,
    cardano: 'кардано/cardan*/тарталь*',
    ferrari: 'феррари/ferrari*',
    trig: 'тригонометрический/trigonometric/trig ~метод/способ/формула/подстановка/method/substitution',
    euler: 'эйлер*/euler*/декарт*/descartes*',
  },
  takesEach: true,
  onlyDescribes: true,
  beside:
    'логарифм*/log/ln/logarithm* | тригонометрическое ~уравнение | sin/cos/tan/exp/синус*/косинус*/sine/cosine | exponential | показательное ~уравнение | график*/graph/plot/sketch | вершин*/vertex',
  asks: [
    {
      needs: [ROOTS, `${COMPLEX} не/not/no [нужны/надо/needed] | без/no/without/ignore ${COMPLEX}`],
      over: 'R',
      bonus: 1,
    },
    { needs: [ROOTS] },
    { needs: [`${SOLVE} | ${VANISHES} | кардано/cardan*/феррари/ferrari*`], bonus: -0.5 },
    { needs: [`${UNKNOWN} | ${FOR_WHICH} икс/иксе | помоги*/help`], roles: { f: 'equation' }, bonus: -0.5 },
    {
      needs: [UNKNOWN, 'одинаковый/равный/=равны/совпада*/equal/same/agree'],
      may: 'принима*',
      roles: { f: 'polynomial', g: 'expression' },
      args: '{f} = {g}',
    },
  ],
};
