import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { holdsFor, type Inequality, reversed } from '../../../../src/algebra/location/inequalities.js';
import {
  intersection,
  pointAt,
  type RealSet,
  type Span,
  WHOLE_LINE,
  without,
} from '../../../../src/algebra/location/real-sets.js';
import { isSeparator, splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import { joinDecimalCommas } from '../../../../src/notation/commas.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { isSymbol, spelled, type Token, tokenize } from '../../../../src/notation/tokens.js';
import { Refusal } from '../../../../src/refusal.js';
import { OR, readChain, withPlainRelations } from './input.js';

/** Reads a set of real numbers as students write one: intervals, points and plain inequalities. */

const ANY = String.raw`(?:вс[еяё]|люб\p{L}+|при +(?:любом|всех|любых)|(?:for +)?(?:all|any|every))(?: +(?:действительн\p{L}+|вещественн\p{L}+|числ\p{L}+|значени\p{L}+|прямая|ось|reals?|numbers?|values?))*`;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\\mathbb\s*\{?R\}?|(?<!\p{L})[Rr](?!\p{L})(?=\s*(?:$|[\\∖,;]))/gu, 'ℝ'],
  [/\\infty|(?<!\p{L})(?:inf(?:inity|ty)?|oo|оо|беск\p{L}*\.?)(?!\p{L})/giu, '∞'],
  [
    /\\(?:emptyset|varnothing)|[Øø⌀]|\{\s*\}|пусто(?:е множество)?|empty(?: set)?|(?:нет решений|решений нет|не имеет решений|no (?:real )?solutions?|none)/giu,
    '∅',
  ],
  [/\\cup|[∪⋃]|(?<=[)\]}]\s*)[UuVvИ](?=\s*(?:\\left)?\\?[([{])/g, OR],
  [/\\setminus|\\(?=\s*\\?[{([](?<!\\\{))|(?<=[ℝ)\]]\s*)\\(?=\{)|(?<=[ℝ)\]],?\s*)(?:кроме|except)/g, '∖'],
  [/\\in(?![a-z])|(?<!\p{L})(?:in|принадлежит|[eеєэ€](?=\s*[([{ℝ∅]))(?!\p{L})|[∊ϵεЄ€]/gu, '∈'],
  // {x | x > 2}, and |x| < 2.
  [/^[\s\\{]*\p{L}\s*(?:∈\s*[Rℝ]\s*)?(?:[|:]|\\mid)|\\\s*$/gu, ''],
  [/(?<=^\s*)\|(\p{L})\|\s*([<≤])([^<>≤≥|,;]+)$/gu, '-($3) $2 $1 $2 $3'],
  [/\+-|\+\/-/g, '±'],
];

const ANY_NUMBER = new RegExp(
  String.raw`(?:(?<!\p{L})\p{L} *(?:[-–—∈]|is)? *)?${ANY}(?: +\p{L}(?!\p{L})(?! *[≠\\]))?`,
  'giu',
);

/** The tokens of a line about the solutions, with one spelling for each sign. Commas are not yet decimal. */
export const tokensOfSet = (text: string): Token[] =>
  tokenize(
    SPELLINGS.reduce((whole, [spellings, sign]) => whole.replace(spellings, ` ${sign} `), withPlainRelations(text))
      .replace(ANY_NUMBER, ' ℝ ')
      .replace(/ℝ[\s,]*(?:кроме|except)/gu, 'ℝ ∖')
      .replaceAll('ℝ', '∀'),
  );

const unread = (): Refusal => new Refusal('syntax', 'check-no-set');

export class SetReader {
  constructor(
    private readonly variable: string,
    /** What a typed end stands for. `decimal` is its digits, if it is a decimal fraction. */
    private readonly meaningOf: (end: E.Expr, decimal?: string) => E.Expr,
  ) {}

  /**
   * Commas and “and” join pieces that have no common point, as in “x < 2, x > 3”, and otherwise narrow them, as in
   * “x > 0, x ≠ 1”. Throws a `Refusal` for what is no set.
   */
  read(tokens: readonly Token[]): RealSet {
    const [whole, ...removed] = splitOutsideBrackets(tokens, ({ text }) => text === '∖');
    const pieces = this.listed(whole ?? []).map((piece) => splitOutsideBrackets(piece, ({ text }) => text === OR));
    if (pieces.flat().length === 0) throw unread();
    const [narrowing, others]: RealSet[][] = [[], []];
    let isExclusion = false;
    for (const parts of pieces.filter(({ length }) => length > 0)) {
      const set = parts.flatMap((part) => this.part(part));
      // In “x ≠ 1; 2” the second number is ruled out too.
      const goesOn: boolean = isExclusion && !/[<>≤≥≠=∈∀{;,]/.test(spelled(parts.flat()));
      isExclusion = goesOn || (parts.length === 1 && parts[0].some(({ text }) => text === '≠'));
      (isExclusion ? narrowing : others).push(goesOn ? without(WHOLE_LINE, set) : set);
    }
    const areApart = others.every((set, k) =>
      others.slice(0, k).every((other) => intersection([set, other]).length === 0),
    );
    const kept = intersection([
      WHOLE_LINE,
      ...narrowing,
      ...(areApart && others.length > 0 ? [others.flat()] : others),
    ]);
    return without(
      kept,
      removed.flatMap((part) => (/^[([{]/.test(part[0].text) ? this.part(part) : this.points(part))),
    );
  }

  private listed(tokens: readonly Token[]): Token[][] {
    const isDecimal = (k: number): boolean =>
      isSymbol(tokens[k], ',') && joinDecimalCommas(tokens.slice(Math.max(0, k - 1), k + 2)).length === 1;
    return splitOutsideBrackets(tokens, (token, k) => isSeparator(token) && !isDecimal(k));
  }

  private part(typed: readonly Token[]): RealSet {
    const isNamed =
      typed[0].text === this.variable &&
      /^(?:∈|=[[({∀∅].*)$/.test(typed[1]?.text === '∈' ? '∈' : spelled(typed.slice(1)));
    const tokens = isNamed ? typed.slice(2) : typed.slice(Number(typed[0].text === '∈'));
    if (tokens.length === 0) throw unread();
    if (/^[∀∅]$/.test(spelled(tokens))) return tokens[0].text === '∀' ? WHOLE_LINE : [];
    if (tokens.some(({ text }) => /^[<>≤≥≠=]$/.test(text))) return this.comparison(tokens);
    const [open, close] = [tokens[0].text, tokens[tokens.length - 1].text];
    const inside = tokens.slice(1, -1);
    if (open === '{' && close === '}') return this.points(inside);
    if (/^[([]$/.test(open) && /^[)\]]$/.test(close)) {
      const items = this.listed(inside);
      // The only comma of (1,2) parts its ends.
      const ends = items.length === 1 ? splitOutsideBrackets(inside, isSeparator) : items;
      if (ends.length === 2) return [this.span(ends[0], ends[1], open === '[', close === ']')];
    }
    return this.points(tokens);
  }

  private span(from: Token[], to: Token[], includesFrom: boolean, includesTo: boolean): Span {
    const [isFromInfinite, isToInfinite] = [spelled(from) === '-∞', /^\+?∞$/.test(spelled(to))];
    const span = {
      from: isFromInfinite ? undefined : this.end(from),
      to: isToInfinite ? undefined : this.end(to),
      includesFrom: includesFrom && !isFromInfinite,
      includesTo: includesTo && !isToInfinite,
    };
    // Ends in the wrong order are a slip, and no way to write the empty set.
    if (intersection([[span]]).length === 0) throw unread();
    return span;
  }

  private points(tokens: readonly Token[]): RealSet {
    return this.listed(tokens).flatMap((item) => {
      const signs = item.some(({ text }) => text === '±') ? ['-', '+'] : [''];
      return signs.map((sign) =>
        pointAt(this.end(item.map((token) => (token.text === '±' ? tokenize(sign)[0] : token)))),
      );
    });
  }

  /** With the variable alone on one side: x > 3, 1 ≤ x < 3, x ≠ ±1. */
  private comparison(tokens: readonly Token[]): RealSet {
    if (tokens[0].text === this.variable && /^[=≠]$/.test(tokens[1].text)) {
      const points = this.points(tokens.slice(2));
      if (points.length === 0) throw unread();
      return tokens[1].text === '=' ? points : without(WHOLE_LINE, points);
    }
    const x = E.letter(this.variable);
    const finite = tokens.slice(/^-∞</.test(spelled(tokens)) ? 3 : 0);
    const chain = readChain(
      finite.slice(0, finite.length - (/<\+?∞$/.exec(spelled(finite))?.[0].length ?? 0)),
      (side) => (spelled(side) === this.variable ? x : this.end(side)),
    );
    const rays = ({ left, relation, right }: Inequality): RealSet => {
      if (left !== x && right !== x) throw unread();
      const [end, facing] = left === x ? [right, relation] : [left, reversed(relation)];
      if (end === x) throw unread();
      const open = { includesFrom: false, includesTo: false };
      return [{ ...open, to: end }, pointAt(end), { ...open, from: end }].filter((_, k) => holdsFor(facing, k - 1));
    };
    return intersection(chain.map(rays));
  }

  private end(typed: readonly Token[]): E.Expr {
    const tokens = joinDecimalCommas(typed);
    if (tokens.length === 0) throw unread();
    const value = parseExpression(tokens);
    if (E.lettersOf(value).length > 0) throw unread();
    checkSize(value);
    return this.meaningOf(value, /^-?\d+\.\d+$/.exec(spelled(tokens))?.[0]);
  }
}
