import { readLabel } from '../notation/statement.js';
import { isOpening, isSymbol, joinIndices, type Token } from '../notation/tokens.js';
import { word } from './lexemes.js';
import { type Piece, piece } from './piece.js';
import { lettersIn, levelsOf, spelling, tagsOf, tokensOf } from './tags.js';
import type { Vocabulary } from './vocabulary.js';

/** Puts definitions in place of names, wherever in the statement they stand. */

interface Definition {
  readonly name: string;
  readonly variable?: string;
  readonly body: string;
  readonly whole: string;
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

  resolve(given: Piece): Piece[] {
    const own = this.definitions.get(given);
    if (own) return [{ ...this.described(own.body), text: given.text, name: own.name }];
    const tokens = this.named(given.text);
    return (
      this.asCall(given.text, tokens) ??
      this.asNamed(given, tokens) ??
      this.asDivision(given.text) ?? [this.described(given.text)]
    );
  }

  /** f and f(x) = 0 become the definition of f, and f(2) and f′ the words for them. */
  private asCall(text: string, tokens: readonly Token[]): Piece[] | undefined {
    const [, primes, equalsNumber] = /^a('*)(?:\(.+\))?(=1)?$/.exec(spelling(tokens)) ?? [];
    const [outer, inside] = levelsOf(tokens);
    const definition = primes === undefined ? undefined : this.byName.get(tokens[0].text);
    if (definition === undefined || outer.filter(isOpening).length > 1) return undefined;
    const argument = text.slice(outer.find(isOpening)?.end, tokens.at(-1)?.at);
    const isAtVariable =
      inside.length === 0 || (inside.length === 1 && inside[0].text === (definition.variable ?? 'x'));
    if (equalsNumber)
      return isAtVariable && primes === '' && tokens.at(-1)?.text === '0'
        ? [this.reference(definition, ' = 0')]
        : undefined;
    const known = inside.length === 1 ? this.byName.get(inside[0].text) : undefined;
    const point = isAtVariable ? undefined : known ? this.reference(known) : this.described(argument);
    if (point && !point.tags.has('number')) return undefined;
    const order = piece('word', primes, { tags: new Set(['ordinal']), value: String(primes.length) });
    const subject = [...(primes ? [order, ...this.words('derivative')] : []), this.reference(definition)];
    return point ? [...this.words('value'), ...subject, ...this.words('at'), point] : subject;
  }

  /** A name that nothing defines, or the x = 3 of a point. */
  private asNamed(given: Piece, tokens: readonly Token[]): Piece[] | undefined {
    if (isName(tokens) && !this.byName.has(tokens[0].text))
      return [{ ...given, name: tokens[0].text, tags: new Set(['name']) }];
    const label = readLabel(tokens);
    if (!label || label.variable || lettersIn(label.rest).length > 0 || this.byName.has(label.name)) return undefined;
    const point = this.described(given.text.slice(label.rest[0].at));
    return [{ ...point, text: given.text, name: label.name, tags: new Set([...point.tags, 'assignment']) }];
  }

  private asDivision(text: string): Piece[] | undefined {
    const [, dividend, divisor, numeral] = DIVISION_IDENTITY.exec(text) ?? [];
    if (dividend === undefined)
      return isScheme(text.replace(/^[a-z](?:\(x\))? ?= ?/i, '')) ? this.words('quotient') : undefined;
    return [
      ...this.resolve(piece('formula', dividend)),
      ...this.words('division', 'by'),
      ...this.resolve(piece('formula', divisor ?? numeral)),
    ];
  }

  private words(...texts: string[]): Piece[] {
    return texts.map((text) => word(text, this.vocabulary));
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
    // “Over N” asks for natural solutions; n ∈ N only tells what n is.
    const isNaturals =
      one.text === 'N' &&
      /^(?:над|over|в|in)$/i.test(read[k - 1]?.text ?? '') &&
      !/^[nkm]$/.test(read[k - 2]?.text ?? '');
    const isSet = isNaturals || /^[QRCZ]$/.test(one.text);
    return { ...one, isSpare: !letters.has(one.name as string) && !isListed && !isSet };
  });
}
