import { type Ask, optional, type Role, type Writer } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { ROOT, SOLVE } from '../../../../src/wording/terms.js';

const OTHERS = 'остальные/другие/оставшиеся/все/other/remaining/rest/all';
const REST = `${SOLVE} | ${OTHERS}`;

const MULTIPLICITY = 'кратность/multiplicity {count}';
const STATED = `${ROOT}/решение/solution [{f}] [равен/равны/равный/equal] {roots} | {roots} [{times}] ${ROOT}/решение/solution`;

const TIMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:двойн|двукратн|double$)/i, '2'],
  [/^(?:тройн|тр[её]хкратн|triple$)/i, '3'],
];

const times = optional(({ text }) => TIMES.find(([word]) => word.test(text))?.[1]);

/** `x1 = 1 + i`, `x = 2`. */
const named: Role = Object.assign(
  ({ name = '', tags, value }: Piece) => (/^(?:x|[xz]\d)$/.test(name) && tags.has('number') ? value : undefined),
  { isList: true },
);

/** A multiplicity is that of the only root, which is then repeated. */
const withRoots: Writer<string | undefined> = ({ f, count, times }, { roots }) => {
  const repeats = count || times;
  if (repeats && (roots.length > 1 || !/^[1-9]$/.test(repeats))) return undefined;
  const all = repeats ? new Array<string>(Number(repeats)).fill(roots[0]) : roots;
  return [f, ...all.map((value, k) => `x${k + 1} = ${value}`)].join('; ');
};

/** «Зная, что 1 + i — корень, найти остальные». */
export function knownRootAsks(f: Role): Ask[] {
  const common = {
    may: `один/one/два/two | ${MULTIPLICITY} | {times} | сопряженн*/conjugate`,
    roles: { f, count: 'whole?', times, roots: 'number+' },
    // «Равно нулю» ends an equation; a root would be «равен».
    unless: '=равно',
    args: withRoots,
    bonus: 2,
  };
  return [
    { ...common, needs: [REST, STATED] },
    { ...common, needs: [REST, `${ROOT}/решение/solution`], roles: { ...common.roles, roots: named } },
    { ...common, needs: [OTHERS, ROOT], roles: { ...common.roles, roots: 'number' }, bonus: 1 },
    { ...common, needs: ['=roots', `{:assignment} [of] ${MULTIPLICITY}`] },
  ];
}
