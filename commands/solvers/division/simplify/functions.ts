import { Remainders } from '../../../../src/algebra/division/remainders.js';
import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import { leastOfFunction, withLoweredExponents } from '../../../../src/algebra/polynomials/functions.js';
import { isPrime } from '../../../../src/algebra/primes/primes.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';

/** One polynomial to lower, or two to compare, as functions on Z_p. */
export interface Functions {
  readonly functions: readonly E.Expr[];
  readonly p: bigint;
}

const AS_FUNCTIONS = /(?<!\p{L})(?:as\s+(?:an?\s+)?functions?|как\s+функци[яиюй])(?!\p{L})/iu;

/** For a larger modulus the table has only its first residues. */
const MAX_COLUMNS = 13n;
const OPENING_COLUMNS = 7n;
const NAMES = ['f', 'g'];

/** Undefined unless the message says `as a function`. */
export function readFunctions(input: Input): Functions | undefined {
  if (!AS_FUNCTIONS.test(input.message)) return undefined;
  const rest = input.respelled(input.message.replace(AS_FUNCTIONS, (words) => ' '.repeat(words.length)));
  const sides = rest
    .equations({ min: 1, max: 2 })
    .flatMap(({ left, right }) => (right.at === undefined ? [left] : [left, right]));
  if (sides.length > 2) throw new Refusal('syntax', 'too-many-arguments', { expected: 2 }, sides[2].at);
  const p = rest.options.modulus;
  if (p !== undefined && String(p).length > LIMITS.modulusDigits)
    throw new Refusal('limit', 'modulus-digits', { limit: LIMITS.modulusDigits });
  if (p === undefined || !isPrime(p)) throw new Refusal('domain', 'simplify-function-modulus');
  const { variable } = rest.domain(sides.map((side) => withLoweredExponents(side, p)));
  const below = sides.flatMap(divisorsIn).find((divisor) => E.lettersOf(divisor).length > 0);
  if (below) throw new Refusal('domain', 'not-polynomial', { variable }, below.at);
  return { functions: sides, p };
}

export function asFunctions({ functions, p }: Functions, t: Translator): Working {
  const lowered = functions.map((f) => withLoweredExponents(f, p));
  const domain = new Domain(lowered, { modulus: p });
  const x = E.letter(domain.variable);
  const expanded = lowered.map((f) => domain.polynomial(f));
  const least = expanded.map(leastOfFunction);
  const lines = functions.map((f, k) =>
    [f, lowered[k], expanded[k], withLoweredExponents(expanded[k].express(), p), least[k]]
      .map((form) => brief(form))
      .filter((form, j, all) => all.indexOf(form) === j),
  );

  const points = residuesModulo(p > MAX_COLUMNS ? OPENING_COLUMNS : p);
  const values = functions.map((f) =>
    points.map((a) => new Remainders(domain, least[0].linear(a)).of(f).coefficient(0)),
  );
  verify(
    least.every((f, k) => points.every((a, j) => f.evaluate(a) === values[k][j])),
    'the values are the same',
  );
  const rows = functions.flatMap((_, k) => [
    [tex`${NAMES[k]}(${x})`, ...values[k].map(String)],
    ...(functions.length === 1 ? [[tex`r(${x})`, ...points.map((a) => String(least[k].evaluate(a)))]] : []),
  ]);

  const isPair = functions.length === 2;
  const equal = isPair && least[0].equals(least[1]);
  const isLowered = functions.some((f, k) => plain(f) !== plain(lowered[k]) || !expanded[k].equals(least[k]));
  const sizes = { p: `${p}`, less: `${p - 1n}`, rule: tex`${x}^{${p}} = ${x}` };
  return {
    problem: [
      ...functions.map((f, k) => formula(tex`${NAMES[k]}(${x}) = ${f}`)),
      ...moduloNote(domain.field, t),
      text(t(isPair ? 'simplify-functions-problem' : 'simplify-function-problem', sizes)),
    ],
    steps: [
      step(
        t(isLowered ? 'simplify-fermat' : 'simplify-no-lowering', sizes),
        ...lines.map((forms, k) => tex`${NAMES[k]}(${x}) = ${forms.join(' = ')}`),
      ),
      step(t(isPair ? (equal ? 'simplify-same-least' : 'simplify-other-least') : 'simplify-only-least', sizes)),
    ],
    answer: [
      isPair
        ? text(t('simplify-equal-functions', { verdict: equal ? 'yes' : 'no' }))
        : formula(definition('r', least[0])),
    ],
    verification: [
      text(t(points.length < p ? 'simplify-table-part' : 'simplify-table')),
      table([[tex`${x}`, ...points.map(String)], ...rows], { headerRows: 1, headerColumns: 1 }),
    ],
    data: { ...(isPair ? { equal, values: least.map((f) => plain(f)) } : { value: plain(least[0]) }), modulus: `${p}` },
  };
}
