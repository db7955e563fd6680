import { isTrigonometric } from '../algebra/algebraic/multiple-angles.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { type Edit, Refusal } from '../refusal.js';
import { bracketing, inserting, replacing } from './edits.js';
import { exponentAfter, joinNumerals } from './numerals.js';
import { plain } from './plain.js';
import { skippedTerms } from './progressions.js';
import { decimalValue, isClosing, isOpening, isSymbol, isWholeNumber, spelled, type Token } from './tokens.js';

export interface Grammar {
  /** `x1` is a letter, as in Vieta's formulas and in answers, not x¹. */
  readonly indexed?: boolean;
  /** Letters that name functions: `f(2)` is then a call named `f`, and `f'(2)` one named `f'`. */
  readonly functions?: ReadonlySet<string>;
}

const DOT = /^(?:[.…⋯]|\\[lc]?dots)$/;
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '|': '|' };

/** Reads tokens, at least one and with decimal commas joined, as one expression, keeping it as it was written. */
export function parseExpression(tokens: readonly Token[], grammar: Grammar = {}): Expr {
  return new Parser(joinNumerals(tokens), grammar).whole();
}

/** Each reading as it is named, and the edits that say it plainly. */
function twoReadings(at: number, ...readings: (readonly [named: string, edits: Edit[]])[]): Refusal {
  const [first, second] = readings.map(([named]) => named);
  const edits = readings.map(([, edits]) => edits);
  return new Refusal('ambiguous', 'two-readings', { first, second }, at, edits);
}

const productOf = (factors: Expr[]): Expr =>
  factors.length === 1 ? factors[0] : { kind: 'product', factors, at: factors[0].at };

function isNumberOrFraction(expr: Expr): boolean {
  if (expr.kind === 'negation') return isNumberOrFraction(expr.operand);
  return (
    expr.kind === 'number' ||
    (expr.kind === 'quotient' && isNumberOrFraction(expr.numerator) && isNumberOrFraction(expr.denominator))
  );
}

/** A function with its arguments. `cis` and `root` are only short ways to write what the algebra has. */
function applied({ text: name, at }: Token, args: Expr[]): Expr {
  const [first, second] = args;
  if (name === 'cis' && second === undefined) {
    const part = (of: string): Expr => ({ kind: 'call', name: of, args, at });
    return { kind: 'sum', terms: [part('cos'), { kind: 'product', factors: [E.I, part('sin')], at }], at };
  }
  if (second !== undefined && ['re', 'im', 'conj', 'abs', 'cis'].includes(name))
    throw new Refusal('syntax', 'too-many-arguments', { expected: 1 }, second.at);
  if (name !== 'root') return { kind: 'call', name, args, at };
  if (second === undefined) return { kind: 'root', radicand: first, index: 2, at };
  if (args.length > 2 || second.kind !== 'number' || second.value.d > 1n || second.value.n === 0n)
    throw new Refusal('syntax', 'root-arguments', {}, second.at);
  if (second.value.n > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, second.at);
  return { kind: 'root', radicand: first, index: Number(second.value.n), at };
}

/** Recursive descent: sum → term → factor → atom. */
class Parser {
  private index = 0;
  private depth = 0;
  /** Letters such as the a of `a0 + a1x`: nobody writes a power 0 or 1, so their digits are indices. */
  private readonly indexedLetters: ReadonlySet<string>;

  constructor(
    private readonly tokens: Token[],
    private readonly grammar: Grammar,
  ) {
    // The powers of a pasted polynomial fall, so they may end in x1 but do not start with it.
    const [firstX, secondX] = tokens.filter(({ text }) => text === 'x');
    const isIndexed = (token: Token, next?: Token): boolean =>
      token.kind === 'letter' &&
      (token.text !== 'x' || (token === firstX && secondX !== undefined && next?.text === '1')) &&
      next?.spaced === false &&
      ['0', '1'].includes(next.text);
    this.indexedLetters = new Set(tokens.filter((token, k) => isIndexed(token, tokens[k + 1])).map(({ text }) => text));
  }

  whole(): Expr {
    const expr = this.sum();
    if (this.next === undefined) return expr;
    throw isClosing(this.next)
      ? new Refusal('syntax', 'unopened-bracket', {}, this.next.at)
      : this.unexpected(this.next);
  }

  private get next(): Token | undefined {
    return this.tokens[this.index];
  }

  private take(...symbols: string[]): Token | undefined {
    return isSymbol(this.next, ...symbols) ? this.tokens[this.index++] : undefined;
  }

  private unexpected({ kind, text, at }: Token): Refusal {
    if (kind === 'word' && /^\\?\p{L}+$/u.test(text)) return new Refusal('syntax', 'unknown-word', { word: text }, at);
    return new Refusal('syntax', 'unexpected-symbol', { symbol: text === '\n' ? '↵' : text }, at);
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) throw new Refusal('limit', 'nesting', { limit: LIMITS.nesting }, this.next?.at);
    const result = read();
    this.depth--;
    return result;
  }

  /** Any run of signs, then what `read` reads. */
  private signed(read: () => Expr): Expr {
    const at = this.next?.at;
    let negative = false;
    for (let sign = this.take('+', '-'); sign; sign = this.take('+', '-')) if (sign.text === '-') negative = !negative;
    const operand = read();
    return negative ? { kind: 'negation', operand, at } : operand;
  }

  /** Takes dots that have one of these signs beside them, and leaves the sign after them. */
  private takeDots(...signs: string[]): Token | undefined {
    const from = this.index + Number(isSymbol(this.next, ...signs));
    let to = from;
    while (DOT.test(this.tokens[to]?.text)) to++;
    const areDots = to > from + Number(isSymbol(this.tokens[from], '.'));
    // The dots of 0,3… belong to the number.
    const isInSum =
      from > this.index || (isSymbol(this.tokens[to], ...signs) && !this.tokens[from - 1].text.includes('.'));
    if (!areDots || !isInSum || to === this.tokens.length) return undefined;
    this.index = to;
    return this.tokens[from];
  }

  private sum(): Expr {
    const terms: Expr[] = [];
    let dots: Token | undefined;
    let isDotted: true | undefined;
    do {
      const term = this.signed(() => this.term());
      terms.push(...(dots ? skippedTerms(terms, term, dots.at) : []), term);
      dots = isDotted ? undefined : this.takeDots('+', '-');
      if (dots) isDotted = true;
    } while (dots || isSymbol(this.next, '+', '-'));
    return terms.length === 1 ? terms[0] : { kind: 'sum', terms, at: terms[0].at, ...(isDotted && { isDotted }) };
  }

  /** `:` binds as `*` does, so the whole fraction after it is the divisor: 1/2 : 3/4 is 2/3. */
  private term(operators = ['*', '/', ':']): Expr {
    let factors = this.unwrittenProduct();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      if (operator.text === ':') {
        const denominator = this.signed(() => this.term(['/']));
        factors = [{ kind: 'quotient', numerator: productOf(factors), denominator, at: factors[0].at }];
        continue;
      }
      const dots = operator.text === '*' ? this.takeDots('*') : undefined;
      if (dots) this.take('*');
      const isNegative = isSymbol(this.next, '-');
      this.take('+', '-');
      const operands = this.unwrittenProduct();
      if (isNegative) operands[0] = { kind: 'negation', operand: operands[0], at: operands[0].at };
      if (operator.text === '*') {
        factors.push(...(dots ? skippedTerms(factors, productOf(operands), dots.at) : []), ...operands);
        continue;
      }
      // A number over a number is a coefficient (1/2x); any other unwritten product stays below the line.
      const isCoefficient = isNumberOrFraction(factors.at(-1) as Expr) && isNumberOrFraction(operands[0]);
      const denominator = isCoefficient ? (operands.shift() as Expr) : productOf(operands.splice(0));
      factors = [{ kind: 'quotient', numerator: productOf(factors), denominator, at: factors[0].at }, ...operands];
    }
    return productOf(factors);
  }

  private startsOperand(): boolean {
    return isOpening(this.next) || (this.next !== undefined && !['symbol', 'word'].includes(this.next.kind));
  }

  private unwrittenProduct(continues = (): boolean => true): Expr[] {
    const factors = [this.factor()];
    while (this.startsOperand() && continues()) {
      this.refuseDoubtfulProduct(factors.at(-1) as Expr);
      factors.push(this.factor());
    }
    return factors;
  }

  private refuseDoubtfulProduct(left: Expr): void {
    const [before, next, ...after] = this.tokens.slice(this.index - 1, this.index + 7);

    if (next.kind === 'number') {
      if (before.kind === 'number') throw new Refusal('syntax', 'operator-expected', {}, next.at);
      // (x+1)2 may be a square pasted from a PDF.
      if (isWholeNumber(next) && !isSymbol(after[0], '^') && (left.kind === 'sum' || before.kind !== 'symbol')) {
        const number = E.rational(next.value);
        throw twoReadings(
          next.at,
          [plain(E.power(left, number)), [{ at: before.end, end: next.at, text: '^' }]],
          [plain(E.product(left, number)), [{ at: before.end, end: next.at, text: '*' }]],
        );
      }
    }
    if (left.kind !== 'number' || before.kind !== 'number') return;
    const times = inserting('*', before.end);
    const mixed = next.kind === 'frac' && /^\{(\d+)\}\{(\d+)\}/.exec(spelled(after));
    if (mixed) {
      const asSum = [inserting('+', before.end), ...bracketing([before, after[5]])];
      const fraction = `${mixed[1]}/${mixed[2]}`;
      throw twoReadings(next.at, [`${before.text} + ${fraction}`, asSum], [`${before.text}*${fraction}`, [times]]);
    }
    const exponent = exponentAfter(this.tokens, this.index - 1)?.exponent;
    if (exponent?.startsWith('-')) {
      const power = `${before.text}*10^(${exponent})`;
      throw twoReadings(
        next.at,
        [power, [replacing([before, after[1]], `(${power})`)]],
        [`${before.text}*${next.text} - ${after[1].text}`, [times]],
      );
    }
  }

  private factor(): Expr {
    let base = this.atom();
    const { at } = base;
    if (this.take('!')) base = { kind: 'call', name: 'factorial', args: [base], at };
    if (this.take('°')) return { ...E.quotient(E.product(base, E.PI), E.integer(180)), at };
    if (!this.take('^')) return base;
    return { kind: 'power', base, exponent: this.nested(() => this.signed(() => this.factor())), at };
  }

  private atom(): Expr {
    const token = this.next;
    if (token?.kind === 'word') throw this.unexpected(token);
    if (isSymbol(token, '|'))
      return { kind: 'call', name: 'abs', args: [this.bracketed(() => this.sum())], at: token?.at };
    if (token === undefined || !this.startsOperand()) {
      const before = this.tokens[this.index - 1];
      if (before === undefined) throw this.unexpected(token as Token);
      throw new Refusal('syntax', 'operand-expected', { after: before.text }, token?.at ?? before.end);
    }
    if (isOpening(token)) return this.bracketed(() => this.sum());
    this.index++;
    const { at, text } = token;
    switch (token.kind) {
      case 'number':
        return { kind: 'number', value: token.value, at };
      case 'constant':
        return { ...(text === 'i' ? E.I : E.PI), at };
      case 'letter':
        return this.letter(token);
      case 'radical':
        return this.nested(() => this.radical(token.index, at));
      case 'frac':
        return this.nested(() => ({ kind: 'quotient', numerator: this.fracPart(), denominator: this.fracPart(), at }));
      default:
        return this.nested(() => this.application(token));
    }
  }

  /** cos²x is (cos x)². The power −1 may mean the inverse function, and is not read. */
  private application(token: Token): Expr {
    if (!isTrigonometric(token.text) || !this.take('^')) return applied(token, this.functionArguments());
    const exponent = this.atom();
    if (exponent.kind !== 'number') throw new Refusal('syntax', 'operand-expected', { after: token.text }, exponent.at);
    return { kind: 'power', base: applied(token, this.functionArguments()), exponent, at: token.at };
  }

  private bracketed<T>(read: () => T): T {
    const opening = this.tokens[this.index++];
    const inside = this.next && this.nested(read);
    if (inside && this.take(CLOSING[opening.text])) return inside;
    if (this.next && !isClosing(this.next) && !isSymbol(this.next, ';', '\n')) throw this.unexpected(this.next);
    throw new Refusal('syntax', 'unclosed-bracket', { bracket: opening.text }, opening.at);
  }

  private letter({ text: name, at }: Token): Expr {
    if (this.grammar.functions?.has(name)) {
      while (this.take("'")) name += "'";
      const args = isSymbol(this.next, '(') ? this.functionArguments() : [];
      return args.length > 0 || name.endsWith("'") ? { kind: 'call', name, args, at } : { kind: 'letter', name, at };
    }
    const digits = this.next;
    if (digits?.kind !== 'number' || digits.spaced || !isWholeNumber(digits)) return { kind: 'letter', name, at };
    this.index++;
    if (this.grammar.indexed || this.indexedLetters.has(name)) return { kind: 'letter', name: name + digits.text, at };
    if (isSymbol(this.next, '^')) throw new Refusal('syntax', 'operator-expected', {}, digits.at);
    return { kind: 'power', base: { kind: 'letter', name, at }, exponent: E.rational(digits.value), at };
  }

  /** Without brackets a radical covers one number: 2√2z is 2·√2·z. */
  private radical(index: number, at: number): Expr {
    const [opening, written, closing] = this.tokens.slice(this.index, this.index + 3);
    const isIndex = isSymbol(opening, '[') && isWholeNumber(written) && isSymbol(closing, ']');
    if (isIndex && this.startsRadicand(this.index + 3)) {
      index = Number(written.text);
      if (index === 0) throw this.unexpected(written);
      if (index > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, written.at);
      this.index += 3;
    }
    return { kind: 'root', radicand: this.signed(() => this.atom()), index, at };
  }

  /** In √[3]8 and √[3]−8 the bracket is an index; in √[2] + 1 and √[3] − 1 it is the radicand. */
  private startsRadicand(index: number): boolean {
    const [token, after] = this.tokens.slice(index, index + 2);
    if (isSymbol(token, '-')) return after?.spaced === false;
    return isOpening(token) || (token !== undefined && token.kind !== 'symbol');
  }

  /** As in TeX, \frac12 takes one digit for each part. */
  private fracPart(): Expr {
    const token = this.next;
    if (token === undefined || !isWholeNumber(token) || token.text.length === 1) return this.atom();
    const rest = token.text.slice(1);
    this.tokens[this.index] = { ...token, kind: 'number', text: rest, value: decimalValue(rest), at: token.at + 1 };
    return { kind: 'number', value: decimalValue(token.text[0]), at: token.at };
  }

  private functionArguments(): Expr[] {
    if (isOpening(this.next)) {
      return this.bracketed(() => {
        const args = [this.sum()];
        while (this.take(',', ';')) args.push(this.sum());
        return args;
      });
    }
    // In "cos 2π/3 + i sin 2π/3" and "cos π/3 i" the angle ends before i or the next function.
    const angle = this.signed(() =>
      productOf(this.unwrittenProduct(() => this.next?.kind !== 'function' && this.next?.text !== 'i')),
    );
    if (!isSymbol(this.next, '/') || this.tokens[this.index + 1]?.kind !== 'number') return [angle];
    this.index++;
    return [{ kind: 'quotient', numerator: angle, denominator: this.atom(), at: angle.at }];
  }
}
