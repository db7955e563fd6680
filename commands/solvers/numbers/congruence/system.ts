import * as E from '../../../../src/algebra/expressions/expression.js';
import { mod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo, solveLinearCongruence } from '../../../../src/algebra/modular/congruence.js';
import {
  areCoprime,
  chineseRemainder,
  intersection,
  type ResidueClass,
  type ResidueClasses,
  type Substitution,
  substitutions,
} from '../../../../src/algebra/modular/systems.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { step, table, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Context, Translator } from '../../../../src/solution/solver.js';
import { chain, system } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { inverseSteps } from '../inverse-step.js';
import { briefNumber, congruent, progression } from '../writing.js';
import {
  type Congruence,
  checkListable,
  classesTex,
  commonModulus,
  difference,
  linear,
  MAX_TRIAL_WORK,
  statement,
} from './problem.js';
import { familiesTex, linearValues, type Solved, solveByTrial } from './single.js';
import { contradiction, substitutionCheck } from './verification.js';

/** Solutions, and the steps that lead to them. */
interface Found extends ResidueClasses {
  readonly steps: readonly Step[];
}

/** Up to this modulus an inverse needs no steps of its own. */
const MAX_EVIDENT_MODULUS = 20n;
const MAX_WORKED_CONGRUENCES = 8;
const MAX_TABLE_SIDE = 8;

/** Solves ax ≡ b (mod m), where a and b are residues, down to one class. */
function solveForClass(a: bigint, x: Tex, b: bigint, m: bigint, t: Translator): Found {
  const { divisor, reduced } = solveLinearCongruence(a, b, m);
  const values = linearValues(a, b, m, t);
  if (reduced === undefined)
    return {
      steps: [step(t(a === 0n ? 'congruence-never' : 'congruence-indivisible', values))],
      residues: [],
      modulus: m,
    };
  const { inverse, solution, modulus } = reduced;
  const found = { residues: [solution], modulus };
  if (a === 0n) return { ...found, steps: [step(t('congruence-system-always', { x }))] };
  const steps: Step[] = [];
  if (divisor > 1n)
    steps.push(step(t('congruence-system-divide', values), briefNumber(linear(reduced.a, x, reduced.b, modulus))));
  if (reduced.a === 1n) return { ...found, steps };
  const product = briefNumber(congruent([x, tex`${inverse} \cdot ${reduced.b}`, solution], modulus));
  if (modulus > MAX_EVIDENT_MODULUS)
    steps.push(...inverseSteps(reduced.a, inverse, modulus, t), step(t('congruence-multiply'), product));
  else {
    const unit = congruent([tex`${reduced.a} \cdot ${inverse}`, 1n], modulus);
    steps.push(step(t('congruence-system-multiply', { inverse: `${inverse}`, unit }), product));
  }
  return { ...found, steps };
}

/** Brings the k-th congruence to the form x ≡ … */
function solveAlone(given: Congruence, k: number, t: Translator): Found {
  const { modulus } = given;
  const x = toTex(E.letter(given.variable));
  const f = difference(given);
  const opening = (...lines: Tex[]): Step =>
    step(t('congruence-system-alone', { number: k + 1 }), ...[...new Set(lines)].map(briefNumber));
  if (f.length > 2) {
    const { steps, solutions: residues } = solveByTrial(given, f, t);
    const end = residues.length > 0 ? [step(t('congruence-system-found'), classesTex(x, { residues, modulus }))] : [];
    return { steps: [opening(statement(given)), ...steps, ...end], residues, modulus };
  }
  const [a, b] = [f[1] ?? 0n, mod(-(f[0] ?? 0n), modulus)];
  const { steps, ...found } = solveForClass(a, x, b, modulus, t);
  const tidy = linear(a, x, b, modulus);
  const isReady = steps.length === 0 && tidy === statement(given);
  return { ...found, steps: isReady ? [] : [opening(statement(given), tidy), ...steps] };
}

function substitutionSteps(stage: Substitution, k: number, x: Tex, t: Translator): Step[] {
  const { known, next, a, b, reduced, common } = stage;
  const [own, fresh] = [k + 1, k + 2].map((index) => E.letter(`${x === 't' ? 'k' : 't'}${index}`));
  const given = progression(known.residue, known.modulus, own);
  const values = { family: briefNumber(tex`${x} = ${given}`), number: k + 2, t: toTex(own) };
  const lines = [tex`${given} \equiv ${next.residue} \pmod{${next.modulus}}`, linear(a, toTex(own), b, next.modulus)];
  const steps = [
    step(
      t(k === 0 ? 'congruence-system-first' : 'congruence-system-next', values),
      ...[...new Set(lines)].map(briefNumber),
    ),
    ...solveForClass(a, toTex(own), b, next.modulus, t).steps,
  ];
  if (!reduced || !common) return steps;
  const value = progression(reduced.solution, reduced.modulus, fresh);
  const back = chain(
    x,
    progression(known.residue, known.modulus, value),
    progression(common.residue, common.modulus, fresh),
  );
  return [
    ...steps,
    step(t('congruence-system-back', { value: briefNumber(tex`${own} = ${value}`) }), briefNumber(back)),
  ];
}

function bySubstitution(classes: readonly ResidueClass[], x: Tex, t: Translator): Found {
  const trace = substitutions(classes);
  const { common, known } = trace[trace.length - 1];
  return {
    steps: trace.flatMap((stage, k) => substitutionSteps(stage, k, x, t)),
    residues: common ? [common.residue] : [],
    modulus: (common ?? known).modulus,
  };
}

function byFormula(classes: readonly ResidueClass[], x: Tex, t: Translator): Found {
  const { terms, sum, residue, modulus } = chineseRemainder(classes);
  const rows = terms.map((one) => [one.residue, one.modulus, one.cofactor, one.cofactor % one.modulus, one.inverse]);
  const products = terms.map((one) => tex`${one.residue} \cdot ${one.cofactor} \cdot ${one.inverse}`);
  const inverses = terms
    .filter((one) => one.modulus > MAX_EVIDENT_MODULUS && one.inverse > 1n)
    .flatMap((one) => inverseSteps(one.cofactor % one.modulus, one.inverse, one.modulus, t));
  const steps = [
    step(t('congruence-crt'), briefNumber(`M = ${terms.map((one) => one.modulus).join(' \\cdot ')} = ${modulus}`)),
    step(
      t('congruence-crt-table', { x }),
      table([['a_i', 'm_i', 'M_i', 'r_i', "M_i'"], ...rows.map((row) => row.map(briefNumber))], { headerRows: 1 }),
    ),
    ...inverses,
    step(
      t('congruence-crt-sum'),
      briefNumber(`${products.join(' + ')} = ${sum}`),
      briefNumber(congruent([x, sum, residue], modulus)),
    ),
  ];
  return { steps, residues: [residue], modulus };
}

/** Where a congruence has several classes of solutions, each is paired with each class of the others. */
function byPairs([first, ...others]: readonly ResidueClasses[], x: Tex, t: Translator): Found {
  const steps: Step[] = [];
  let known = first;
  for (const [k, next] of others.entries()) {
    const common = intersection(known, next, checkListable);
    const moduli = { first: briefNumber(known.modulus), second: briefNumber(next.modulus) };
    const cell = (r: bigint, s: bigint): Tex =>
      briefNumber(common.residues.find((c) => c % known.modulus === r && c % next.modulus === s) ?? '-');
    const rows = (): Tex[][] => [
      ['', ...next.residues.map(briefNumber)],
      ...known.residues.map((r) => [briefNumber(r), ...next.residues.map((s) => cell(r, s))]),
    ];
    const isSmall = [known, next].every(({ residues }) => residues.length <= MAX_TABLE_SIDE);
    steps.push(
      step(
        t('congruence-system-pairs', { ...moduli, number: k + 2, lcm: briefNumber(common.modulus) }),
        ...(isSmall ? [table(rows(), { headerRows: 1, headerColumns: 1 })] : []),
        common.residues.length > 0 ? classesTex(x, common) : text(t('congruence-system-no-pair')),
      ),
    );
    known = common;
    if (known.residues.length === 0) break;
  }
  return { ...known, steps };
}

/** The solutions of each congruence by itself, up to the first that has none. */
function solveEach(given: readonly Congruence[], t: Translator): Found[] {
  const trials = given.map((one) => {
    const { length } = difference(one);
    return length > 2 ? one.modulus * BigInt(length) : 0n;
  });
  if (trials.reduce((a, b) => a + b) > MAX_TRIAL_WORK) throw new Refusal('limit', 'congruence-trials');
  const parts: Found[] = [];
  for (const [k, one] of given.entries()) if (parts.at(-1)?.residues.length !== 0) parts.push(solveAlone(one, k, t));
  return parts;
}

/** Lists classes by a multiple of their modulus. */
function lifted(found: Found, modulus: bigint, x: Tex, t: Translator): Solved {
  const { residues } = found;
  const count = residues.length === 0 ? 0n : modulus / found.modulus;
  checkListable(count * BigInt(residues.length), modulus);
  const solutions = residuesModulo(count).flatMap((k) => residues.map((residue) => residue + k * found.modulus));
  const general = residues.length === 1 ? congruent([x, residues[0]], found.modulus) : undefined;
  if (count <= 1n) return { steps: found.steps, solutions, general };
  const lift = step(t('congruence-system-lift', { m: briefNumber(modulus) }), familiesTex(x, found, count));
  return { steps: [...found.steps, lift], solutions, general };
}

export function solveSystem(
  given: readonly Congruence[],
  { t, method }: Context,
): Solved & Pick<Working, 'verification' | 'methods'> {
  const x = toTex(E.letter(given[0].variable));
  const parts = solveEach(given, t);
  const steps = parts.flatMap((part) => part.steps);
  if (parts.some(({ residues }) => residues.length === 0)) {
    const end = step(t('congruence-system-unsolvable', { number: parts.length }));
    return { steps: [...steps, end], solutions: [], verification: substitutionCheck(given, [], t) };
  }
  if (steps.length > 0)
    steps.push(step(t('congruence-system-reduced'), ...system(parts.map((part) => classesTex(x, part)))));

  const classes = parts.map(({ residues: [residue], modulus }) => ({ residue, modulus }));
  const areSingle = parts.every(({ residues }) => residues.length === 1);
  const hasFormula = areSingle && areCoprime(classes.map(({ modulus }) => modulus));
  const methods = methodsFrom(method, hasFormula ? ['substitution', 'crt'] : ['substitution']);
  const found = areSingle ? (methods[0] === 'crt' ? byFormula : bySubstitution)(classes, x, t) : byPairs(parts, x, t);
  const isLong = given.length > MAX_WORKED_CONGRUENCES && methods[0] !== 'crt';
  const end = found.residues.length > 0 ? [classesTex(x, found)] : [];
  steps.push(...(isLong ? [step(t('congruence-system-long'), ...end)] : found.steps));
  const solved = lifted({ ...found, steps }, commonModulus(given), x, t);
  const isClash = areSingle && solved.solutions.length === 0;
  const verification = isClash ? contradiction(parts, x, t) : substitutionCheck(given, solved.solutions, t);
  return { ...solved, verification, methods };
}
