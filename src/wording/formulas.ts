import { LRUCache } from 'lru-cache';
import { readLabel } from '../notation/statement.js';
import { isClosing, isOpening, isSymbol, joinIndices, type Token, tokenize } from '../notation/tokens.js';
import { word } from './lexemes.js';
import { type Piece, piece, type Tag } from './piece.js';
import type { Vocabulary } from './vocabulary.js';

/** Tells what each formula of a statement is, and puts definitions in place of names. */

const recent = new LRUCache<string, readonly Token[]>({ max: 16, memoMethod: (text) => tokenize(text) });

/** Each formula is looked at several times over. */
const tokensOf = (text: string): readonly Token[] => recent.memo(text);

interface Definition {
  readonly name: string;
  readonly variable?: string;
  readonly body: string;
  readonly whole: string;
}

export const lettersIn = (tokens: readonly Token[]): string[] => [
  ...new Set(tokens.filter(({ kind }) => kind === 'letter').map(({ text }) => text)),
];

/** The tokens outside all brackets, and those just inside the outermost. */
function levelsOf(tokens: readonly Token[]): [Token[], Token[]] {
  const levels: Token[][] = [[], []];
  let depth = 0;
  for (const token of tokens) {
    if (isClosing(token)) depth--;
    levels[depth]?.push(token);
    if (isOpening(token)) depth++;
  }
  return [levels[0], levels[1]];
}

const spelling = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === 'letter' ? 'a' : kind === 'number' ? '1' : text)).join('');

/** `inner` are the tokens of the definitions that it uses, whose `names` are then no letters. */
function tagsOf(
  text: string,
  own: readonly Token[],
  inner: readonly Token[] = [],
  names: readonly string[] = [],
): Tag[] {
  const [outer, inside] = levelsOf(own);
  const tokens = [...own, ...inner];
  const letters = lettersIn(tokens).filter((letter) => !names.includes(letter));
  const has = (...symbols: string[]): boolean => outer.some((token) => isSymbol(token, ...symbols));
  if (/^[-+−]?\s*(?:∞|\\infty|oo)$/.test(text)) return ['infinity'];
  if (/^[QRZℚℝℤ]\s?[([]/.test(text) && names.length === 0 && letters.length <= 1) return [];
  if (/\\sum|[∑Σ]|\+\s*(?:\.\.|[…⋯]|\\[lc]?dots)/.test(text)) return ['series'];
  if (/[<>≤≥≠]|\\[lgn]eq?(?![a-z])/.test(text) || isSymbol(own[0], '=', '*', '/', '^')) return [];
  if (
    /^(?:\P{N}?1?=?)[([{][)\]}]$/u.test(spelling(outer)) &&
    inside.some((token) => isSymbol(token, ',', ';')) &&
    own[0].kind !== 'function'
  )
    return ['pair'];
  if (
    /^a'*\(\)=/.test(spelling(outer)) &&
    !inside.some(({ text }) => letters.includes(text)) &&
    !/^[xyz]$/.test(own[0].text)
  )
    return ['value'];
  const tags: Tag[] = letters.length > 1 ? ['parametric'] : [];
  const isZero = /^[^=]*=\s*0$/.test(text);
  if (outer.filter((token) => isSymbol(token, '|', '⋮')).length === 1) return [...tags, 'divisibility'];
  if (has('≡')) return [...tags, 'congruence'];
  if (has('=')) tags.push('equation');
  if (has('=') && !isZero) return tags;
  tags.push('expression', letters.length > 0 ? 'polynomial' : 'number');
  const isQuotient = (token: Token, k: number): boolean =>
    token.kind === 'frac' ||
    (isSymbol(token, '/', ':') && (letters.length === 0 || tokens[k + 1]?.kind !== 'number' || names.length > 0));
  if (tokens.some(isQuotient)) tags.push('fraction');
  if (tokens.some(({ text }) => text === 'i' || text === 'cis')) tags.push('complex');
  if (tokens.some(({ kind }) => kind === 'radical') || /\^\s*[({]\s*\d+\s*\//.test(text)) tags.push('radical');
  if (
    letters.length === 0 &&
    tags.length === 2 &&
    !tokens.some(({ kind, text }) => kind === 'function' || /pi|\d[.,]\d/.test(text))
  )
    tags.push('integer');
  if (text === '1') tags.push('unit');
  return /^\d+$/.test(text) ? [...tags, 'whole'] : tags;
}

/** The first definition of each name. `x = 3` and `t = 3` beside f(t) define nothing: they name a point. */
function definitionsIn(formulas: readonly Piece[], isSum: boolean): Map<Piece, Definition> {
  const labelled = formulas.flatMap((formula) => {
    const label = readLabel(tokensOf(formula.text));
    const isValue = label?.variable !== undefined && lettersIn(label.rest).length === 0;
    const body = formula.text.slice(label?.rest[0].at);
    const isRelation = label?.rest.some((token) => isSymbol(token, '=')) && !/^[^=]*=\s*0$/.test(body);
    // The k = 1 of a sum, and the y = 2 of a point, are values that come and go.
    const isPassing =
      /^[kny]$/.test(label?.name ?? '') &&
      lettersIn(label?.rest ?? []).length === 0 &&
      (label?.name === 'y' ? formulas.filter(({ text }) => /^[yу] ?=/.test(text)).length > 1 : isSum);
    return label && !isValue && !isRelation && !isPassing
      ? [[formula, { ...label, body, whole: formula.text }] as const]
      : [];
  });
  const taken = new Set(['x', ...labelled.flatMap(([, { variable }]) => variable ?? [])]);
  return new Map(labelled.filter(([, { name }]) => !taken.has(name) && taken.add(name)));
}

/** f = (x + 1)·q(x) + r(x), where q and r are to be found. */
const DIVISION_IDENTITY = /^([^=]+?) ?= ?(?:\(([^()]+)\)|(\d+))(?: |[*·]|\\cdot)*q(?:\(x\))? ?\+ ?r(?:\(x\))?$/i;

class Scope {
  private readonly definitions: ReadonlyMap<Piece, Definition>;
  private readonly byName: ReadonlyMap<string, Definition>;
  private readonly used = new Set<string>();

  constructor(
    formulas: readonly Piece[],
    private readonly vocabulary: Vocabulary,
    isSum: boolean,
  ) {
    // In f = gq + r every letter is a name, so it defines nothing.
    this.definitions = new Map([...definitionsIn(formulas, isSum)].filter(([, { body }]) => !isScheme(body)));
    this.byName = new Map([...this.definitions.values()].map((definition) => [definition.name, definition]));
  }

  /** A name becomes its definition, and f(2) and f′ become the words for them. */
  resolve(given: Piece): Piece[] {
    const own = this.definitions.get(given);
    if (own) return [{ ...this.described(own.body), text: given.text, name: own.name }];
    const tokens = this.named(given.text);
    const call = /^a('*)(?:\((.+)\))?(=1)?$/.exec(spelling(tokens));
    const [outer, inside] = levelsOf(tokens);
    const isCall = call && outer.filter(isOpening).length <= 1 && (!call[3] || tokens.at(-1)?.text === '0');
    const definition = isCall ? this.byName.get(tokens[0].text) : undefined;
    const isAtVariable =
      inside.length === 0 || (inside.length === 1 && inside[0].kind === 'letter' && !this.byName.has(inside[0].text));
    if (call && definition && isAtVariable && !call[1]) return [this.reference(definition, call[3] ? ' = 0' : '')];
    if (call && definition && !call[3]) {
      const words = (...texts: string[]): Piece[] => texts.map((text) => word(text, this.vocabulary));
      const order = piece('word', call[1], { tags: new Set(['ordinal']), value: String(call[1].length) });
      const subject = [...(call[1] ? [order, ...words('derivative')] : []), this.reference(definition)];
      if (isAtVariable) return subject;
      const argument = given.text.slice(outer.find(isOpening)?.end, tokens.at(-1)?.at);
      const point =
        this.byName.has(inside[0].text) && inside.length === 1
          ? this.reference(this.byName.get(inside[0].text) as Definition)
          : this.described(argument);
      if (point.tags.has('number')) return [...words('value'), ...subject, ...words('at'), point];
    }
    if (isName(tokens)) return [{ ...given, name: tokens[0].text, tags: new Set(['name']) }];
    const label = readLabel(tokens);
    if (label && !label.variable && lettersIn(label.rest).length === 0 && !this.byName.has(label.name)) {
      const point = this.described(given.text.slice(label.rest[0].at));
      return [{ ...point, text: given.text, name: label.name, tags: new Set([...point.tags, 'assignment']) }];
    }
    const division = DIVISION_IDENTITY.exec(given.text);
    if (division)
      return [
        ...this.resolve(piece('formula', division[1])),
        ...['division', 'by'].map((text) => word(text, this.vocabulary)),
        ...this.resolve(piece('formula', division[2] ?? division[3])),
      ];
    const isDivision = isScheme(given.text.replace(/^[a-z](?:\(x\))? ?= ?/i, ''));
    return [isDivision ? word('quotient', this.vocabulary) : this.described(given.text)];
  }

  /** The English article, or a Russian preposition, may be a defined name. */
  resolveWord(given: Piece, next: Piece | undefined): Piece {
    const definition = /^[aAаА]$/.test(given.text) ? this.byName.get(tokensOf(given.text)[0].text) : undefined;
    return definition &&
      !(/[aA]/.test(given.text) && /^(?!and$|by$)[a-z]{3}/.test(next?.text ?? '')) &&
      !(given.text === 'а' && next?.kind === 'formula')
      ? this.reference(definition)
      : given;
  }

  isUsed = ({ name, text }: Piece): boolean =>
    name !== undefined && this.used.has(name) && this.byName.get(name)?.whole === text;

  private named(text: string): Token[] {
    return joinIndices(tokensOf(text), (name) => this.byName.has(name));
  }

  private reference({ name, body }: Definition, ending = ''): Piece {
    this.used.add(name);
    return { ...this.described(body + (body.includes('=') ? '' : ending)), text: name, name };
  }

  private described(text: string): Piece {
    const tokens = this.named(text);
    const needed = new Set(lettersIn(tokens).flatMap((letter) => this.byName.get(letter) ?? []));
    const inner: Token[] = [];
    // The set grows as it is walked.
    for (const { body } of needed) {
      inner.push(...this.named(body));
      for (const letter of lettersIn(this.named(body)))
        if (this.byName.has(letter)) needed.add(this.byName.get(letter) as Definition);
    }
    const names = [...needed].map(({ name }) => name);
    const tags = new Set(tagsOf(text, tokens, inner, names));
    // f(1) = 4 says more of f, and does not stand for it.
    if (!tags.has('value')) for (const name of names) this.used.add(name);
    const value = tags.has('expression') ? text.replace(/\s*=\s*0$/, '') : text;
    return piece('formula', text, { tags, value, needs: tags.has('value') ? [] : [...needed] });
  }
}

/** `a`, `x0`, `u(x)`. */
const isName = (tokens: readonly Token[]): boolean =>
  /^a(?:\(a\))?$/.test(spelling(tokens)) || (spelling(tokens) === 'a1' && /^[01]$/.test(tokens[1].text));

const isScheme = (body: string): boolean => /^[a-z][ *·]*[a-z] ?\+ ?r$/i.test(body.replace(/\(x\)|\\cdot/g, ''));

/** The pieces with their tags and values. A name that no other formula holds only names a result, and is spare. */
export function withFormulasRead(pieces: readonly Piece[], vocabulary: Vocabulary): Piece[] {
  const isRaw = ({ kind, tags }: Piece): boolean => kind === 'formula' && tags.size === 0;
  const scope = new Scope(
    pieces.filter(isRaw),
    vocabulary,
    pieces.some(({ text }) => /^(?:до|to)$/i.test(text)),
  );
  const read = pieces.flatMap((one, k) => (isRaw(one) ? scope.resolve(one) : scope.resolveWord(one, pieces[k + 1])));
  const others = read.filter(({ kind, tags }) => kind === 'formula' && !tags.has('name'));
  const letters = new Set(others.flatMap(({ value }) => lettersIn(tokensOf(value))));
  const variable = letters.size === 1 ? [...letters][0] : 'x';
  return read.map((one, k) => {
    if (scope.isUsed(one)) return { ...one, isSpare: true };
    if (!one.tags.has('name')) return one;
    if (one.name === variable && letters.has(variable))
      return { ...one, tags: new Set([...one.tags, 'variable', 'polynomial', 'expression']) };
    const isListed =
      /^(?:и|and)$/.test(read[k - 1]?.text ?? '') &&
      read[k - 2]?.tags.has('expression') &&
      read[k + 1]?.kind !== 'word';
    return { ...one, isSpare: !letters.has(one.name as string) && !isListed && !/^[QRCZ]$/.test(one.text) };
  });
}

/** The formula with other letters. A space keeps a letter apart from a neighbour that it would stick to. */
export const renamed = (formula: string, nameFor: (letter: string) => string): string =>
  tokensOf(formula).reduceRight((whole, { kind, text, at, end }) => {
    if (kind !== 'letter') return whole;
    const [before, after] = [whole.slice(0, at), whole.slice(end)];
    return `${before}${/\p{L}$/u.test(before) ? ' ' : ''}${nameFor(text)}${/^[\p{L}\d]/u.test(after) ? ' ' : ''}${after}`;
  }, formula);
