import * as E from '../../algebra/expressions/expression.js';
import { splitOutsideBrackets } from '../../notation/arguments.js';
import type { Options } from '../../notation/options.js';
import { type Grammar, parseExpression } from '../../notation/parser.js';
import { isClosing, isOpening, isSymbol, type Token, tokenize } from '../../notation/tokens.js';
import { Refusal } from '../../refusal.js';
import type { Names } from './names.js';
import type { Phrase, ScannedLine } from './phrases.js';

const RELATIONS = ['=', '≡', '≈', '∈', '≠', '<', '>', '≤', '≥', '|', '∤', '⋮'] as const;
export type Relation = (typeof RELATIONS)[number];

/** Each ± doubles the readings of a formula. */
const MAX_DOUBLE_SIGNS = 3;

const BREAK = /[,;⇒]|\.\s(?=\p{L})/u;
/** Arithmetic in words must not be passed over like other words. */
const OPERATION =
  '(плюс|минус|умножить|делить|в квадрате|в кубе|в степени|пополам|plus|minus|negative|times|divided|squared|cubed)';
const OPERATION_BEFORE = new RegExp(`${OPERATION}$`);
const OPERATION_AFTER = new RegExp(`^${OPERATION}`);

/** One formula with the words around it: a bare value, or sides joined by relations. */
export interface Clause {
  /** The relation that it starts with, if it goes on from the formula before. */
  readonly opening?: Relation;
  /** Whether words are its left side: “remainder = 3”. */
  readonly isLabelled: boolean;
  /** The sides; with ±, once for each choice of sign. A list in brackets is a call named by its bracket. */
  readonly readings: readonly (readonly E.Expr[])[];
  readonly relations: readonly Relation[];
  /** Whether it ends in a sign that the next line goes on from. */
  readonly isOpen: boolean;
  /** The words and punctuation since the formula before, as typed. */
  readonly gap: string;
  /** The words that go with it, in lower case. */
  readonly before: string;
  readonly after: string;
  /** Whether the words after it run straight into the next formula. */
  readonly leadsOn: boolean;
  readonly options: Options;
  /** The fewest places in any of its decimal fractions. */
  readonly places?: number;
  /** Whether its subject is not written, but taken from the task. */
  readonly isImplied?: boolean;
}

const isRelation = (token: Token): boolean => RELATIONS.includes(token.text as Relation);
const isDoubleSign = (token: Token): boolean => token.text === '±' || token.text === '∓';

export const isList = (expr: E.Expr): expr is E.Expr & { kind: 'call' } =>
  expr.kind === 'call' && '([{'.includes(expr.name);

export const itemsOf = (expr: E.Expr): readonly E.Expr[] => (isList(expr) ? expr.args : [expr]);

/** The signs of one side vary freely, unless a ∓ ties them; those of different sides go together. */
function signChoices(sides: readonly Token[][]): Token[][][] {
  const isTied = sides.flat().some((token) => token.text === '∓');
  const most = Math.max(...sides.map((side) => side.filter(isDoubleSign).length));
  const free = isTied ? 1 : most;
  if (free > MAX_DOUBLE_SIGNS) throw new Refusal('syntax', 'unexpected-symbol', { symbol: '±' });
  return Array.from({ length: 2 ** free }, (_, choice) =>
    sides.map((side) => {
      let seen = 0;
      return side.map((token) => {
        if (!isDoubleSign(token)) return token;
        const isFlipped = Boolean((choice >> (isTied ? 0 : seen++)) & 1);
        return tokenize(isFlipped === (token.text === '±') ? '-' : '+')[0];
      });
    }),
  );
}

/** The items of `(1, 2)`, `[0; 1]` or `{±1}`, if the side is such a list. */
function listIn(tokens: readonly Token[]): Token[][] | undefined {
  let depth = 0;
  const closesAt = tokens.findIndex((token) => {
    depth += Number(isOpening(token)) - Number(isClosing(token));
    return depth === 0;
  });
  if (closesAt < 1 || closesAt !== tokens.length - 1) return undefined;
  const items = splitOutsideBrackets(tokens.slice(1, -1), (token) => isSymbol(token, ',', ';'));
  return items.length > 1 || (items.length === 1 && tokens[0].text === '{') ? items : undefined;
}

function parseReadings(sides: readonly Token[][], grammar: Grammar): E.Expr[][] {
  const lists = sides.map((side) => {
    const items = listIn(side)?.flatMap((item) =>
      side[0].text === '{' && listIn(item)
        ? parseReadings([item], grammar)[0]
        : signChoices([item]).map(([choice]) => parseExpression(choice, grammar)),
    );
    return items && E.call(side[0].text, ...items);
  });
  return signChoices(sides.map((side, k) => (lists[k] ? [] : side))).map((choice) =>
    choice.map((side, k) => lists[k] ?? parseExpression(side, grammar)),
  );
}

function parsePhrase({ gap, tokens: typed, options }: Phrase, next: string, isLast: boolean, names: Names): Clause {
  const tokens = names.resolve(typed.filter((token, k) => k < typed.length - 1 || !isSymbol(token, '?', '.')));
  const sides: Token[][] = [[]];
  const relations: Relation[] = [];
  for (const token of tokens) {
    if (isRelation(token)) {
      relations.push(token.text as Relation);
      sides.push([]);
    } else sides[sides.length - 1].push(token);
  }
  const opening = sides[0].length === 0 && sides.shift() ? relations.shift() : undefined;
  const isOpen = sides.length > 1 && sides[sides.length - 1].length === 0 && isLast;
  if (isOpen) {
    sides.pop();
    relations.pop();
  }
  if (sides.length === 0 || sides.some((side) => side.length === 0)) throw new Refusal('syntax', 'side-missing');
  const decimals = tokens.flatMap(({ kind, text }) => (kind === 'number' && text.split('.')[1]?.length) || []);
  const [before, after] = [
    gap
      .replace(/^\s*\([^()]*\)(?=\s*(и|или|and|or)\s*$)/, '')
      .split(BREAK)
      .at(-1),
    next.split(BREAK)[0],
  ].map((words = '') => words.replace(/[()]/g, ' ').trim().toLowerCase());
  const spelled = OPERATION_BEFORE.exec(before) ?? OPERATION_AFTER.exec(after);
  if (spelled) throw new Refusal('syntax', 'unknown-word', { word: spelled[0] });
  return {
    opening,
    isLabelled: opening !== undefined && /\p{L}\s*$/u.test(gap),
    readings: parseReadings(sides, { functions: names.functions }),
    relations,
    isOpen: isOpen && !isSymbol(typed.at(-1), '?'),
    gap,
    before,
    after,
    leadsOn: !isLast && !BREAK.test(next),
    options,
    places: decimals.length > 0 ? Math.min(...decimals) : undefined,
  };
}

/** Whether the line is a sentence with no relation in it, so that what cannot be read in it claims nothing. */
export const isSentence = ({ phrases, ending }: ScannedLine): boolean =>
  !phrases.some(({ tokens }) => tokens.some(isRelation)) &&
  (/\p{L}/u.test(ending + phrases.map(({ gap }) => gap).join('')) ||
    phrases.every(({ tokens }) => tokens.every(({ kind }) => kind === 'symbol' || kind === 'word')));

export const parseLine = ({ phrases, ending }: ScannedLine, names: Names): Clause[] =>
  phrases.map((phrase, k) => parsePhrase(phrase, phrases[k + 1]?.gap ?? ending, k === phrases.length - 1, names));
