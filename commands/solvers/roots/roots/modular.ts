import { divideOutRoot, horner } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import type { ResiduePolynomial } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { rootsModulo } from '../../../../src/algebra/roots/modular.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { applied } from '../../steps/euclid.js';
import { hornerTable } from '../../steps/horner.js';
import { rootLine, rootName } from './root-lines.js';
import { substitution } from './verification.js';

/** Up to this modulus one simply tries every residue. */
const MAX_TRIED = 23n;
const MAX_ROWS = 24;
const MAX_CHECKED = 4;

/** The roots of f over Z_p. */
export function solveModulo(f: ResiduePolynomial, t: Translator): Omit<Working, 'problem'> {
  const p = f.field.characteristic;
  const { distinct, values } = rootsModulo(f);
  let rest: Polynomial<bigint> = f;
  const divisions = values.map((value) => {
    const division = divideOutRoot(rest, value);
    rest = division.rest;
    return division;
  });
  verify(
    divisions.every(({ multiplicity }) => multiplicity > 0),
    'f vanishes at each root',
  );

  const x = E.letter(f.variable);
  const all = tex`${x}^{${p}} - ${x}`;
  const common = `${applied('gcd', [brief(f), all], t)} = ${brief(distinct)}`;

  const steps: Step[] = [];
  if (f.degree === 0) steps.push(step(t('roots-constant', { value: toTex(f) })));
  else if (p <= MAX_TRIED) {
    const trials = residuesModulo(p).map((c) => horner(f, c));
    verify(trials.filter(({ value }) => value === 0n).length === values.length, 'no other residue is a root');
    steps.push(step(t('roots-mod-try', { modulus: String(p) }), hornerTable(f, trials, 'roots')));
  } else {
    const linear = values.map((value) => E.difference(x, E.integer(value)));
    const split = values.length > 1 && values.length <= MAX_ROWS ? tex` = ${E.product(...linear)}` : '';
    steps.push(step(t('roots-mod-gcd', { all }), common + split));
  }
  const rows = divisions.flatMap((division) => division.rows);
  if (values.length > 0 && f.degree > 1) {
    steps.push(
      step(t('roots-mod-multiplicities'), ...(rows.length <= MAX_ROWS ? [hornerTable(f, rows, 'roots')] : [])),
    );
  }

  const lines = values.map((value, k) =>
    rootLine(`${rootName(f.variable, k, values.length)} = ${value}`, divisions[k].multiplicity, t),
  );
  const isTriedInVain = values.length === 0 && f.degree > 0 && p <= MAX_TRIED;
  const substitutions = values
    .slice(0, MAX_CHECKED)
    .map((value) => formula(tex`${substitution(f, E.integer(value))} \equiv 0 \pmod{${p}}`));
  return {
    steps,
    answer: lines.length > 0 ? lines : [text(t('roots-none', { over: 'C' }))],
    verification: isTriedInVain ? [text(t('roots-mod-check-none', { all })), formula(common)] : substitutions,
    data: { roots: values.map((value, k) => ({ value: String(value), multiplicity: divisions[k].multiplicity })) },
  };
}
