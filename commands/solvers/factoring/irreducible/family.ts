import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidy } from '../../../../src/algebra/factoring/factorization.js';
import { eisensteinForAll, type FamilyProof, type FamilyTerm } from '../../../../src/algebra/factoring/families.js';
import { zassenhaus } from '../../../../src/algebra/factoring/zassenhaus.js';
import { overRationals } from '../../../../src/algebra/polynomials/coefficients.js';
import { isPrime } from '../../../../src/algebra/primes/primes.js';
import { LIMITS } from '../../../../src/limits.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList } from '../../steps/equations.js';
import { groundTex } from '../../steps/factoring/notation.js';
import { confirmIrreducible } from '../irreducibility-proof.js';
import { type FieldProblem, groundOf, labelOf } from '../problem.js';
import { type FamilyProblem, memberProblem } from './family-problem.js';
import { decide, type Verdict } from './verdict.js';

/** The search for a counterexample ends after a member of this degree. */
const MAX_TRIED_DEGREE = 32;
const MAX_CHECKED_DEGREE = 16;
const MAX_CASES_SHOWN = 4;

interface Case {
  readonly n: number;
  readonly member: FieldProblem;
  readonly verdict: Verdict;
}

const indexTex = ({ family }: FamilyProblem): Tex => toTex(E.letter(family.index));

const rangeTex = (problem: FamilyProblem, least: number): Tex =>
  least === 1 ? tex`${indexTex(problem)} \in \mathbb{N}` : tex`${indexTex(problem)} \ge ${least}`;

/** The members in turn, up to the first that is reducible; `skipped` are no polynomials of positive degree. */
function casesOf(
  problem: FamilyProblem,
  proof: FamilyProof | undefined,
  t: Translator,
): { cases: Case[]; skipped: number[] } {
  const [cases, skipped]: [Case[], number[]] = [[], []];
  for (let n = problem.least; n < (proof?.from ?? LIMITS.testedExponents + 1); n++) {
    // The letter p may stand for primes alone, and a prime refutes the claim either way.
    if (!proof && problem.family.index === 'p' && !isPrime(BigInt(n))) continue;
    const member = memberProblem(problem, n);
    if (member === undefined) {
      skipped.push(n);
      continue;
    }
    const verdict = decide(member.f, groundOf(member), t);
    cases.push({ n, member, verdict });
    if (!verdict.isIrreducible || (!proof && member.f.degree >= MAX_TRIED_DEGREE)) break;
  }
  return { cases, skipped };
}

const caseSteps = (problem: FamilyProblem, { n, member: { f }, verdict }: Case, key: string, t: Translator): Step[] => [
  step(t(key, { value: tex`${indexTex(problem)} = ${n}` }), tex`${labelOf(f)} = ${brief(f)}`),
  ...verdict.steps,
];

function proofSteps(problem: FamilyProblem, proof: FamilyProof, t: Translator): Step[] {
  const { terms, content, prime, isReversed, from } = proof;
  const { expr, variable, index } = problem.family;
  const expressTerm = ({ coefficient, slope, offset }: FamilyTerm): E.Expr => {
    const exponent = slope === 0 ? offset : E.sum(E.product(E.integer(slope), E.letter(index)), E.integer(offset));
    return E.product(E.rational(coefficient), E.power(E.letter(variable), exponent));
  };
  const primitive = E.sum(...terms.map(expressTerm));
  const rewritten = toTex(E.product(E.rational(content), primitive));
  const [top, ...lower] = (isReversed ? terms.toReversed() : terms).map(({ coefficient }) => toTex(coefficient));
  const conditions = [
    tex`${prime} \nmid ${top}`,
    tex`${prime} \mid ${commaList(lower, 12)}`,
    tex`${prime}^{2} \nmid ${lower[lower.length - 1]}`,
  ];
  const range = rangeTex(problem, Math.max(from, problem.least));
  return [
    ...(rewritten === toTex(expr) ? [] : [step(t('irreducible-family-standard'), tex`${expr} = ${rewritten}`)]),
    ...(isReversed ? [step(t('irreducible-family-reversed'))] : []),
    step(t('irreducible-family-eisenstein', { range, prime: `${prime}` }), conditions.join(';\\qquad ')),
  ];
}

/** Tests some of the members that the proof covers without the criterion, and shows one: a quadratic, if there is any. */
function spotCheck(problem: FamilyProblem, { from }: FamilyProof, t: Translator): Block[] {
  const members = [0, 1, 2].flatMap((k) => {
    const n = Math.max(from, problem.least) + k;
    const f = memberProblem(problem, n)?.f;
    const overQ = f && f.degree > 1 && f.degree <= MAX_CHECKED_DEGREE ? overRationals(f) : undefined;
    if (overQ) verify(zassenhaus(tidy(overQ)).factors.length === 1, 'a member has no factor');
    return f && overQ ? [{ n, f }] : [];
  });
  const last = members.findLast(({ f }) => f.degree === 2) ?? members.at(-1);
  if (last === undefined) return [];
  const values = { value: tex`${indexTex(problem)} = ${last.n}`, polynomial: tex`${labelOf(last.f)} = ${last.f}` };
  const shown =
    last.f.degree === 2
      ? decide(last.f, [], t).steps.flatMap((one) => [text(one.text), ...one.blocks])
      : confirmIrreducible(last.f, [], [], t);
  return [text(t('irreducible-family-check', values)), ...shown];
}

/** Proves by Eisenstein's criterion that all the members are irreducible, or finds one that is not. */
export function decideFamily(problem: FamilyProblem, t: Translator): Working {
  const { family, least, over = 'Q', modulus } = problem;
  const proof = over === 'Q' && modulus === undefined ? eisensteinForAll(family) : undefined;
  const { cases, skipped } = casesOf(problem, proof, t);
  const counterexample = cases.find(({ verdict }) => !verdict.isIrreducible);
  const field = counterexample ? groundTex(counterexample.member.f, groundOf(counterexample.member)) : '\\mathbb{Q}';
  const values = { field, range: rangeTex(problem, least) };
  const posed = [formula(toTex(family.expr)), text(t('irreducible-family-problem', values))];

  if (counterexample) {
    const { n, verdict } = counterexample;
    const later = proof ? [text(t('irreducible-family-later', { range: rangeTex(problem, proof.from) }))] : [];
    return {
      problem: posed,
      steps: [
        ...caseSteps(problem, counterexample, 'irreducible-family-counterexample', t),
        ...(proof ? proofSteps(problem, proof, t) : []),
      ],
      answer: [text(t('irreducible-family-no', { field, value: tex`${indexTex(problem)} = ${n}` })), ...later],
      verification: verdict.verification,
      data: { irreducible: false, counterexample: n },
    };
  }
  if (proof === undefined) {
    if (cases.length === 0) throw new Refusal('domain', 'irreducible-no-members', { letter: family.index });
    throw new Refusal('domain', 'irreducible-undecided', { letter: family.index, last: cases[cases.length - 1].n });
  }

  const valuesOf = (list: readonly number[]): Tex => tex`${indexTex(problem)} = ${commaList(list.map(BigInt), 8)}`;
  const unshown = cases.slice(MAX_CASES_SHOWN).map(({ n }) => n);
  const left = skipped.length > 0 ? [text(t('irreducible-family-skipped', { values: valuesOf(skipped) }))] : [];
  return {
    problem: posed,
    steps: [
      ...proofSteps(problem, proof, t),
      ...cases.slice(0, MAX_CASES_SHOWN).flatMap((one) => caseSteps(problem, one, 'irreducible-family-case', t)),
      ...(unshown.length > 0 ? [step(t('irreducible-family-others', { values: valuesOf(unshown) }))] : []),
    ],
    answer: [text(t('irreducible-family-yes', values)), ...left],
    verification: spotCheck(problem, proof, t),
    data: { irreducible: true },
  };
}
