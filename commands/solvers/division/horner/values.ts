import { horner } from '../../../../src/algebra/division/horner.js';
import { powerMod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, variableTex } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { givenPolynomials } from '../operands.js';
import { substitution } from '../point.js';

const MAX_ROWS = 13;
const OPENING_ROWS = 5;

/** f(0), …, f(p − 1). */
export function tableOfValues(f: Polynomial<bigint>, t: Translator): Working {
  const p = f.field.characteristic;
  const points = residuesModulo(p);
  const values = points.map((point) => f.evaluate(point));
  const terms = f.terms();
  const byPowers = (point: bigint): bigint =>
    terms.reduce((sum, [k, c]) => sum + c * powerMod(point, BigInt(k), p), 0n) % p;
  verify(
    points.every((point, k) => byPowers(point) === values[k]),
    'the values are those that substitution gives',
  );

  const rows = points.slice(0, p > MAX_ROWS ? OPENING_ROWS : MAX_ROWS).map((point) => horner(f, point));
  const roots = points.filter((_, k) => values[k] === 0n);
  const sample = p > 2n ? 2 : 1;
  return {
    problem: [...givenPolynomials([f], t, ['f']), text(t('horner-values-problem', { variable: variableTex(f) }))],
    steps: [
      step(t('horner-values', { modulus: String(p) }), hornerTable(f, rows)),
      ...(rows.length < p ? [step(t('horner-values-rest'))] : []),
      roots.length === 0 ? step(t('horner-values-no-roots')) : step(t('horner-values-roots'), commaList(roots)),
    ],
    answer: [formula(values.map((value, k) => `f(${k}) = ${value}`).join(', \\quad '))],
    verification: [formula(substitution('f', f, points[sample], values[sample]))],
    data: { values: values.map(String) },
  };
}
