import { mod } from '../../../../src/algebra/integers/integers.js';
import { firstNaturals } from '../../../../src/algebra/modular/congruence.js';
import { type Ask, optional, type Wording, type Writer } from '../../../../src/wording/ask.js';
import {
  DIVISION,
  EUCLID,
  EVENLY,
  FIND,
  FOR_WHICH,
  IS_DIVISIBLE,
  LEAST,
  REMAINDER,
  ROOT,
  SOLVE,
  WHOSE,
} from '../../../../src/wording/terms.js';
import { congruencesIn, remaindersIn } from './conditions.js';

const MODULO = '[по] модуль/mod/modulo/modulus/мод {m} | {ring}';
const CONGRUENCE = 'congruence/congruent/сравнен*/сравним*';
const UNKNOWN = `(${FOR_WHICH} | which/what/какие/все/all) [целый/=integer/=integers/значение/value] [of] {:variable}`;

const EVER = 'может ~ли | can/could ~{f} | ever/never/никогда | ни при каком/каких';

const MODULI = { m: 'integer|whole?', ring: 'residues?' };

const modulo =
  (write: (values: Readonly<Record<string, string>>) => string): Writer<string | undefined> =>
  (values) =>
    values.m || values.ring ? `${write(values)} mod ${values.m || values.ring}` : undefined;

const MODULUS = '[по] модуль/mod/modulo/мод {m}';
const SYSTEM = 'систем*/system/simultaneous*/одновременно';
const CHINESE = 'китайск* [теорем*] [остаток/=остатках] | chinese [remainder] | =crt';
const POSITIVE = 'натуральн*/положительн*/positive/natural';

const ofLeast: Pick<Ask, 'partial' | 'short' | 'bonus'> = {
  partial: 'least',
  bonus: 4,
  short({ solutions, modulus }) {
    const [least, next] = firstNaturals((solutions as string[]).slice(0, 3).map(BigInt), BigInt(modulus as string));
    return least ? ['congruence-short-least', { least: `${least}`, next: `${next}` }] : ['congruence-short-none', {}];
  },
};

const DIGITS = ['одно', 'двух?', 'тр[её]х', 'четыр[её]х', 'пяти', 'шести'].map(
  (count) => new RegExp(`^${count}значн`, 'i'),
);

/** The 3 of «трёхзначное». */
const digits = optional(({ text }) => {
  const count = DIGITS.findIndex((pattern) => pattern.test(text)) + 1;
  return count > 0 ? `${count}` : undefined;
});

/** The least or the greatest solution with so many digits. */
const ofLength = (end: string, isLeast: boolean): Ask => ({
  ...ofRemainders,
  needs: [REMAINDER, 'на/by', `${end} [${POSITIVE}] ({digits} | {count} [,] digit)`],
  roles: {
    digits,
    count: optional(({ value, tags }) => (tags.has('whole') && /^[1-9]$/.test(value) ? value : undefined)),
  },
  args: given(1),
  partial: true,
  bonus: 4,
  short({ solutions, modulus }, values) {
    // Remainders leave one class at most.
    const [[x], m, count] = [solutions as string[], BigInt(modulus as string), BigInt(values.digits || values.count)];
    const [first, last] = [10n ** (count - 1n), 10n ** count - 1n];
    const found = x && (isLeast ? first + mod(BigInt(x) - first, m) : last - mod(last - BigInt(x), m));
    return found && found >= first && found <= last
      ? ['congruence-short-number', { number: `${found}` }]
      : ['congruence-short-none', {}];
  },
});

const ofSystem = {
  // As a list of moduli, it takes in the x = 3 that follows one.
  roles: { m: 'integer+' },
  may: `${SYSTEM} | satisfy*`,
  scan: congruencesIn,
  args: '{scanned}',
  bonus: 2,
};

const ofRemainders = {
  roles: {},
  has: 'whole',
  may: `${POSITIVE} | ${IS_DIVISIBLE} | =кратное | ${EVENLY} | ${REMAINDER} | respectively | {:name}`,
  unless: '=следующее/=следующего',
  scan: remaindersIn,
} as const;

/** The congruences, unless another remainder is asked for. One alone may be a question: what does 3 leave, divided by 5? */
const given =
  (least: number): Ask['args'] =>
  (_, { scanned }) =>
    scanned.length >= least && scanned.every((one) => one.includes('mod')) ? scanned.join('; ') : undefined;

export const wording: Wording = {
  methods: { crt: CHINESE, substitution: '[последовательн*/successive] подстановк*/substitution' },
  may: `which | единствен*/unique | общ*/general | неотрицательн*/nonnegative | обратн*/inverse | ${WHOSE} | ${CONGRUENCE} | ${SOLVE} | ${UNKNOWN} | ${MODULO} | целый/=integer/=integers | линейн*/linear | первой/второй степени | несравним*/incongruent/различн*/distinct | класс*/class/вычет/residue | сколько | how many | =число/number решений/solutions | разрешим*/solvable | [расширенный/extended] ${EUCLID} | ${DIVISION} | leave/leaves | {:variable}`,
  asks: [
    { ...ofSystem, needs: [MODULUS, `${SYSTEM} | ${CHINESE}`] },
    { ...ofSystem, ...ofLeast, needs: [MODULUS, LEAST], may: `${ofSystem.may} | ${POSITIVE}` },
    {
      ...ofSystem,
      needs: [MODULUS],
      // With no word of a system, “the congruences”, or one on each line, may be so many problems. Those already solved for x are not.
      args: ({ scanned }, lists) => (lists.scanned.every((one) => /^\p{L} ?[=≡\\]/u.test(one)) ? scanned : undefined),
    },
    {
      ...ofSystem,
      needs: [MODULUS],
      unless: '=сравнения/=сравнений/=congruences/=уравнения/=equations/каждое/each',
      scan: (pieces) => (pieces.some(({ text }) => text === '\n') ? undefined : congruencesIn(pieces)),
    },
    { ...ofRemainders, ...ofLeast, needs: [REMAINDER, 'на/by', LEAST], args: given(1) },
    ofLength(LEAST, true),
    ofLength('наибольший/максимальный/greatest/largest', false),
    { ...ofRemainders, needs: [REMAINDER, 'на/by'], args: given(2), bonus: 2 },
    {
      ...ofRemainders,
      needs: [REMAINDER, 'на/by'],
      args: (_, { scanned }) => (scanned.at(-1)?.includes('mod') ? undefined : scanned.slice(0, -1).join('; ')),
      partial: true,
      short: ({ solutions }, { scanned }) => {
        const [[x], m] = [solutions as string[], scanned.split('; ').at(-1) as string];
        return x
          ? ['congruence-short-remainder', { remainder: `${BigInt(x) % BigInt(m)}` }]
          : ['congruence-short-none', {}];
      },
      bonus: 2,
    },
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
    {
      needs: [EVER, `(${IS_DIVISIBLE}) [на/by] {m} | =делиться на {m}`],
      may: 'не | {:variable}',
      roles: { f: 'polynomial', m: 'whole?' },
      unless: '{:parametric} | может ~ли {f} не',
      args: '{f} = 0 mod {m}',
      partial: true,
      short: ({ solutions }) => {
        const [x] = solutions as string[];
        return x ? ['congruence-short-sometimes', { x }] : ['congruence-short-never', {}];
      },
    },
  ],
};
