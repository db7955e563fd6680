import type { Role, Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, EUCLID, GCD, LEAST, OPERAND, UNDETERMINED, WHOSE } from '../../../../src/wording/terms.js';
import { combinationIn } from './combination.js';

const BEZOUT = `bezout*/=безу/xgcd/egcd | расширенный/extended [${EUCLID}] | линейный представление/комбинация/выражение/разложение | линейно | [linear] combination | linear representation | комбинаци*`;

/** With no word beside it, 7x + 11y = 100 may ask for all its solutions. */
const combination: Role = (piece, all) =>
  all.some(({ kind }) => kind === 'word') || !/^[^\p{L}]*[xх][^\p{L}]*[yу][^\p{L}]*$/u.test(piece.text)
    ? combinationIn(piece, all)
    : undefined;

export const wording: Wording = {
  may: `integral ~linear | ${WHOSE} | ${BEZOUT} | ${GCD} | ${COEFFICIENTS}/множитель/multipliers | соотношение/тождество/identity/relation/lemma/лемма | ${LEAST} [возможный] [степень/degree] | тождеств* | {:unit} | единица/one | cofactors | пару/pair | взаимно простые | coprime | целый/=integer/=integers | back substitution | обратный ход | {:name+}| частное/particular решение/solution | решение/solution`,
  methods: {
    euclid: EUCLID,
    coefficients: UNDETERMINED,
    values:
      'частных ~значений | particular/special/convenient ~values | придавая/подставляя/substituting/plugging [in] [{:variable}] [различные/разные] значения/values',
  },
  asks: [
    {
      needs: ['{combination}'],
      roles: { combination, again: 'whole+?' },
      may: `(${GCD}) {again}`,
      args: ({ combination, again }) => (combination.startsWith(again) ? combination : undefined),
      unless: 'for all/every',
      bonus: 2,
    },
    {
      needs: [BEZOUT],
      unless: 'теорема =безу',
      roles: { f: OPERAND, g: OPERAND, h: `${OPERAND}?` },
      may: 'единица/one | {:unit}',
      bonus: 1,
    },
    {
      needs: [`выразить/представить/записать/express/write {h} (${BEZOUT} | через/in terms) | (${BEZOUT}) {h} через`],
      roles: { f: OPERAND, g: OPERAND, h: OPERAND },
      bonus: 1,
    },
  ],
};
