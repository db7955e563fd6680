import * as E from '../../algebra/expressions/expression.js';
import { brief } from '../../notation/tex.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../outcome.js';
import { withoutIndex } from '../reading/statement.js';
import type { Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';
import { integerOf } from '../values/functions.js';
import { residueOf } from '../values/residue.js';
import { excessOf, type SolutionSet, solutionOfValue } from '../values/solution-sets.js';
import type { Claim } from './claim.js';
import type { Marker, TrueChain } from './marker.js';
import { saysNone, YesNoMarker } from './words.js';

/** The solutions of a congruence: any representatives, or classes by a smaller modulus. */
export class CongruenceMarker implements Marker {
  readonly format = 'congruence';
  readonly equation: E.Expr;
  private readonly solutions: SolutionSet & { kind: 'residues' };
  private readonly stated: SolutionSet[] = [];
  private isHeard = false;

  constructor(private readonly task: Task) {
    this.equation = task.args[0];
    const modulus = task.arithmetic.setting.modulus as bigint;
    this.solutions = { kind: 'residues', modulus, residues: task.list<string>('solutions').map(BigInt) };
  }

  hear(line: string): Outcome | undefined {
    if (!saysNone(line) || this.stated.length > 0) return undefined;
    this.isHeard = true;
    return outcomeOf(this.solutions.residues.length > 0 ? fault('has-roots', {}, 'lost-root') : undefined);
  }

  claim(claim: Claim): Outcome | undefined {
    const { name, statement } = claim;
    const isSolution =
      claim.isBare ||
      (name ? [this.task.variable, 'x'].includes(withoutIndex(name)) : claim.isCalled(/^(решения|solutions):?$/));
    if (!isSolution || claim.values.some((value) => E.lettersOf(value).includes(this.task.variable))) return undefined;
    return worstOf(
      claim.values.map((value) => {
        const set = solutionOfValue(value, statement.options.modulus ?? this.solutions.modulus);
        const { example } = excessOf(set, [this.solutions]);
        if (example === undefined && claim.isWorkedOut) this.stated.push(set);
        return outcomeOf(example && fault('not-solution', { value: brief(example) }));
      }),
    );
  }

  remainder(): Remainder | undefined {
    if (this.stated.length === 0) return this.isHeard ? undefined : note('no-answer');
    return excessOf(this.solutions, this.stated).count > 0
      ? { ...note('solutions-missing'), slip: 'lost-root' }
      : undefined;
  }
}

/** The ring Z_m: its units, and whether it is a field. Zero divisors and entries of the tables are checked if given. */
export class RingMarker implements Marker {
  readonly format = 'residues';
  private readonly modulus: bigint;
  private readonly inverses: readonly (string | null)[];
  private readonly units = new Set<bigint>();
  private readonly field: YesNoMarker;

  constructor(task: Task) {
    this.inverses = task.list<string | null>('inverses');
    this.modulus = BigInt(this.inverses.length);
    this.field = new YesNoMarker(task.answer.field === true, { affirms: /(?<!\p{L})(полем?|field)(?!\p{L})/u });
  }

  hear(line: string): Outcome | undefined {
    return this.field.hear(line);
  }

  claim(claim: Claim): Outcome | undefined {
    const areDivisors = claim.isCalled(/делител|zero divisor/);
    const isList = areDivisors || claim.isBare || claim.isCalled(/обратим|unit|invertible/);
    if (!isList || !claim.values.every(isConstant)) return undefined;
    const residues = claim.values.map((value) => residueOf(value, this.modulus));
    const odd = residues.find((residue) => (this.inverses[Number(residue)] === null) !== areDivisors);
    if (odd !== undefined) return outcomeOf(fault(areDivisors ? 'not-zero-divisor' : 'not-unit', { value: `${odd}` }));
    if (!areDivisors) for (const residue of residues) this.units.add(residue);
    return outcomeOf(undefined);
  }

  notice({ sides: [head] }: TrueChain): void {
    if (head.kind === 'power' && isConstant(head) && integerOf(head.exponent) === -1n)
      this.units.add(residueOf(head.base, this.modulus));
  }

  remainder(): Remainder | undefined {
    if (this.units.size < this.inverses.filter((inverse) => inverse !== null).length) return note('units-missing');
    return this.field.remainder() && note('field-missing');
  }
}
