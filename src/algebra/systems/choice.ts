import { multinomialFactors } from '../factoring/multinomials.js';
import { leadingIn, lettersIn, totalDegree } from '../multinomials/multinomial-values.js';
import type { Form, System, Value } from './system.js';

/** An equation and the letter to solve it for. */
export interface Pivot {
  readonly form: Form;
  readonly letter: string;
}

export function least<T>(items: readonly T[], cost: (item: T) => number): T | undefined {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))];
}

function pivotsOf(forms: readonly Form[], { parameters }: System): Pivot[] {
  return forms.flatMap((form) => {
    const letters = lettersIn(form);
    const unknowns = letters.filter((letter) => !parameters?.includes(letter));
    return (unknowns.length > 0 ? unknowns : letters).map((letter) => ({ form, letter }));
  });
}

export const degreeOf = ({ form, letter }: Pivot): number => form.degreeIn(letter);

/** For a letter that occurs to the first power. */
export function linearValue({ field }: System, { form, letter }: Pivot): Value {
  const [rest, leading] = form.coefficientsIn(letter);
  return field.div(field.fromPolynomial(rest.neg()), field.fromPolynomial(leading));
}

export function isKnownNonZero(form: Form, { restrictions }: System): boolean {
  const divides = (factor: Form): boolean =>
    restrictions.some((forms) => forms.every((other) => other.tryDivide(factor) !== undefined));
  return (
    form.isConstant || (restrictions.length > 0 && multinomialFactors(form).every(({ factor }) => divides(factor)))
  );
}

/**
 * The letter that is easiest to express, among those that occur to the first power with a constant coefficient.
 * Where letters will stay free, the last ones of the alphabet do, as is the custom.
 */
export function easiestLinear(system: System): Pivot | undefined {
  const { equations } = system;
  const letters = lettersIn(...equations);
  const linear = pivotsOf(equations, system).filter(
    (one) => degreeOf(one) === 1 && leadingIn(one.form, one.letter).isConstant,
  );
  return least(linear, ({ form, letter }) => {
    const { field } = form;
    const { leading } = leadingIn(form, letter);
    const isUnit = field.equals(field.mul(leading, leading), field.one);
    const rank = letters.length > equations.length ? 100 * letters.indexOf(letter) : 0;
    return 10_000 * totalDegree(form) + rank + (isUnit ? 0 : 10) + form.terms.length;
  });
}

/** Among the letters that occur to the first power, the one whose coefficient is safe to divide by, or simplest. */
export const easiestFirstPower = (system: System): Pivot | undefined =>
  least(
    pivotsOf(system.equations, system).filter((pivot) => degreeOf(pivot) === 1),
    ({ form, letter }) => {
      const leading = leadingIn(form, letter);
      return (isKnownNonZero(leading, system) ? 0 : 1000) + totalDegree(leading) + leading.terms.length;
    },
  );

/** The letter to solve a last equation for: best one in which it is a quadratic or a binomial, as these have formulas. */
export const easiestRelation = (form: Form, system: System): Pivot =>
  least(pivotsOf([form], system), (pivot) => {
    const powers = form.coefficientsIn(pivot.letter).filter((c) => !c.isZero);
    const hasFormula = degreeOf(pivot) === 2 || powers.length === 2;
    return (
      (hasFormula ? 0 : 1000) + 2 * degreeOf(pivot) + Number(!isKnownNonZero(leadingIn(form, pivot.letter), system))
    );
  }) as Pivot;

/** Two equations that both hold the first letter not yet confined to one equation; the first has the lower degree. */
export function reduciblePair({
  equations,
  parameters = [],
}: System): { letter: string; low: Form; high: Form } | undefined {
  let rest = [...equations];
  const rank = (letter: string): number => Number(parameters.includes(letter));
  for (const letter of lettersIn(...equations).sort((a, b) => rank(a) - rank(b))) {
    const [low, high] = rest
      .filter((form) => form.degreeIn(letter) > 0)
      .sort((a, b) => a.degreeIn(letter) - b.degreeIn(letter) || a.terms.length - b.terms.length);
    if (high) return { letter, low, high };
    rest = rest.filter((form) => form !== low);
  }
  return undefined;
}
