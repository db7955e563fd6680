import { type Ask, optional, type Role, type Wording } from '../../../../src/wording/ask.js';
import { lettersIn, tokensOf } from '../../../../src/wording/tags.js';
import { EUCLID, FOR_WHICH, SOLVE, verdict, WHOSE } from '../../../../src/wording/terms.js';

const WHOLE = 'целый/целочисленн*/=integer/=integers/integral';
const NATURAL = `натуральн*/natural/naturals | положительн*/positive ${WHOLE}/whole | ${WHOLE} положительн*/positive | {naturals}`;
const NON_NEGATIVE = 'неотрицательн*/nonnegative | non negative';
const DIOPHANTINE = 'diophantine/диофант*';
const IN_INTEGERS = `${DIOPHANTINE} | ${WHOLE} | whole | {integers}`;
const HAS_SOLUTIONS = 'разрешим*/solvable | имеет/есть/существует/существуют/найдутся ~ли | =does | are/is ~there';
/** “For which whole a has it a solution?” */
const OF_PARAMETER = 'имеет/имел*/=has/=have';

/** As it was typed: the y of y = 2x + 1 is an unknown, and no name for the rest. */
const equation: Role = ({ kind, text, tags }) =>
  kind === 'formula' &&
  /=/.test(text) &&
  (tags.has('parametric') || (tags.has('polynomial') && /^\p{L} ?=/u.test(text)))
    ? text
    : undefined;

const naming = (form: RegExp): Role => optional(({ text }) => (form.test(text) ? text : undefined));

const whether: Partial<Ask> = {
  partial: true,
  short: ({ solutions }) => ['diophantine-short-solvable', verdict((solutions as unknown[]).length > 0)],
  bonus: 3,
};

const howMany: Ask['short'] = ({ solutions, from, to }) => {
  if (from !== undefined && to === undefined) return ['diophantine-short-endless', {}];
  const count = to ? BigInt(to as string) - BigInt(from as string) + 1n : (solutions as unknown[]).length;
  return ['diophantine-short-count', { count: `${count}` }];
};

const COUNT = 'сколько | how many | =число/количество/number =решений/solutions';

/** The questions about the solutions of one sign. */
const ofSign = (needs: readonly string[], args: Ask['args']): Ask[] => [
  { needs: [...needs, COUNT], has: 'parametric', args, partial: true, short: howMany, bonus: 3 },
  { needs: [...needs, HAS_SOLUTIONS], args, ...whether },
  { needs, unless: OF_PARAMETER, args, bonus: 3 },
];

export const wording: Wording = {
  roles: {
    f: equation,
    naturals: naming(/^[Nℕ]$/),
    integers: naming(/^[Zℤ]$/),
    unknowns: naming(/^\(\p{L}[,;] ?\p{L}\)$/u),
  },
  may: `${SOLVE} | ${DIOPHANTINE} | ${WHOLE} | ${WHOSE} | ${FOR_WHICH} | линейн*/linear | неопределенн* | общ*/general | пары/pairs | {unknowns} | {:name+} | [расширенный/extended] ${EUCLID} | satisfy* | точки/points прямой/line`,
  onlyDescribes: true,
  asks: [
    ...ofSign([NATURAL], '{f} over N'),
    ...ofSign([NON_NEGATIVE, IN_INTEGERS], ({ f }) => `${f}; ${lettersIn(tokensOf(f)).join(', ')} ≥ 0`),
    { needs: [IN_INTEGERS, HAS_SOLUTIONS], args: '{f}', ...whether },
    { needs: [IN_INTEGERS, `${SOLVE} | ${DIOPHANTINE} | =все/=all`], unless: OF_PARAMETER, args: '{f}', bonus: 3 },
    // Some x and y, and not all, are Bézout's where that can be read.
    { needs: [IN_INTEGERS], unless: OF_PARAMETER, args: '{f}' },
  ],
};
