import { checkSize } from '../algebra/cost/expression-size.js';
import { Domain, type DomainOptions } from '../algebra/expressions/domain.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { numeratorOf } from '../algebra/fields/rationals.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { type ArgumentCount, splitArguments } from './arguments.js';
import { extractOptions, type Options } from './options.js';
import type { Grammar } from './parser.js';
import { parseSides, readLabel } from './statement.js';
import { type Token, tokenize } from './tokens.js';
import { undoAutocorrection } from './vocabulary.js';

export interface ArgumentShape extends ArgumentCount, Grammar {}

export interface Equation {
  readonly left: Expr;
  /** Zero, where none was typed. */
  readonly right: Expr;
}

/** What follows the command in a message. Every place is an index into the whole message. */
export class Input {
  private scanned: { options: Options; tokens: readonly Token[] } | undefined;
  /** The t of `f(t) = …`. */
  private namedVariable: string | undefined;

  constructor(
    readonly message: string,
    readonly start = 0,
  ) {
    if (message.length > LIMITS.length) throw new Refusal('limit', 'length', { limit: LIMITS.length });
  }

  /** The same input after a command has rewritten words of its own. Places must not have moved. */
  respelled(message: string): Input {
    return new Input(message, this.start);
  }

  get options(): Options {
    return this.scan().options;
  }

  /** All but the options, for a command with a grammar of its own. */
  get tokens(): readonly Token[] {
    return this.scan().tokens;
  }

  /** The arguments, without `f(x) =` before them or `= 0` after. With `division`, `(f)/(g)` counts as two. */
  expressions(shape: ArgumentShape): Expr[] {
    const exprs = this.read(shape, false).map(({ left, right }) => {
      if (!E.isZero(right)) throw new Refusal('syntax', 'not-equation', {}, right.at);
      return left;
    });
    return this.counted(
      shape.division && shape.min > 1 && exprs.length === 1 ? partsOfFraction(exprs[0]) : exprs,
      shape,
    );
  }

  /** The arguments, each of which may be an equation. */
  equations(shape: ArgumentShape): Equation[] {
    return this.counted(this.read(shape, true), shape);
  }

  /** The field and main variable of these expressions, under the modulus that was typed. */
  domain(exprs: readonly Expr[], options: DomainOptions = {}): Domain {
    const named = this.namedVariable;
    const variable = named !== undefined && E.lettersOf(...exprs).includes(named) ? named : undefined;
    return new Domain(exprs, { modulus: this.options.modulus, variable, ...options });
  }

  /** The arguments as polynomials over one field. */
  polynomials(shape: ArgumentShape, options: DomainOptions = {}): Polynomial<unknown>[] {
    const exprs = this.expressions(shape);
    const domain = this.domain(exprs, options);
    return exprs.map((expr) => domain.polynomial(expr));
  }

  /** The values of these expressions, if all are whole numbers with no letter, radical or i. */
  integers(exprs: readonly Expr[]): bigint[] | undefined {
    for (const expr of exprs) checkSize(expr);
    const values = exprs.map(rationalValue);
    return values.every((value) => value !== undefined) && values.every(({ d }) => d === 1n)
      ? values.map(numeratorOf)
      : undefined;
  }

  /** The value of an expression that must be a whole number. */
  integer(expr: Expr): bigint {
    const values = this.integers([expr]);
    if (values === undefined) throw new Refusal('domain', 'not-integer', {}, expr.at);
    return values[0];
  }

  private scan(): { options: Options; tokens: readonly Token[] } {
    if (this.scanned === undefined) {
      const { options, rest } = extractOptions(undoAutocorrection(this.message), this.start);
      this.scanned = { options, tokens: tokenize(rest, this.start) };
    }
    return this.scanned;
  }

  private read(shape: ArgumentShape, equations: boolean): Equation[] {
    return splitArguments(this.tokens, shape, this.end).map((tokens) => {
      const label = readLabel(tokens);
      // To a command that takes equations, x = 5 is one.
      const isLabel = label && (!equations || label.variable || label.rest.some((token) => token.kind === 'letter'));
      this.namedVariable ??= label?.variable;
      const [left, right = E.ZERO, third] = parseSides(isLabel ? label.rest : tokens, shape);
      if (third) throw new Refusal('syntax', 'two-equals', {}, third.at);
      return { left, right };
    });
  }

  private counted<T>(args: T[], { min }: ArgumentCount): T[] {
    if (args.length < min)
      throw new Refusal('syntax', 'too-few-arguments', { expected: min, got: args.length }, this.end);
    return args;
  }

  private get end(): number {
    return this.tokens.at(-1)?.end ?? this.message.length;
  }
}

function partsOfFraction(expr: Expr): Expr[] {
  if (expr.kind === 'quotient') return [expr.numerator, expr.denominator];
  if (expr.kind !== 'negation' || expr.operand.kind !== 'quotient') return [expr];
  return [{ ...expr, operand: expr.operand.numerator }, expr.operand.denominator];
}
