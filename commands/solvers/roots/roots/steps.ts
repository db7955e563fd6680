import { expressFactorization, factorizationOf } from '../../../../src/algebra/factoring/factorization.js';
import { splits } from '../../../../src/algebra/factoring/moves.js';
import type { RootSearch } from '../../../../src/algebra/factoring/rational-roots.js';
import { ComplexBall } from '../../../../src/algebra/numeric/complex-ball.js';
import type { Derivation, Numeric, Product, RationalRoots } from '../../../../src/algebra/roots/derivation.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { factoringSteps } from '../../steps/factoring/index.js';
import { hornerTable } from '../../steps/horner.js';
import { candidatesTex, rationalRootSteps } from '../../steps/rational-roots.js';
import { cardanoSteps, trigonometricSteps } from './cubic-steps.js';
import { binomialSteps, equationOf, linearSteps, quadraticSteps } from './elementary-steps.js';
import { knownRootSteps } from './known-steps.js';
import type { Listing } from './listing.js';
import { eulerSteps, ferrariSteps, generalFerrariSteps, undeterminedQuarticSteps } from './quartic-steps.js';
import { powerSteps, reciprocalSteps, shiftSteps } from './substitution-steps.js';

/** With more factors than this, the steps for each would bury the answer. */
const MAX_FACTORS_WORKED = 8;
const MAX_CANDIDATES_NAMED = 24;

function productSteps(product: Product, listing: Listing): Step[] {
  const { t } = listing;
  const { f, reason, factors, byHand, known } = product;
  const powers = factors.map(({ solution, multiplicity }) => ({ factor: solution.f, multiplicity }));
  const factored = tex`${expressFactorization(factorizationOf(f, powers), f)} = 0`;
  const solutions = factors.map(({ solution }) => solution);
  if (known) {
    const [rest] = solutions.slice(known.length);
    const found = listing.list(product, product.roots.slice(0, known.length));
    const summary = rest ? t('roots-found-so-far', { rest: equationOf(rest) }) : t('roots-known-all');
    return [...knownRootSteps(f, known, t), step(summary, ...found), ...(rest ? listing.steps(rest) : [])];
  }
  if (reason === 'common-factor') {
    const [zero, ...rest] = solutions;
    const { multiplicity } = factors[0];
    const opening =
      rest.length > 0 ? t('roots-common-factor', { multiplicity }) : t('roots-monomial', { multiplicity });
    return [step(opening, factored, ...listing.list(zero)), ...rest.flatMap((solution) => listing.steps(solution))];
  }
  const isRepeated = factors.some(({ multiplicity }) => multiplicity > 1);
  const splitting = byHand ? factoringSteps({ ...byHand, moves: byHand.moves.filter(splits) }, t) : [];
  const opening = [...splitting, step(t(isRepeated ? 'roots-factor-repeated' : 'roots-factor'), factored)];
  if (factors.length > MAX_FACTORS_WORKED) return [...opening, step(t('roots-many-factors'))];
  return [...opening, ...solutions.flatMap((solution) => listing.steps(solution))];
}

/** A search that finds nothing is only a prelude to another method, so it gets one line. */
function fruitlessSearch({ candidates }: RootSearch, t: Translator): Step {
  if (!candidates || candidates.values.length > MAX_CANDIDATES_NAMED) return step(t('roots-no-rational'));
  return step(t('roots-no-candidate', { candidates: candidatesTex(candidates) }));
}

/** The search in an auxiliary equation is a side issue, so only the trials that succeed are shown. */
function searchSteps(search: RootSearch, { t, given }: Listing): Step[] {
  const rows = search.rows.filter(({ value }) => value.n === 0n);
  if (given || rows.length === 0) return rationalRootSteps(search, t, given && { f: given, isNamed: false });
  return [
    step(t('roots-by-trial', { equation: `${brief(search.whole)} = 0` }), hornerTable(search.whole, rows, 'roots')),
  ];
}

function rationalSteps(derivation: RationalRoots, listing: Listing): Step[] {
  const { t } = listing;
  const { search, rest, roots } = derivation;
  const found = roots.slice(0, search.roots.length);
  if (rest && found.length === 0) return [fruitlessSearch(search, t), ...listing.steps(rest)];
  const summary = rest ? t('roots-found-so-far', { rest: equationOf(rest) }) : t('roots-found');
  return [
    ...searchSteps(search, listing),
    found.length > 0 ? step(summary, ...listing.list(derivation, found)) : step(t('roots-no-rational')),
    ...(rest ? listing.steps(rest) : []),
  ];
}

function numericSteps({ f, roots }: Numeric, { t }: Listing): Step[] {
  const real = roots.filter(({ value }) => value instanceof ComplexBall && value.im.isZero).length;
  return [
    step(t('roots-numeric', { polynomial: brief(f), degree: f.degree })),
    step(t('roots-numeric-proof', { degree: f.degree, real }), tex`R = ${f.degree} \left|\frac{g(z)}{g'(z)}\right|`),
  ];
}

export function stepsOf(derivation: Derivation, listing: Listing): Step[] {
  switch (derivation.kind) {
    case 'constant':
      return [step(listing.t('roots-constant', { value: toTex(derivation.f) }))];
    case 'linear':
      return linearSteps(derivation, listing);
    case 'quadratic':
      return quadraticSteps(derivation, listing);
    case 'binomial':
      return binomialSteps(derivation, listing);
    case 'cardano':
      return cardanoSteps(derivation, listing);
    case 'trig':
      return trigonometricSteps(derivation, listing);
    case 'ferrari':
      return ferrariSteps(derivation, listing);
    case 'general-ferrari':
      return generalFerrariSteps(derivation, listing);
    case 'euler':
      return eulerSteps(derivation, listing);
    case 'undetermined':
      return undeterminedQuarticSteps(derivation, listing);
    case 'shift':
      return shiftSteps(derivation, listing);
    case 'power':
      return powerSteps(derivation, listing);
    case 'reciprocal':
      return reciprocalSteps(derivation, listing);
    case 'product':
      return productSteps(derivation, listing);
    case 'rational':
      return rationalSteps(derivation, listing);
    case 'numeric':
      return numericSteps(derivation, listing);
  }
}
