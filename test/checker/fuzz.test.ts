import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkWorking } from '../../commands/solvers/checking/judging.js';
import { taskSolvers } from '../../commands/solvers/task-solvers.js';
import { plain } from '../../src/notation/plain.js';
import { proseToText } from '../../src/solution/text-view.js';
import { FIELDS, nonZeroPolynomials } from '../support/generators.js';

const RUNS = 20 * Number(process.env.RUNS ?? 60);

const atoms = fc.constantFrom(
  ..."0 1 2 3 7 0.5 1.41 x x x y t z a b A B f g q r u v D x1 x2 i pi sqrt2 cbrt2 f' (x-1) 9^9^9 x^4999".split(' '),
);
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    atoms,
    fc.tuple(tie('expression'), fc.constantFrom(...'+-*/±'), tie('expression')).map((parts) => parts.join(' ')),
    fc
      .tuple(tie('expression'), fc.constantFrom('2', '3', '-1', '0', '(1/2)'))
      .map(([base, power]) => `(${base})^${power}`),
    fc
      .tuple(fc.constantFrom(..."f g f' sqrt cos abs arg deg conj D Re gcd".split(' ')), tie('expression'))
      .map(([name, inner]) => `${name}(${inner})`),
    fc
      .tuple(fc.constantFrom('', 'gcd', 'lcm', 'Res', 'f'), tie('expression'), tie('expression'))
      .map(([name, a, b]) => `${name}(${a}; ${b})`),
  ),
}));
const joints = fc.constantFrom(...'= = = = = = ≡ ≈ ≠ < ≤ | ∈ , ; ⇒ : или'.split(' '), '(кратность 2),');
const openings = fc.constantFrom('', '', '', '', '= ', 'Ответ: ', 'при ', 'остаток ', '1) ', 'x = ', 'f = ', 'да, ');
const endings = fc.constantFrom('', '', '', '', ' = 0', ' mod 5', ' (mod 6)', ' mod 1', ' =', ' не корень', ' over R');
const statements = fc
  .tuple(openings, expression, fc.array(fc.tuple(joints, expression), { maxLength: 2 }), endings)
  .map(([opening, first, rest, ending]) => `${opening}${[first, ...rest.flat()].join(' ')}${ending}`);
const noise = fc.string({ unit: fc.constantFrom(...'x1 2=+-^/(){}[],;.:|±≡$\\\'"%&#_¤∅😔яf'), maxLength: 14 });
const tasks = fc.option(fc.constantFrom(...taskSolvers.solvers.flatMap(({ examples }) => examples)), {
  nil: undefined,
  freq: 3,
});

test('any lines get a report, in words, and no wrong line is called right, nor an unchecked one with no task', () => {
  const lines = fc.array(fc.oneof({ arbitrary: statements, weight: 5 }, { arbitrary: noise, weight: 1 }), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(tasks, lines, fc.constantFrom('en', 'ru'), (task, typed, language) => {
      const report = checkWorking(task, typed, language);
      expect(report.lines).toHaveLength(typed.length);
      expect(proseToText(report.explanation)).not.toMatch(/^$|undefined|\[object|NaN|masked/);
      const isSound = report.lines.every(({ status }) => ['right', 'words', task && 'unchecked'].includes(status));
      if (!isSound) expect(['wrong', 'unreadable']).toContain(report.verdict);
    }),
    { numRuns: RUNS },
  );
});

test.each(FIELDS)('a product multiplied out passes over $name, and fails with a term added', (domain) => {
  const polynomials = nonZeroPolynomials(domain, 3).filter((f) => f.degree > 0);
  fc.assert(
    fc.property(polynomials, polynomials, fc.nat(3), (f, g, power) => {
      const lineOf = (product) => [`(${plain(f)})(${plain(g)})${domain.suffix}`, `= ${plain(product)}`];
      expect(checkWorking(undefined, lineOf(f.mul(g)), 'en').verdict).toBe('right');
      const spoiled = f.mul(g).add(f.monomial(f.field.one, power));
      expect(checkWorking(undefined, lineOf(spoiled), 'en').line).toBe(2);
    }),
    { numRuns: 15 },
  );
});
