import type { Values } from '../../../../src/refusal.js';
import type { Working } from '../../../../src/solution/solution.js';
import { type Ask, optional, type Role, type Wording } from '../../../../src/wording/ask.js';
import { SUM } from '../../../../src/wording/terms.js';

const POSITIVE = 'натуральн*/положительн*/различн*/positive/natural/distinct';
const DIVISORS = '=делители/=делителей/divisors';
const OF_DIVISORS = `[${POSITIVE}] [${POSITIVE}] ${DIVISORS}`;
const COUNT = `(сколько/=скока/количество | =число/number [~of] | how many) [и/and ${SUM}] [у {n}] ${OF_DIVISORS} | how many [${POSITIVE}] =factors | ${DIVISORS} [{n}] сколько | =tau/=тау`;
const TOTAL = `${SUM} [и/and количество/=число/number] ${OF_DIVISORS} | ${DIVISORS} {n} их/their ${SUM} | =sigma/=сигма`;
const PHI = 'функция эйлер* | euler* [{letter}] function | [euler*] totient | =фи | =phi';

const FUNCTIONS = {
  tau: { field: 'count', name: 'tau|τ' },
  sigma: { field: 'sum', name: 'sigma|σ' },
  phi: { field: 'phi', name: '(?:var)?phi|[φϕ]' },
};
type Name = keyof typeof FUNCTIONS;
const NAMES = Object.keys(FUNCTIONS) as Name[];

const CALL = new RegExp(
  String.raw`^\\?(?:${NAMES.map((key) => `(?<${key}>${FUNCTIONS[key].name})`).join('|')})(?: ?\((?<n>[^()]+)\))?$`,
  'u',
);

const callIn = (text: string): Partial<Record<Name | 'n', string>> | undefined => CALL.exec(text)?.groups;

const isNumeric = (text = ''): boolean => /^(?:[\d\s^*·!{}⁰¹²³⁴-⁹+-]|\\cdot)+$/.test(text);

/** φ(100), whole. */
const call: Role = ({ text }) => (isNumeric(callIn(text)?.n) ? text : undefined);

/** A number, or the 100 of φ(100) where this function is asked for. The brackets of tau(72) are dropped. */
const numberFor =
  (name: Name): Role =>
  ({ tags, text, value }) => {
    if (tags.has('integer')) return value.replace(/^\(([^()]+)\)$/, '$1');
    const found = callIn(text);
    return found?.[name] && isNumeric(found.n) ? found.n : undefined;
  };

const shortAnswer = (name: Name, answer: Working['data']): [string, Values] => [
  `divisors-short-${name}`,
  { value: `${answer[FUNCTIONS[name].field]}` },
];

/** φ or φ(n), which only names the function. */
const letter = optional(({ text }) => (callIn(text) && /^[a-z]?$/.test(callIn(text)?.n ?? '') ? 'named' : undefined));

const only = (name: Name): Omit<Ask, 'needs'> => ({
  roles: { n: numberFor(name), letter },
  args: '{n}',
  partial: name,
  short: (answer) => shortAnswer(name, answer),
  bonus: 1,
});

export const wording: Wording = {
  roles: { n: 'integer', letter },
  may: `${POSITIVE} | ${DIVISORS} | {letter} | =integer | {:name}`,
  // A number of divisors, or their sum, that is given is not the number. Whole divisors may be negative, and proper ones are fewer.
  unless: `${DIVISORS}/эйлер*/totient/function ~=равна/=равно/is/equals ~{:whole} | целый/=integer ~${DIVISORS} | proper/правильн*/=even/perfect | {:field}`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [COUNT, TOTAL], may: PHI, args: '{n}', partial: true, bonus: 1 },
    { needs: [COUNT], ...only('tau') },
    { needs: [TOTAL], ...only('sigma') },
    { needs: [PHI], ...only('phi') },
    {
      needs: [
        'сколько/количество | how many',
        'взаимно простой/=просты | coprime | relatively prime',
        '(меньш*/less/smaller [than] | не превосход*/превыша*/больш* | not exceeding | below | up to) {n}',
      ],
      may: '=integers',
      ...only('phi'),
      args: ({ n }) => (n === '1' ? undefined : n),
    },
    {
      needs: ['{:polynomial}'],
      may: '=значение/=значения/value',
      roles: { n: call, letter },
      args: ({ n }) => callIn(n)?.n,
      partial: true,
      short: (answer, { n }) => shortAnswer(NAMES.find((name) => callIn(n)?.[name]) as Name, answer),
      bonus: 1,
    },
    { needs: ['{letter}'], has: 'name', args: '{n}', bonus: 1 },
    { needs: ['all/list [positive] =factors of {n}'], args: '{n}', partial: 'divisors', bonus: 1 },
    { needs: [DIVISORS], unless: `{:whole} [~${POSITIVE}] ~${DIVISORS}`, args: '{n}', partial: 'divisors' },
  ],
};
