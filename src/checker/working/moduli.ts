import type { Line } from '../reading/lines.js';
import { isEquality, nameOf, type Statement, valuesOf } from '../reading/statement.js';
import type { Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';

const RING = /(?:mod(?:ulo)?|модулю|(?<![A-Za-z])(?:Z|G?F))\s*[_/({]*\s*([1-9]\d*)/g;

/** Finds the modulus of a statement, which is often written on another line only. */
export class Moduli {
  private last: bigint | undefined;

  /** Every modulus of the working, be it only in words. */
  readonly named: readonly bigint[];

  /** That of the task, or of the first line. A polynomial defined modulo a number sets it too. */
  private standing: bigint | undefined;

  constructor(
    lines: readonly Line[],
    private readonly statements: readonly Statement[],
    task?: Task,
  ) {
    this.standing = task?.arithmetic.setting.modulus;
    const rings = lines.flatMap(({ text }) => [...text.normalize('NFKC').matchAll(RING)].map(([, m]) => BigInt(m)));
    // «Работаем в Z₇».
    if (lines[0]?.clauses.length === 0 && !task && [...lines[0].text.normalize('NFKC').matchAll(RING)].length > 0)
      this.standing = rings[0];
    this.named = [...new Set([...rings, ...statements.flatMap(({ options }) => options.modulus ?? [])])];
  }

  /** `start` began the chain that the statement goes on with. */
  of(statement: Statement, start = statement): bigint | undefined {
    const own = statement.options.modulus;
    const [[head]] = start.readings;
    if (
      own === undefined &&
      !isEquality(statement) &&
      statement.relations[0] !== '≠' &&
      statement.readings[0].every(isConstant)
    )
      return undefined;
    // The gcd of a coefficient and the modulus is one of integers.
    if (
      own === undefined &&
      head.kind === 'call' &&
      ['gcd', '(', 'rem', 'varphi'].includes(head.name) &&
      head.args.every(isConstant)
    )
      return undefined;
    const isPolynomial = statement.relations[0] === '=' && !valuesOf(statement).some(isConstant);
    const name = nameOf(statement.readings[0][0])?.name;
    if (own !== undefined && isPolynomial && name !== undefined && name !== 'x') this.standing = own;
    const isCongruence = [statement.opening, ...statement.relations].includes('≡');
    const nearest = isCongruence ? (this.last ?? this.next(statement) ?? this.named[0]) : undefined;
    const modulus = own ?? start.options.modulus ?? this.standing ?? nearest;
    this.last = modulus ?? this.last;
    return modulus;
  }

  private next(statement: Statement): bigint | undefined {
    return this.statements.slice(statement.place).find(({ options }) => options.modulus)?.options.modulus;
  }
}
