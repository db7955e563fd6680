import type * as E from '../../algebra/expressions/expression.js';
import { claimOf } from '../answers/claim.js';
import { attempt, provably } from '../attempt.js';
import { FOLLOWS, type Outcome } from '../outcome.js';
import { isEquality, nameOf, type Statement, valuesOf } from '../reading/statement.js';
import type { Arithmetic } from '../values/arithmetic.js';
import type { Context } from './context.js';

/** Shows the marker those statements of a working that may give the final answer. */
export class Claims {
  /** True chains with unknown coefficients, which become answers once those are found. */
  private waiting: Statement[] = [];

  /** `isOnly`: the working is one statement. */
  constructor(
    private readonly context: Context,
    private readonly isOnly: boolean,
  ) {}

  /** Undefined if the statement is not about the answer. `start` began the chain that it ends. */
  offer(statement: Statement, arithmetic: Arithmetic, start = statement): Outcome | undefined {
    const { context } = this;
    const claim = claimOf(
      statement,
      start,
      (side) => this.expand(side, arithmetic),
      this.isOnly && !context.lent.has(nameOf(start.readings[0][0])?.name ?? ''),
    );
    const outcome = context.marker?.claim(claim);
    if (outcome?.status !== 'wrong' || !context.hasSlip) return outcome;
    const isCarried = (typed: E.Expr): boolean => context.isEcho(context.belief.expand(typed, arithmetic), arithmetic);
    return valuesOf(statement).every((typed) => provably(() => isCarried(typed))) ? FOLLOWS : outcome;
  }

  /** For a statement that is true. */
  notice(statement: Statement, arithmetic: Arithmetic): void {
    const { marker, task } = this.context;
    if (
      !task ||
      !marker?.notice ||
      statement.readings.length > 1 ||
      !isEquality(statement) ||
      statement.relations.includes('≈')
    )
      return;
    const chains = [...this.waiting, statement];
    this.waiting = [];
    for (const chain of chains) {
      attempt(() => {
        const [sides] = chain.readings;
        const values = sides.map((side) => this.expand(side, arithmetic));
        if (values.some((value) => this.context.unknowns.occurIn(value))) this.waiting.push(chain);
        else marker.notice?.({ sides, values, index: chain.index });
      });
    }
  }

  private expand(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    return this.context.unknowns.withStated(this.context.value(side, arithmetic));
  }
}
