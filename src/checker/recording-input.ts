import type { Domain, DomainOptions } from '../algebra/expressions/domain.js';
import { difference, type Expr } from '../algebra/expressions/expression.js';
import { type ArgumentShape, type Equation, Input } from '../notation/input.js';

interface Recording {
  /** An equation is the difference of its sides. None where the solver has a grammar of its own. */
  args: readonly Expr[];
  variable?: string;
}

/** Remembers what a solver read from it, so that the checker sees a task just as its solver does. */
export class RecordingInput extends Input {
  constructor(
    message: string,
    start = 0,
    readonly recording: Recording = { args: [] },
  ) {
    super(message, start);
  }

  override respelled(message: string): Input {
    return new RecordingInput(message, this.start, this.recording);
  }

  override expressions(shape: ArgumentShape): Expr[] {
    const exprs = super.expressions(shape);
    this.recording.args = exprs;
    return exprs;
  }

  override equations(shape: ArgumentShape): Equation[] {
    const equations = super.equations(shape);
    this.recording.args = equations.map(({ left, right }) => difference(left, right));
    return equations;
  }

  override domain(exprs: readonly Expr[], options?: DomainOptions): Domain {
    const domain = super.domain(exprs, options);
    this.recording.variable ??= domain.variable;
    return domain;
  }
}
