import * as E from '../../../src/algebra/expressions/expression.js';
import { ParameterField, type Parametric } from '../../../src/algebra/fields/parameters.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import { evaluateAt } from '../../../src/algebra/multinomials/multinomial-values.js';
import { overRationals } from '../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { isPrime } from '../../../src/algebra/primes/primes.js';
import { euclideanResultant } from '../../../src/algebra/resultants/sylvester.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula, text } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain } from '../steps/equations.js';
import { MAX_ORDER } from './sylvester-steps.js';

const MAX_LINKS = 3;
const POINTS_TRIED = 12;
const FIRST_PRIME = 1_000_003n;

/** The chain R(f, g) = c·R(g, r) = …, or just its end where it is long. */
function euclidLine<T>(f: Polynomial<T>, g: Polynomial<T>, value: T, name: Tex): Block {
  const { field } = f;
  const { links, value: found } = euclideanResultant(f, g);
  verify(field.equals(found, value), "Euclid's algorithm gives the same resultant");
  const shown = links.length > MAX_LINKS || f.degree + g.degree > MAX_ORDER ? [] : links;
  const written = shown.map(({ factor, divisor, remainder }) =>
    E.product(field.express(factor), E.call('R', divisor.express(), remainder.express())),
  );
  return formula(chain(name, ...written, field.express(value)));
}

/** At the first small values of the letters that keep both degrees. Modulo a small prime there may be none. */
function checkAtPoint<T>(
  field: ParameterField<T>,
  polynomials: readonly Polynomial<Parametric<T>>[],
  value: Parametric<T>,
  name: Tex,
  t: Translator,
): Block[] {
  const { base, letters } = field;
  const needed = polynomials.flatMap((p) => [p.leading.numerator, ...p.coefficients.map((c) => c.denominator)]);
  for (let start = 2; start < 2 + POINTS_TRIED; start++) {
    const at = (letter: string): T => base.fromRational(rational(start + letters.indexOf(letter) * (start - 1)));
    const point = { field: base, embed: (c: T) => c, at };
    if (needed.some((p) => base.isZero(evaluateAt(p, point)))) continue;
    const number = (c: Parametric<T>): T => base.div(evaluateAt(c.numerator, point), evaluateAt(c.denominator, point));
    const [f, g] = polynomials.map((p) => p.map(base, number));
    const values = letters.map((letter) => tex`${E.letter(letter)} = ${base.express(at(letter))}`).join(',\\ ');
    return [
      text(t('resultant-check-point', { values, value: toTex(base.express(number(value))) })),
      euclidLine(f, g, number(value), name),
    ];
  }
  return [text(t('resultant-check-euclid')), euclidLine(polynomials[0], polynomials[1], value, name)];
}

/** Finds R(f, g) again by Euclid's algorithm, for f, g ≠ 0; large rational ones modulo a prime, as fractions swell. */
export function resultantCheck<T>(f: Polynomial<T>, g: Polynomial<T>, value: T, second: Tex, t: Translator): Block[] {
  const { field } = f;
  const name = `R(f, ${second})`;
  if (field instanceof ParameterField)
    return checkAtPoint(field, [f, g] as Polynomial<Parametric<unknown>>[], value as Parametric<unknown>, name, t);
  const [a, b, number] = [overRationals(f), overRationals(g), field.toRational(value)];
  if (!a || !b || !number || f.degree + g.degree <= MAX_ORDER)
    return [text(t('resultant-check-euclid')), euclidLine(f, g, value, name)];

  const units = [a.leading.n, b.leading.n, ...[...a.coefficients, ...b.coefficients].map(({ d }) => d)];
  let prime = FIRST_PRIME;
  while (!isPrime(prime) || units.some((unit) => unit % prime === 0n)) prime += 2n;
  const residues = new PrimeField(prime);
  const [first, other] = [a, b].map((p) => p.map(residues, (c) => residues.fromRational(c)));
  return [
    text(t('resultant-check-modulo', { prime: String(prime) })),
    euclidLine(first, other, residues.fromRational(number), name),
  ];
}
