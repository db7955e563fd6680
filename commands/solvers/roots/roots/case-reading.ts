import * as E from '../../../../src/algebra/expressions/expression.js';
import { MULTIPLICITY_WORDS, saysNone } from '../../../../src/checker/answers/words.js';
import { type Clause, itemsOf } from '../../../../src/checker/reading/clauses.js';
import { readLines } from '../../../../src/checker/reading/lines.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';

/** Reads a line such as “for a = 1 there are no roots; otherwise x = 1/(a − 1)”. */

export interface Comparison {
  readonly left: E.Expr;
  readonly relation: string;
  readonly right: E.Expr;
}

export type Item =
  /** One of the `choices` holds, and in it all the comparisons. `isOther`: it follows “or”; `isLed`: “for” or “if”. */
  | {
      readonly kind: 'condition';
      readonly choices: readonly (readonly Comparison[])[];
      readonly isOther: boolean;
      readonly isLed: boolean;
    }
  | { readonly kind: 'otherwise' | 'none' | 'every' | 'stop' | 'unknown' }
  /** `ends` are the values as they are left, and `earlier` the forms on the way to them. */
  | { readonly kind: 'roots'; readonly ends: readonly E.Expr[]; readonly earlier: readonly E.Expr[] }
  | { readonly kind: 'except'; readonly values: readonly E.Expr[] }
  | { readonly kind: 'multiplicity'; readonly count: E.Expr }
  | { readonly kind: 'equation'; readonly sides: readonly E.Expr[] };

export interface Letters {
  readonly unknown: string;
  readonly parameters: readonly string[];
  /** What D stands for, if the equation is a quadratic. */
  readonly discriminant?: E.Expr;
}

const MEMBER = String.raw`\s*(?:∈|\\in)\s*`;
const INTERVAL = /([([])([^;,]+)[;,]((?:[^()[\]]|\([^()]*\))+)([)\]])/g;
const INTERVALS = new RegExp(String.raw`(\p{L})${MEMBER}((?:${INTERVAL.source}\s*[∪U]?\s*)+)`, 'gu');
const INFINITE = /∞|inf|oo/;

const EVERY = /любо[ейм]|бесконечно|все (числа|действ)|\b(any|every|all|infinitely many)\b/;
const WORDS: readonly (readonly ['otherwise' | 'none' | 'every', (words: string) => boolean])[] = [
  ['otherwise', (words) => /иначе|otherwise|else/.test(words)],
  ['none', (words) => saysNone(words) || /смысла|не определен|undefined|not defined/.test(words)],
  ['every', (words) => EVERY.test(words)],
];
const CONDITION_WORDS = /(?<!\p{L})(?:при|если|пусть|когда|для|случай|if|for|when|let|case|where)(?!\p{L})/u;
/** The start of “for any a” and “in all other cases”. */
const THE_REST = String.raw`(?<!\p{L})(?:при|для|for|in|во?) (?:(?:любо\p{L}+|любых|всех|других|остальных|противном|any|all|every|other) )+(?:значениях |values of |параметр\p{L}+ )*`;
const OTHER = /(?<!\p{L})(или|либо|or|и при|and (for|if|when))(?!\p{L})/u;
const DENIAL = /(?<!\p{L})(не|кроме|посторон\p{L}*|not|except|unless|but|extraneous)(?!\p{L})/u;

/** Sets as the words and inequalities that they stand for. */
function spelledOut(text: string, { unknown }: Letters): string {
  const x = unknown === 'x' ? '[xх]' : unknown;
  const bounded = (letter: string, [, open, from, to, close]: RegExpMatchArray): string =>
    [
      INFINITE.test(from) ? '' : `${from} ${open === '(' ? '<' : '≤'}`,
      letter,
      INFINITE.test(to) ? '' : `${close === ')' ? '<' : '≤'} ${to}`,
    ].join(' ');
  // Nothing but a space may part a condition from its answer: “for a = 1 x = 2”.
  const answer = new RegExp(
    String.raw`(?<=[=≠<>≤≥][^=,;:]*[\p{L}\d)|]) +(?=${x}[_\d₁-₉,{}]* *(?:[=∈≠—–]|-? *\p{L}{2}))`,
    'gu',
  );
  const parameter = String.raw`(?!${x}(?!\p{L}))\p{L}(?!\p{L}| *[=≠<>≤≥!∈])`;
  const rest = String.raw`${THE_REST}(?:случа\p{L}+|cases|${parameter}(?:(?:,| и| and) ${parameter})*) *:?`;
  return text
    .replace(new RegExp(String.raw`(?<=${x})_[({]\d,\d[)}]`, 'gu'), '')
    .replace(new RegExp(rest, 'giu'), ', otherwise, ')
    .replace(new RegExp(String.raw`${THE_REST}(?!${x})(?=\p{L}(?!\p{L}))`, 'giu'), 'for ')
    .replace(new RegExp(`(?:${x}${MEMBER})?∅`, 'gu'), ' no roots ')
    .replace(new RegExp(`${x}${MEMBER}(?:[RCℝℂ](?![\\p{L}\\\\])|\\([-−]∞[;,] ?\\+?∞\\))`, 'gu'), ' any number ')
    .replace(new RegExp(`(?:кроме|except(?: for)?)\\s+(?:${x}\\s*=)?`, 'giu'), `, ${unknown} ≠ `)
    .replace(
      INTERVALS,
      (_, letter: string, sets: string) =>
        `${[...sets.matchAll(INTERVAL)].map((one) => bounded(letter, one)).join(' or ')} `,
    )
    .replace(answer, ', ');
}

function wordItems(gap: string): Item[] {
  return gap
    .toLowerCase()
    .split(/[;.](?!\p{L}\.)/u)
    .flatMap((words, k): Item[] => {
      const parts = words.split(',').flatMap((part) => part.split(CONDITION_WORDS));
      const said = parts.flatMap((part) => WORDS.filter(([, says]) => says(part)).map(([kind]) => ({ kind })));
      const isDenied = DENIAL.test(words) && !said.some(({ kind }) => kind === 'none');
      return [...(k > 0 ? [{ kind: 'stop' } as const] : []), ...(isDenied ? [{ kind: 'unknown' } as const] : said)];
    });
}

function clauseItems(clause: Clause, previous: Item | undefined, letters: Letters): Item[] {
  const { unknown, parameters, discriminant } = letters;
  const { relations, gap } = clause;
  const names = new Map(discriminant && relations.length === 1 ? [['D', discriminant]] : []);
  const readings = clause.readings.map((sides) => sides.map((side) => E.substitute(side, names)));
  const [sides] = readings;
  const isName = (side: E.Expr): boolean => side.kind === 'letter' && withoutIndex(side.name) === unknown;
  const isValue = (side: E.Expr): boolean => E.lettersOf(side).every((letter) => parameters.includes(letter));
  const isEquality = relations.every((relation) => relation === '=' || relation === '∈');
  const ends = readings.flatMap((all) => itemsOf(all[all.length - 1]));
  const condition = (choices: Comparison[][]): Item[] => [
    {
      kind: 'condition',
      choices,
      isOther: OTHER.test(gap.toLowerCase()),
      isLed: CONDITION_WORDS.test(gap.toLowerCase()),
    },
  ];

  if (relations.length === 0) {
    // The x of “x is any number”.
    if (isName(sides[0])) return [];
    if (!isValue(sides[0])) return [{ kind: 'unknown' }];
    if (MULTIPLICITY_WORDS.test(clause.before)) return [{ kind: 'multiplicity', count: sides[0] }];
    if (previous?.kind === 'except') return [{ kind: 'except', values: ends }];
    const last = previous?.kind === 'condition' && /^[\s,]*$/.test(gap) ? previous.choices[0].at(-1) : undefined;
    if (last) return condition(ends.map((right) => [{ ...last, right }]));
    return [
      /\p{L}{4}/u.test(clause.before.replace(/ответ|answer|корн\p{L}*|корень|roots?/gu, ''))
        ? { kind: 'unknown' }
        : { kind: 'roots', ends, earlier: [] },
    ];
  }
  if (isName(sides[0]) && ends.every(isValue)) {
    if (relations.join() === '≠') return [{ kind: 'except', values: ends }];
    const earlier = readings.flatMap((all) => all.slice(0, -1)).filter(isValue);
    return [isEquality ? { kind: 'roots', ends, earlier } : { kind: 'unknown' }];
  }
  if (sides.every(isValue) && E.lettersOf(...sides).length > 0 && relations.every((sign) => '=≠<>≤≥'.includes(sign))) {
    const choices = readings.map((all) =>
      relations.map((relation, k) => ({ left: all[k], relation, right: all[k + 1] })),
    );
    return condition(relations.includes('=') ? choices : [choices.flat()]);
  }
  const isOwn = E.lettersOf(...sides).every((letter) => letter === unknown || parameters.includes(letter));
  return [isOwn && isEquality && readings.length === 1 ? { kind: 'equation', sides } : { kind: 'unknown' }];
}

/** Undefined for a line that is neither about the unknown nor opens a case: a calculation, or mere words. */
export function itemsOfLine(text: string, letters: Letters): Item[] | undefined {
  const [{ clauses, ending, refusal }] = readLines([spelledOut(text, letters)], {});
  if (refusal) return undefined;
  const items: Item[] = [];
  for (const clause of clauses) {
    items.push(...wordItems(clause.gap));
    items.push(
      ...(clause.opening && !clause.isLabelled
        ? [{ kind: 'unknown' } as const]
        : clauseItems(clause, items.at(-1), letters)),
    );
  }
  items.push(...wordItems(ending ?? text));
  const heads = clauses.map(({ readings }) => readings[0][0]);
  const opensCase =
    CONDITION_WORDS.test(text.toLowerCase()) ||
    heads.some((head) => head.kind === 'letter' && letters.parameters.includes(head.name));
  const isAbout = ({ kind }: Item): boolean =>
    kind === 'condition' ? opensCase : kind !== 'stop' && kind !== 'unknown';
  const namesUnknown = heads.some((head) => head.kind === 'letter' && head.name === letters.unknown);
  return items.some(isAbout) || namesUnknown ? items : undefined;
}
