import * as E from '../../../../src/algebra/expressions/expression.js';
import { firstNaturals } from '../../../../src/algebra/modular/congruence.js';
import { intersection, type ResidueClasses } from '../../../../src/algebra/modular/systems.js';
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
import { type Statement, withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { integerOf } from '../../../../src/checker/values/functions.js';
import {
  excessOf,
  isWithin,
  type SolutionSet,
  solutionOfValue,
  solutionsOf,
} from '../../../../src/checker/values/solution-sets.js';
import { brief } from '../../../../src/notation/tex.js';
import { checkListable, readCongruences } from './problem.js';

type Residues = SolutionSet & { kind: 'residues' };

const MAX_PAIRED = 8;
const EVERY: ResidueClasses = { residues: [0n], modulus: 1n };

/** The solutions of a congruence or a system: any representatives, or classes by a smaller modulus. */
export class CongruenceMarker implements Marker {
  readonly format: string;
  readonly isUnsigned = true;
  readonly takesModuli = true;
  /** A system has none: its lines follow from different congruences. */
  readonly equation: E.Expr | undefined;
  private readonly solutions: Residues;
  private readonly moduli: readonly bigint[];
  private readonly stated: SolutionSet[] = [];
  private isHeard = false;
  /** What is left to do to a solution that is no literal. */
  private left: Remainder | undefined;

  constructor(private readonly task: Task) {
    this.format = task.onlyPart === 'least' ? 'value' : 'congruence';
    this.moduli = readCongruences(task.input).map(({ modulus }) => modulus);
    this.equation = this.moduli.length > 1 ? undefined : task.args[0];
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
    if (!isSolution && !this.equation) return this.judgeStep(statement);
    if (!isSolution || claim.values.some((value) => E.lettersOf(value).includes(this.task.variable))) return undefined;
    return worstOf(
      claim.values.map((value) => {
        const set = solutionOfValue(value, statement.options.modulus ?? this.solutions.modulus);
        const { example } = excessOf(set, [this.solutions]);
        // By a divisor of the modulus, a wider class is a true step on the way.
        const own = this.equation || set.kind !== 'residues' ? statement.options.modulus : set.modulus;
        if (example && (own ?? this.solutions.modulus) < this.solutions.modulus && this.follows(set)) return RIGHT;
        if (example === undefined && this.task.onlyPart === 'least') return this.markLeast(value, claim);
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

  /** Where only the least natural solution is asked for, a class of them is a step on the way. */
  private markLeast(value: E.Expr, { statement, leftToDo }: Claim): Outcome {
    if (statement.options.modulus !== undefined || !isConstant(value)) return RIGHT;
    const [least] = firstNaturals(this.solutions.residues, this.solutions.modulus);
    if (integerOf(value) !== least) return outcomeOf({ ...fault('not-least-natural'), isOnTheWay: true });
    this.left = leftToDo;
    this.isHeard ||= leftToDo === undefined;
    return RIGHT;
  }

  /** Any congruence in the unknown must follow from the system. */
  private judgeStep({ readings: [sides], relations, options: { modulus } }: Statement): Outcome | undefined {
    const { variable } = this.task;
    if (modulus === undefined || !/^[=≡]$/.test(relations.join()) || E.lettersOf(...sides).join() !== variable)
      return undefined;
    const set = solutionsOf(E.difference(sides[0], sides[1]), variable, modulus);
    return outcomeOf(this.follows(set) ? undefined : fault('not-from-system'));
  }

  /** Anything follows from a contradiction, so there it must follow from one congruence, two, or the first few. */
  private follows(set: SolutionSet): boolean {
    if (this.solutions.residues.length > 0) return isWithin(this.solutions, [set]);
    if (this.equation) return false;
    const { args, variable } = this.task;
    const each = this.moduli.slice(0, MAX_PAIRED).map((m, k) => solutionsOf(args[k], variable, m) as Residues);
    const parts = each.flatMap((one, k) => [
      each.slice(0, k + 1),
      ...each.slice(0, k + 1).map((other) => [other, one]),
    ]);
    const isGiven = each.some((one) => isWithin(one, [set]) && isWithin(set, [one]));
    return (
      isGiven ||
      parts
        .map(
          (part): Residues => ({
            ...part.reduce<ResidueClasses>((a, b) => intersection(a, b, checkListable), EVERY),
            kind: 'residues',
          }),
        )
        .some((common) => common.residues.length > 0 && isWithin(common, [set]))
    );
  }
}
