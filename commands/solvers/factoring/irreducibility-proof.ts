import { polynomialGcd } from '../../../src/algebra/division/gcd.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../src/algebra/factoring/by-hand.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import type { Move, Poly } from '../../../src/algebra/factoring/moves.js';
import { splitOverSubfield } from '../../../src/algebra/factoring/over-surds.js';
import { fieldBinomials, primeValue } from '../../../src/algebra/factoring/second-proofs.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { Subfield } from '../../../src/algebra/fields/subfield.js';
import * as S from '../../../src/algebra/fields/surd.js';
import {
  isOverResidues,
  isOverSurds,
  overRationals,
  primitiveForm,
} from '../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { brief, tex, toTex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula, text } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain, variableTex } from '../steps/equations.js';
import { applied } from '../steps/euclid.js';
import { nameOf } from '../steps/factoring/notation.js';
import { labelOf } from './problem.js';

const MAX_CONFIRMED_DEGREE = 16;
const MAX_BINOMIALS = 4;
function byPrimeValue(f: Poly, t: Translator): Block[] | undefined {
  const overQ = overRationals(f);
  const form = overQ && primitiveForm(overQ);
  const found = form && primeValue(form.primitive);
  if (!found) return undefined;
  const scaled = E.product(E.rational(form.content.inverse()), E.call(nameOf(f), E.integer(found.point)));
  return [
    text(t('irreducible-prime-value', { bound: `${found.bound}`, point: `${found.point}` })),
    formula(tex`${scaled} = ${found.value}`),
  ];
}

function byBinomials(f: Polynomial<bigint>, t: Translator): Block[] | undefined {
  const half = f.degree >> 1;
  if (half > MAX_BINOMIALS) return undefined;
  const [x, p] = [variableTex(f), f.field.characteristic];
  const gcdWith = (g: string): string => applied('gcd', [nameOf(f), g], t);
  const lines = fieldBinomials(f, half).map((remainder, k) => {
    verify(polynomialGcd(f, remainder).degree === 0, 'there is no factor of this degree');
    return chain(gcdWith(tex`${x}^{${p ** BigInt(k + 1)}} - ${x}`), gcdWith(brief(remainder)), '1');
  });
  const binomial = tex`${x}^{${p}^{d}} - ${x}`;
  return [text(t('irreducible-binomials', { binomial, half })), ...lines.map((line) => formula(line))];
}

function byCompletedSquare(f: Polynomial<S.Surd>, t: Translator): Block[] {
  const vertex = S.mul(f.monic().coefficient(1), rational(-1, 2));
  const height = f.evaluate(vertex);
  verify(S.sign(height) === S.sign(f.leading), 'the quadratic keeps its sign');
  const square = E.product(f.field.express(f.leading), E.power(f.linear(vertex).express(), 2));
  const completed = toTex(E.sum(square, f.field.express(height)));
  return [text(t('irreducible-square')), formula(`${labelOf(f)} = ${completed} ${S.sign(height) > 0 ? '>' : '<'} 0`)];
}

/** A second proof that f is irreducible: one that the reader can follow if there is any, else the general algorithm. */
export function confirmIrreducible(f: Poly, ground: Ground, moves: readonly Move[], t: Translator): Block[] {
  if (f.degree < 2 || f.degree > MAX_CONFIRMED_DEGREE) return [];
  if (typeof ground === 'string') return isOverSurds(f) ? byCompletedSquare(f, t) : [];
  const isByHand = moves.every(({ kind }) => !['lifting', 'norm', 'degree-classes'].includes(kind));
  if (ground instanceof Subfield) {
    const canConfirm = isByHand && isOverSurds(f);
    if (canConfirm) verify(splitOverSubfield(f.monic(), ground).length === 1, 'there is no factor');
    return canConfirm ? [text(t('irreducible-confirmed'))] : [];
  }
  if (isByHand) verify(factorize(f, ground).factors[0].factor.degree === f.degree, 'there is no factor');
  const shown = isOverResidues(f) ? isByHand && byBinomials(f, t) : byPrimeValue(f, t);
  return shown || (isByHand ? [text(t('irreducible-confirmed'))] : []);
}
