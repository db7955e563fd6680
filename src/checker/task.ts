import * as E from '../algebra/expressions/expression.js';
import { parseExpression } from '../notation/parser.js';
import { plain } from '../notation/plain.js';
import { tokenize } from '../notation/tokens.js';
import type { Json, Working } from '../solution/solution.js';
import type { Marker } from './answers/marker.js';
import type { RecordingInput } from './recording-input.js';
import type { TaskSolver } from './task-solver.js';
import { Arithmetic } from './values/arithmetic.js';

/** A value of a JSON answer as an expression. */
export const exprOf = (value: Json | undefined): E.Expr => parseExpression(tokenize(String(value)), { indexed: true });

/** A problem that a solver has answered. What it read and its JSON answer are all that the checker needs of it. */
export class Task {
  /** The arguments, an equation as the difference of its sides. Empty where the command has a grammar of its own. */
  readonly args: readonly E.Expr[];
  readonly letters: readonly string[];
  readonly variable: string;
  readonly arithmetic: Arithmetic;

  constructor(
    private readonly solver: TaskSolver,
    readonly input: RecordingInput,
    readonly answer: Working['data'],
    /** The key of the one part of the answer that is asked for, if not all are. */
    readonly onlyPart?: string,
  ) {
    const { args, variable } = input.recording;
    const {
      letters = [],
      modulus = input.options.modulus,
      relation,
      isAngle,
      ...terms
    } = solver.terms?.(args, answer) ?? {};
    this.args = terms.args ?? args;
    const results = ['value', 'polynomial'].flatMap((key) => (key in answer ? [this.value(key)] : []));
    this.letters = E.lettersOf(...this.args, ...results, ...letters.map(E.letter));
    const isUsed = variable !== undefined && this.letters.includes(variable);
    this.variable = isUsed ? variable : new Arithmetic().variableOf(...this.args, ...results);
    this.arithmetic = new Arithmetic({
      modulus,
      variable: this.variable,
      relation,
      isAngle,
      parameters: terms.parameters?.filter((letter) => letter !== this.variable),
    });
  }

  newMarker(): Marker {
    return this.solver.marker(this);
  }

  value(key: string): E.Expr {
    if (this.answer[key] === undefined) throw new Error(`The answer has no "${key}"`);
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
