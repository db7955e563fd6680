import { nameOf, type Statement, valuesOf } from '../reading/statement.js';
import { isConstant } from '../values/arithmetic.js';

/** Finds the modulus of a statement, which is often written on another line only. */
export class Moduli {
  private last: bigint | undefined;

  /** `standing` is the modulus of the task. A polynomial defined modulo a number sets it too. */
  constructor(
    private readonly statements: readonly Statement[],
    private standing: bigint | undefined,
  ) {}

  /** `start` began the chain that the statement goes on with. */
  of(statement: Statement, start = statement): bigint | undefined {
    const own = statement.options.modulus;
    const [[head]] = start.readings;
    // The gcd of a coefficient and the modulus is one of integers.
    if (own === undefined && head.kind === 'call' && ['gcd', '('].includes(head.name) && head.args.every(isConstant))
      return undefined;
    const isPolynomial = statement.relations[0] === '=' && !valuesOf(statement).some(isConstant);
    const name = nameOf(statement.readings[0][0])?.name;
    if (own !== undefined && isPolynomial && name !== undefined && name !== 'x') this.standing = own;
    const isCongruence = [statement.opening, ...statement.relations].includes('≡');
    const nearest = isCongruence ? (this.last ?? this.next(statement)) : undefined;
    const modulus = own ?? start.options.modulus ?? this.standing ?? nearest;
    this.last = modulus ?? this.last;
    return modulus;
  }

  private next(statement: Statement): bigint | undefined {
    return this.statements.slice(this.statements.indexOf(statement)).find(({ options }) => options.modulus)?.options
      .modulus;
  }
}
