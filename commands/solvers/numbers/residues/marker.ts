import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker, TrueChain } from '../../../../src/checker/answers/marker.js';
import { YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import { fault, note, type Outcome, outcomeOf, type Remainder } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { integerOf } from '../../../../src/checker/values/functions.js';
import { residueOf } from '../../../../src/checker/values/residue.js';

/** The ring Z_m: its units, and whether it is a field. Zero divisors and entries of the tables are checked if given. */
export class RingMarker implements Marker {
  readonly format = 'residues';
  private readonly modulus: bigint;
  private readonly inverses: readonly (string | null)[];
  private readonly units = new Set<bigint>();
  private readonly field: YesNoMarker;

  constructor(task: Task) {
    this.inverses = task.list<string | null>('inverses');
    this.modulus = task.arithmetic.setting.modulus as bigint;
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
    if (!areDivisors && !claim.leftToDo) for (const residue of residues) this.units.add(residue);
    return outcomeOf(undefined);
  }

  notice({ sides: [head] }: TrueChain): undefined {
    if (head.kind === 'power' && isConstant(head) && integerOf(head.exponent) === -1n)
      this.units.add(residueOf(head.base, this.modulus));
  }

  remainder(): Remainder | undefined {
    if (this.units.size < this.inverses.filter((inverse) => inverse !== null).length) return note('units-missing');
    return this.field.remainder() && note('field-missing');
  }
}
