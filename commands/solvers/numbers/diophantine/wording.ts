import { type Ask, optional, type Role, type Wording } from '../../../../src/wording/ask.js';
import { EUCLID, FOR_WHICH, SOLVE, verdict, WHOSE } from '../../../../src/wording/terms.js';

const WHOLE = 'целый/целочисленн*/=integer/=integers/integral';
const NATURAL = `натуральн*/natural/naturals | положительн*/positive ${WHOLE}/whole | ${WHOLE} положительн*/positive | {naturals}`;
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

export const wording: Wording = {
  roles: {
    f: equation,
    naturals: naming(/^[Nℕ]$/),
    integers: naming(/^[Zℤ]$/),
    unknowns: naming(/^\(\p{L}[,;] ?\p{L}\)$/u),
  },
  may: `${SOLVE} | ${DIOPHANTINE} | ${WHOLE} | ${WHOSE} | ${FOR_WHICH} | линейн*/linear | неопределенн* | общ*/general | пары/pairs | {unknowns} | {:name+} | [расширенный/extended] ${EUCLID} | satisfy*`,
  onlyDescribes: true,
  asks: [
    {
      needs: [NATURAL, 'сколько | how many | =число/количество/number =решений/solutions'],
      has: 'parametric',
      args: '{f} over N',
      partial: true,
      short: ({ solutions, from, to }) =>
        from !== undefined && to === undefined
          ? ['diophantine-short-endless', {}]
          : [
              'diophantine-short-count',
              { count: `${to ? BigInt(to as string) - BigInt(from as string) + 1n : (solutions as unknown[]).length}` },
            ],
      bonus: 3,
    },
    { needs: [NATURAL, HAS_SOLUTIONS], args: '{f} over N', ...whether },
    { needs: [IN_INTEGERS, HAS_SOLUTIONS], args: '{f}', ...whether },
    { needs: [NATURAL], unless: OF_PARAMETER, args: '{f} over N', bonus: 3 },
    { needs: [IN_INTEGERS, `${SOLVE} | ${DIOPHANTINE} | =все/=all`], unless: OF_PARAMETER, args: '{f}', bonus: 3 },
    // Some x and y, and not all, are Bézout's where that can be read.
    { needs: [IN_INTEGERS], unless: OF_PARAMETER, args: '{f}' },
  ],
};
