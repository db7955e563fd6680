import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorByHand } from '../../../../src/algebra/factoring/by-hand.js';
import { factorInLetters, type LetterFactoring } from '../../../../src/algebra/factoring/letters/by-school.js';
import { Factorer } from '../../../../src/algebra/factoring/letters/irreducibles.js';
import type { Form } from '../../../../src/algebra/factoring/letters/rewriting.js';
import { witnessOf } from '../../../../src/algebra/factoring/letters/witness.js';
import { IMAGINARY } from '../../../../src/algebra/fields/surd.js';
import {
  inLetters,
  lettersIn,
  toPolynomial,
  totalDegree,
} from '../../../../src/algebra/multinomials/multinomial-values.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { Input } from '../../../../src/notation/input.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList } from '../../steps/equations.js';
import { factoringSteps } from '../../steps/factoring/index.js';
import { groundTex } from '../../steps/factoring/notation.js';
import { freeName, type InLetters, readInLetters, workbench } from '../../steps/letters/problem.js';
import { letterSteps, productData, productOf } from '../../steps/letters/steps.js';
import { multiplyingBack } from '../../steps/letters/verification.js';

export interface LettersProblem extends InLetters {
  /** Left out for the field of the coefficients. */
  readonly over?: 'R' | 'C';
}

/** Undefined unless there are several letters. Refuses a field that does not hold the coefficients. */
export function readLetters(input: Input, expr: E.Expr): LettersProblem | undefined {
  const problem = readInLetters(input, [expr]);
  if (problem === undefined) return undefined;
  const { options } = input;
  if ('extension' in options && options.extension) throw new Refusal('domain', 'letters-named-field');
  const { over } = options;
  const radicals = over === 'Q' || over === 'R' ? workbench(problem).factorer.radicals : [];
  if (over === 'Q' && radicals.length > 0) throw new Refusal('domain', 'not-rational');
  if (radicals.includes(IMAGINARY)) throw new Refusal('domain', 'not-real');
  return { ...problem, over: over === 'Q' ? undefined : over };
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
  verify(again.length === 1 && again[0].multiplicity === 1, 'it is irreducible in any order of the letters');
  return [text(t('letters-confirmed'))];
}

export function factorLetters(problem: LettersProblem, t: Translator): Working {
  const { written, over } = problem;
  const { values, expand, factorer } = workbench(problem);
  const [f] = values;
  const factoring = factorInLetters(written[0], expand, factorer, over);
  const { factors } = factoring;
  const name = freeName(problem, 'f', 'P', 'F');
  const field = groundTex(new Polynomial(f.field, []), over ?? factorer.radicals);
  const steps = [
    ...letterSteps(factoring.moves, t),
    ...irreducibilitySteps(factoring, over ? undefined : factorer, field, t),
  ];
  const isIrreducible = factors.length === 1 && factors[0].multiplicity === 1;
  const evident = f.isConstant ? 'factor-constant' : isIrreducible ? 'factor-linear' : 'letters-factored';
  return {
    problem: [formula(tex`${name} = ${written[0]}`), text(t('factor-problem', { field }))],
    steps: steps.length > 0 ? steps : [step(t(evident))],
    answer: [
      formula(tex`${name} = ${productOf(f, factors)}`),
      ...(isIrreducible ? [text(t('irreducible-yes', { field }))] : []),
    ],
    verification: [
      ...multiplyingBack(f, factors, t),
      ...(isIrreducible ? confirmIrreducible(factors[0].factor, factorer, t) : []),
    ],
    data: productData(f, factors),
  };
}
