import * as E from '../algebra/expressions/expression.js';
import { radicalParts } from '../algebra/expressions/surd-value.js';
import { parseExpression } from '../notation/parser.js';
import { plain } from '../notation/plain.js';
import { tokenize } from '../notation/tokens.js';
import type { Json, Working } from '../solution/solution.js';
import type { RecordingInput } from './recording-input.js';
import { Arithmetic } from './values/arithmetic.js';
import { integerOf } from './values/functions.js';

/** A value of a JSON answer as an expression. */
export const exprOf = (value: Json | undefined): E.Expr => parseExpression(tokenize(String(value)), { indexed: true });

/** Where a command that works with residues may have its modulus among the arguments. */
const MODULUS_ARGUMENTS: Readonly<Record<string, number>> = { mod: 1, congruence: 1 };

/** A problem that a solver has answered. What it read and its JSON answer are all that the checker needs of it. */
export class Task {
  /** The arguments, an equation as the difference of its sides. Empty where the command has a grammar of its own. */
  readonly args: readonly E.Expr[];
  readonly letters: readonly string[];
  readonly variable: string;
  readonly arithmetic: Arithmetic;

  constructor(
    readonly command: string,
    readonly input: RecordingInput,
    readonly answer: Working['data'],
  ) {
    const { args, variable } = input.recording;
    // `/nthroot ∛8` has both its arguments in one radical.
    const radical = command === 'nthroot' && args.length === 1 ? radicalParts(args[0]) : undefined;
    this.args = radical ? [radical.radicand, E.integer(radical.index)] : args;
    const results = ['value', 'polynomial'].flatMap((key) => (key in answer ? [this.value(key)] : []));
    const sought = command === 'params' ? this.list<object>('solutions').flatMap(Object.keys) : [];
    this.letters = E.lettersOf(...this.args, ...results, ...sought.map(E.letter));
    const isUsed = variable !== undefined && this.letters.includes(variable);
    this.variable = isUsed ? variable : new Arithmetic().variableOf(...this.args, ...results);
    const relation = command === 'rationalize' ? this.args[1] : undefined;
    this.arithmetic = new Arithmetic({ modulus: this.modulus(), variable: this.variable, relation });
  }

  private modulus(): bigint | undefined {
    if (this.command === 'residues') return BigInt(this.list('inverses').length);
    const argument = this.args[MODULUS_ARGUMENTS[this.command]];
    return this.input.options.modulus ?? (argument && integerOf(argument));
  }

  value(key: string): E.Expr {
    return exprOf(this.answer[key]);
  }

  values(key: string): E.Expr[] {
    return this.list<Json>(key).map(exprOf);
  }

  /** A list of the answer, in the shape that the interface gives it. */
  list<T>(key: string): readonly T[] {
    return (this.answer[key] ?? []) as readonly T[];
  }

  /** Whether an expression has letters that neither the problem nor its variable accounts for. */
  hasForeignLetters(expr: E.Expr): boolean {
    return E.lettersOf(expr).some((letter) => letter !== this.variable && !this.letters.includes(letter));
  }

  /** Whether showing this value would give a part of the answer away. */
  isSecret(value: E.Expr): boolean {
    return JSON.stringify(this.answer).includes(JSON.stringify(plain(value)));
  }
}
