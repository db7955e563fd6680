import { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { surdValue } from '../../../src/algebra/expressions/surd-value.js';
import { factorByHand } from '../../../src/algebra/factoring/by-hand.js';
import { factorInLetters, type LetterFactoring } from '../../../src/algebra/factoring/letters/by-school.js';
import type { WiderField } from '../../../src/algebra/factoring/letters/closure.js';
import { Factorer } from '../../../src/algebra/factoring/letters/irreducibles.js';
import { type Form, type FormPower, isIrreducible } from '../../../src/algebra/factoring/letters/rewriting.js';
import { witnessOf } from '../../../src/algebra/factoring/letters/witness.js';
import { constantOf } from '../../../src/algebra/factoring/multinomials.js';
import { Q } from '../../../src/algebra/fields/rationals.js';
import { Subfield } from '../../../src/algebra/fields/subfield.js';
import { IMAGINARY, join } from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { lettersIn, toPolynomial, totalDegree } from '../../../src/algebra/multinomials/multinomial-values.js';
import { inLetters } from '../../../src/algebra/multinomials/relettering.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import type { Input } from '../../../src/notation/input.js';
import { brief, type Tex, tex } from '../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../src/refusal.js';
import { formula, step, text } from '../../../src/solution/blocks.js';
import { namedField } from '../../../src/solution/ground.js';
import type { Block, Step, Working } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain, commaList } from '../steps/equations.js';
import { factoringSteps } from '../steps/factoring/index.js';
import { groundTex } from '../steps/factoring/notation.js';
import { freeName, type InLetters, readInLetters, workbench } from '../steps/letters/problem.js';
import { letterSteps, productData, productOf } from '../steps/letters/steps.js';
import { multiplyingBack } from '../steps/letters/verification.js';

export interface LettersProblem extends InLetters {
  /** Left out for the field of the coefficients. */
  readonly over?: WiderField;
}

/** Each workbench has a tower of roots of its own, into which a named field must be brought. */
function benchOf(problem: LettersProblem): ReturnType<typeof workbench> & { over?: WiderField } {
  const [bench, { over }] = [workbench(problem), problem];
  const [{ field }] = bench.values;
  const { radicals } = bench.factorer;
  if (over === 'R' && radicals.includes(IMAGINARY)) throw new Refusal('domain', 'not-real');
  if (!(over instanceof Subfield)) return { ...bench, over };
  const named =
    field instanceof SurdField &&
    new Subfield(
      over.written.map((root) => surdValue(root, field)),
      over.written,
    );
  if (named && radicals.every((radical) => named.has(join(Q.zero, Q.one, radical)))) return { ...bench, over: named };
  throw new Refusal('domain', 'letters-named-field');
}

/** Undefined unless there are several letters. Refuses a field that does not hold the coefficients. */
export function readLetters(input: Input, expr: E.Expr): LettersProblem | undefined {
  const given = readInLetters(input, [expr]);
  if (given === undefined) return undefined;
  const over = namedField(input, new Domain([])) ?? input.options.over;
  const problem = { ...given, over: over === 'Q' ? undefined : over };
  const radicals = over ? benchOf(problem).factorer.radicals : [];
  if (over === 'Q' && radicals.length > 0) throw new Refusal('domain', 'not-rational');
  return problem;
}

/** With more factors than this, one line speaks of them all. */
const MAX_PROOFS = 4;

/** Why f is irreducible over the field of the coefficients, where that is short to say. */
function proofSteps(f: Form, factorer: Factorer, field: Tex, t: Translator): Step[] {
  const letters = lettersIn(f);
  if (letters.length === 1) return factoringSteps(factorByHand(toPolynomial(f, letters[0]), factorer.radicals), t);
  const witness = witnessOf(f, factorer);
  if (witness === undefined) return [];
  if (witness.kind === 'linear') return [step(t('letters-irreducible-linear'), brief(f))];
  const others = letters.filter((name) => name !== witness.letter);
  const point = commaList(others.map((name) => tex`${E.letter(name)} = ${witness.point[f.letters.indexOf(name)]}`));
  const line = tex`${brief(f)} \to ${brief(witness.image)} \quad (${point})`;
  return [step(t('letters-irreducible-image', { field }), line)];
}

function irreducibilitySteps(
  { factors, moves }: LetterFactoring,
  factorer: Factorer | undefined,
  field: Tex,
  t: Translator,
): Step[] {
  const settled = moves.flatMap((move) => (factorer && move.kind === 'one-letter' ? move.irreducibles : []));
  const open = factors
    .map(({ factor }) => factor)
    .filter((f) => totalDegree(f) > 1 && !settled.some((g) => g.equals(f)));
  const proofs = open.map((f) => (factorer && open.length <= MAX_PROOFS ? proofSteps(f, factorer, field, t) : []));
  const others = open.filter((_, k) => proofs[k].length === 0).map((f) => brief(f));
  const last = others.length > 0 ? [step(t('letters-irreducible', { count: others.length, field }), ...others)] : [];
  return [...proofs.flat(), ...last];
}

/** With the letters in the opposite order, the algorithm takes other images. */
function confirmIrreducible(f: Form, { radicals }: Factorer, t: Translator): Block[] {
  if (totalDegree(f) === 1) return [];
  const again = attempt(() => new Factorer(radicals).factors(inLetters(f, f.letters.toReversed())));
  if (again instanceof Refusal) return [];
  verify(isIrreducible(again), 'it is irreducible in any order of the letters');
  return [text(t('letters-confirmed'))];
}

/** −(ab − 1)(ab + 1) as (1 − ab)(1 + ab), where the minus is only due to the order of the terms. */
function fromLastTerms(f: Form, factors: readonly FormPower[]): E.Expr[] {
  const termsOf = (g: Form): E.Expr[] => E.termsOf(g.express()).toReversed();
  const endsInMinus = (g: Form): boolean => termsOf(g)[0].kind === 'negation';
  if (termsOf(f).at(-1)?.kind !== 'negation' || endsInMinus(f) || isIrreducible(factors)) return [];
  const turned = factors.map((power) => (endsInMinus(power.factor) ? { ...power, factor: power.factor.neg() } : power));
  const powers = turned.map(({ factor, multiplicity }) => E.power(E.sum(...termsOf(factor)), multiplicity));
  return [E.product(f.field.express(constantOf(f, turned)), ...powers)];
}

export function factorLetters(
  problem: LettersProblem,
  t: Translator,
): { working: Working; field: Tex; isWhole: boolean } {
  const { written } = problem;
  const { values, expand, factorer, over } = benchOf(problem);
  const [f] = values;
  const factoring = factorInLetters(written[0], expand, factorer, over);
  const { factors } = factoring;
  const name = freeName(problem, 'f', 'P', 'F');
  const field = groundTex(new Polynomial(f.field, []), over ?? factorer.radicals);
  const steps = [
    ...letterSteps(factoring.moves, t),
    ...irreducibilitySteps(factoring, over ? undefined : factorer, field, t),
  ];
  const isWhole = isIrreducible(factors);
  const evident = f.isConstant ? 'factor-constant' : isWhole ? 'factor-linear' : 'letters-factored';
  const working = {
    problem: [formula(tex`${name} = ${written[0]}`), text(t('factor-problem', { field }))],
    steps: steps.length > 0 ? steps : [step(t(evident))],
    answer: [
      formula(chain(name, productOf(f, factors), ...fromLastTerms(f, factors))),
      ...(isWhole ? [text(t('irreducible-yes', { field }))] : []),
    ],
    verification: [
      ...multiplyingBack(f, factors, t),
      ...(isWhole ? confirmIrreducible(factors[0].factor, factorer, t) : []),
    ],
    data: productData(f, factors),
  };
  return { working, field, isWhole };
}
