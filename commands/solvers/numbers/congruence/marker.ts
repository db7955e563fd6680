import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { isAboutAll, saysNone } from '../../../../src/checker/answers/words.js';
import {
  fault,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
  worstOf,
} from '../../../../src/checker/outcome.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { excessOf, isWithin, type SolutionSet, solutionOfValue } from '../../../../src/checker/values/solution-sets.js';
import { brief } from '../../../../src/notation/tex.js';

/** The solutions of a congruence: any representatives, or classes by a smaller modulus. */
export class CongruenceMarker implements Marker {
  readonly format = 'congruence';
  readonly isUnsigned = true;
  readonly takesModuli = true;
  readonly equation: E.Expr;
  private readonly solutions: SolutionSet & { kind: 'residues' };
  private readonly stated: SolutionSet[] = [];
  private isHeard = false;
  /** What is left to do to a solution that is no literal. */
  private left: Remainder | undefined;

  constructor(private readonly task: Task) {
    this.equation = task.args[0];
    const modulus = task.arithmetic.setting.modulus as bigint;
    this.solutions = { kind: 'residues', modulus, residues: task.list<string>('solutions').map(BigInt) };
  }

  hear(line: string): Outcome | undefined {
    if (!saysNone(line) || (this.solutions.residues.length > 0 && !isAboutAll(line, 'Q'))) return undefined;
    this.isHeard = true;
    return outcomeOf(this.solutions.residues.length > 0 ? fault('has-roots', {}, 'lost-root') : undefined);
  }

  claim(claim: Claim): Outcome | undefined {
    const { name, statement } = claim;
    const isSolution =
      claim.isBare ||
      (name
        ? [this.task.variable, 'x'].includes(withoutIndex(name))
        : claim.isCalled(/решени[ея](?! нет)|solutions?( are| is)?:?$/) && statement.before !== '');
    if (!isSolution || claim.values.some((value) => E.lettersOf(value).includes(this.task.variable))) return undefined;
    return worstOf(
      claim.values.map((value) => {
        const set = solutionOfValue(value, statement.options.modulus ?? this.solutions.modulus);
        const { example } = excessOf(set, [this.solutions]);
        // By a divisor of the modulus, a wider class is a true step on the way.
        const isByDivisor = (statement.options.modulus ?? this.solutions.modulus) < this.solutions.modulus;
        if (example && isByDivisor && this.solutions.residues.length > 0 && isWithin(this.solutions, [set]))
          return RIGHT;
        if (example === undefined && claim.leftToDo) this.left = claim.leftToDo;
        else if (example === undefined) this.stated.push(set);
        return outcomeOf(example && fault('not-solution', { value: brief(example) }));
      }),
    );
  }

  remainder(): Remainder | undefined {
    if (this.stated.length === 0) return this.isHeard ? undefined : (this.left ?? note('no-answer'));
    return excessOf(this.solutions, this.stated).count > 0
      ? (this.left ?? { ...note('solutions-missing'), slip: 'lost-root' })
      : undefined;
  }
}
