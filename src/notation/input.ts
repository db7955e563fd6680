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
import { refuseUnknownFunctions, takeDefinitions } from './definitions.js';
import { replacing } from './edits.js';
import { extractOptions, type Options, otherModulus } from './options.js';
import type { Grammar } from './parser.js';
import { withSigns } from './spoken.js';
import { parseSides, readLabel } from './statement.js';
import { endsOperand, hasLetter, isSymbol, type Token, tokenize } from './tokens.js';
import { undoAutocorrection } from './vocabulary.js';

export interface ArgumentShape extends ArgumentCount, Grammar {
  /** Whether every letter may be given a value, as in `x^2 + 1; x = 2`. Otherwise only parameters may. */
  readonly evaluates?: boolean;
  /** The usual names of the second argument, where another name may mean that it is something else, or comes first. */
  readonly secondNames?: readonly string[];
}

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

  /** The same for a command that takes integers or polynomials. Under a modulus they are polynomials. */
  integerOperands(exprs: readonly Expr[]): bigint[] | undefined {
    return this.options.modulus === undefined ? this.integers(exprs) : undefined;
  }

  /** The value of an expression that must be a whole number. */
  integer(expr: Expr): bigint {
    const values = this.integers([expr]);
    if (values === undefined) throw new Refusal('domain', 'not-integer', {}, expr.at);
    return values[0];
  }

  private scan(): { options: Options; tokens: readonly Token[] } {
    if (this.scanned === undefined) {
      // After a space, != is no factorial.
      const typed = undoAutocorrection(this.message.slice(this.start)).replaceAll(' !=', ' ≠ ');
      const text = this.message.slice(0, this.start) + withSigns(typed);
      const { options, rest } = extractOptions(text, this.start, true);
      const tokens = tokenize(rest, this.start);
      // Without the option, the parts of x³ mod 2x + 1 would close up into a formula that nobody typed.
      const torn = tokens.find((token, k) => {
        const between = endsOperand(tokens[k - 1]) ? [tokens[k - 1].end, token.at] : [0, 0];
        return text.slice(...between) !== rest.slice(...between) && goesOnFormula(token);
      });
      if (torn && (torn.kind === 'symbol' || !otherModulus(options)))
        throw new Refusal('syntax', 'option-inside', {}, torn.at);
      this.scanned = { options, tokens };
    }
    return this.scanned;
  }

  private read(shape: ArgumentShape, equations: boolean): Equation[] {
    const { min, max = min, point, evaluates } = shape;
    const typed = splitArguments(this.tokens, shape, this.end);
    // An equation that the command has room for is an argument; so is the point x = 2.
    const isKept = (name: string): boolean =>
      ((equations || point === true) && typed.length <= max) || (name === 'x' && !evaluates);
    const { pieces, functions, places, putIn } = takeDefinitions(typed, isKept);
    if (pieces.length > max) throw new Refusal('syntax', 'too-many-arguments', { expected: max }, pieces[max][0].at);
    if (shape.division) this.refuseDivisorFirst(pieces);
    const read = pieces.map((tokens, k) => {
      const label = readLabel(tokens);
      // To a command that takes equations, x = 5 and x = a + 1 are such.
      const isEquation = equations && !label?.variable && (label?.name === 'x' || !hasLetter(label?.rest ?? []));
      if (label && !isEquation && k > 0 && !onlyNames(label.name, pieces[0], shape))
        throw new Refusal('syntax', 'unused-value', { name: label.name }, tokens[0].at);
      this.namedVariable ??= label?.variable;
      const formula = label && !isEquation ? label.rest : tokens;
      if (!point || k === 0) refuseUnknownFunctions(formula, functions, /^[a-ckmn]$/);
      const [left, right = E.ZERO, third] = parseSides(formula, { ...shape, functions }).map(putIn);
      if (third) throw new Refusal('syntax', 'two-equals', {}, third.at);
      return { left, right };
    });
    const [[name, at] = []] = places;
    const leavesNoUnknown = E.lettersOf(...read.flatMap(({ left, right }) => [left, right])).length === 0;
    if (name !== undefined && !evaluates && leavesNoUnknown) throw new Refusal('syntax', 'unused-value', { name }, at);
    return read;
  }

  /** In `g = …; f = …` the names say one thing about what is divided, and the order another. */
  private refuseDivisorFirst(pieces: readonly Token[][]): void {
    const labels = pieces.map(readLabel);
    if (labels.map((label) => label?.name).join() !== 'g,f') return;
    const [g, f] = labels.map((label, k) => this.message.slice(label?.rest[0].at, pieces[k].at(-1)?.end));
    const [first, second] = [`${f}; ${g}`, `${g}; ${f}`];
    const readings = [first, second].map((text) => [replacing(pieces.flat(), text)]);
    throw new Refusal('ambiguous', 'two-readings', { first, second }, pieces[0][0].at, readings);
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

/** Whether nothing is lost when `name =` is dropped from a later argument. The x = 2 of `x^3; x = 2` is no order. */
function onlyNames(name: string, first: readonly Token[], { point, secondNames }: ArgumentShape): boolean {
  const isInFirst = (letter: string): boolean => first.some(({ text }) => text === letter);
  if (isInFirst(name)) return point === true && (name === 'x' || !isInFirst('x'));
  if (secondNames === undefined || secondNames.includes(name)) return true;
  const label = readLabel(first);
  return label !== undefined && !secondNames.includes(label.name) && !hasLetter(label.rest);
}

const goesOnFormula = (token: Token): boolean =>
  isSymbol(token, '+', '-', '*', '/', '^', '(', '!') || !['symbol', 'word'].includes(token.kind);

function partsOfFraction(expr: Expr): Expr[] {
  if (expr.kind === 'quotient') return [expr.numerator, expr.denominator];
  if (expr.kind !== 'negation' || expr.operand.kind !== 'quotient') return [expr];
  return [{ ...expr, operand: expr.operand.numerator }, expr.operand.denominator];
}
