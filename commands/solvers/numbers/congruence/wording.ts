import type { Wording, Writer } from '../../../../src/wording/ask.js';
import {
  DIVISION,
  EUCLID,
  FIND,
  FOR_WHICH,
  IS_DIVISIBLE,
  REMAINDER,
  ROOT,
  SOLVE,
  WHOSE,
} from '../../../../src/wording/terms.js';

const MODULO = '[по] модуль/mod/modulo/modulus/мод {m} | {ring}';
const CONGRUENCE = 'congruence/congruent/сравнен*/сравним*';
const UNKNOWN = `(${FOR_WHICH} | which/what/какие/все/all) [целый/=integer/=integers/значение/value] [of] {:variable}`;

const MODULI = { m: 'integer|whole?', ring: 'residues?' };

const modulo =
  (write: (values: Readonly<Record<string, string>>) => string): Writer<string | undefined> =>
  (values) =>
    values.m || values.ring ? `${write(values)} mod ${values.m || values.ring}` : undefined;

export const wording: Wording = {
  may: `which | единствен*/unique | общ*/general | неотрицательн*/nonnegative | обратн*/inverse | ${WHOSE} | ${CONGRUENCE} | ${SOLVE} | ${UNKNOWN} | ${MODULO} | целый/=integer/=integers | линейн*/linear | первой/второй степени | несравним*/incongruent/различн*/distinct | класс*/class/вычет/residue | сколько | how many | =число/number решений/solutions | разрешим*/solvable | [расширенный/extended] ${EUCLID} | ${DIVISION} | leave/leaves | {:variable}`,
  asks: [
    {
      needs: [
        'квадратный/square корень/root из/of {r} | whose/которого/have square/=квадрат [congruent] [to] {r} | =квадрат которого {r}',
        MODULO,
      ],
      may: 'извлеч*/извлек* | {:name}',
      roles: { r: 'integer', ...MODULI },
      args: modulo(({ r }) => `x^2 = ${r}`),
      bonus: 2,
    },
    { needs: ['{f}'], may: ROOT, roles: { f: 'congruence', ...MODULI }, args: modulo(({ f }) => f), bonus: 1 },
    {
      needs: [`${CONGRUENCE} | ${SOLVE} | ${UNKNOWN} | ${FIND} | {:variable} | помоги*/help`, MODULO],
      roles: {
        f: (piece) => (piece.tags.has('equation') ? piece.text.replace(/^\w\(\w\)\s*=(?=.*=)/, '') : undefined),
        ...MODULI,
      },
      args: modulo(({ f }) => f),
      bonus: 1,
    },
    {
      needs: ['{f} (congruent/сравним*/equivalent [to/с] | is/equals/равно/дает) {r}'],
      roles: {
        f: ({ tags, value }) => (tags.has('polynomial') && !tags.has('name') ? value : undefined),
        r: 'expression',
        ...MODULI,
      },
      args: modulo(({ f, r }) => `${f} = ${r}`),
    },
    {
      needs: [`(${REMAINDER}) [of] {r}`, 'на/by {m}'],
      roles: { f: 'polynomial', r: 'integer', ...MODULI },
      args: modulo(({ f, r }) => `${f} = ${r}`),
      unless: '{:parametric}',
    },
    {
      needs: ['умнож*/multipl* на/by {a}', `(${REMAINDER}) [of] {r}`, `(${DIVISION}) на/by {m}`],
      roles: { a: 'integer', r: 'integer', ...MODULI },
      args: modulo(({ a, r }) => `${a}x = ${r}`),
    },
    {
      needs: [UNKNOWN, `(${IS_DIVISIBLE}) [на/by] {m}`],
      roles: { f: 'polynomial', ...MODULI },
      args: modulo(({ f }) => `${f} = 0`),
      bonus: 1,
    },
  ],
};
