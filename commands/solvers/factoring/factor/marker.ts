import * as E from '../../../../src/algebra/expressions/expression.js';
import { isPrime } from '../../../../src/algebra/primes/primes.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { IRREDUCIBLE } from '../../../../src/checker/answers/properties.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { asserts } from '../../../../src/checker/answers/words.js';
import { fault, type Note, note, type Outcome, outcomeOf, RIGHT } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { divides } from '../../../../src/checker/values/comparison.js';
import { type Factor, factorsOf } from '../../../../src/checker/values/forms.js';
import { integerOf } from '../../../../src/checker/values/functions.js';
import { EXTENSION } from '../../../../src/notation/options.js';
import { brief } from '../../../../src/notation/tex.js';
import { attempt } from '../../../../src/refusal.js';
import { hasCubeRoots } from '../../steps/factoring/rounding.js';
import { expectedFactors, PRODUCT_NAMES, polynomialFactors, productFault } from '../stated-factors.js';
import { lettersForm } from './letters-form.js';

const UNFACTORABLE = new RegExp(`${IRREDUCIBLE.affirms.source}|не раскладывается( на множители)?|does not factor`, 'u');
const countOf = (factors: readonly Factor[]): number => factors.reduce((count, { exponent }) => count + exponent, 0);

function primeFactorForm(value: E.Expr): Note | undefined {
  for (const { base, exponent } of factorsOf(value)) {
    const n = base.kind === 'sum' || exponent < 0 ? undefined : integerOf(base);
    if (n === undefined) return note('not-product');
    if (n > 1n && !isPrime(n)) return note('composite-factor', { factor: `${n}` });
  }
  return undefined;
}

/** Where the roots lie past the fields of the checker, a true product is judged by how many factors it has. */
function countedForm(factors: readonly Factor[], task: Task): Note | undefined {
  if (countOf(factors) < countOf(expectedFactors(task))) return note('not-fully-factored');
  const complex = factors.find(({ base }) => task.input.options.over === 'R' && E.nodesOf(base).some(E.isI));
  return complex && note('factor-outside-field', { factor: brief(complex.base) });
}

function factorForm(value: E.Expr, task: Task): Note | undefined {
  if (task.letters.length > 1) return lettersForm(value, task);
  const factors = polynomialFactors(value, task);
  if (factors === undefined) return note('not-polynomial-factor');
  const expected = expectedFactors(task);
  if (task.answer.approximate) return countOf(factors) === countOf(expected) ? undefined : note('not-fully-factored');
  if (hasCubeRoots(task) && !task.arithmetic.equal(task.args[0], value)) return note('rounded-roots');
  const bases = [...expected, ...factors].map(({ base }) => base);
  if (task.input.options.over && !Array.isArray(attempt(() => task.arithmetic.polynomials(...bases))))
    return countedForm(factors, task);
  const odd = factors.find(({ base }) => !expected.some((factor) => task.arithmetic.areAssociates(factor.base, base)));
  if (odd === undefined) return undefined;
  if (countOf(factors) === 1) return note('not-product');
  const isReducible = expected.some(({ base }) => divides(base, odd.base, task.arithmetic));
  return note(isReducible ? 'reducible-factor' : 'factor-outside-field', { factor: brief(odd.base) });
}

export function factorMarker(task: Task): Marker {
  const [f] = task.args;
  const isInteger = isConstant(f) && task.arithmetic.setting.modulus === undefined && integerOf(f) !== undefined;
  const part = {
    names: PRODUCT_NAMES,
    isProduct: isInteger,
    fault: (value: E.Expr, _: unknown, claim?: Claim) => productFault(task, value, claim),
    form: (value: E.Expr) => (isInteger ? primeFactorForm(value) : factorForm(value, task)),
  };
  const marker = valueMarker(
    task,
    isInteger ? 'primes' : 'factor',
    part,
    { f },
    { isUnsigned: isInteger && f.kind !== 'negation' },
  );
  // Said with no formula beside it, “irreducible” is about the given polynomial.
  const hear = (said: string): Outcome | undefined => {
    const line = task.input.options.extension ? said.replace(new RegExp(EXTENSION, 'iu'), '') : said;
    if (
      !asserts(line, UNFACTORABLE) ||
      line.split(/\s+/).length > 5 ||
      /[\d^]|множит|factor\b/.test(line.replace(UNFACTORABLE, ''))
    )
      return undefined;
    if (countOf(expectedFactors(task)) > 1) return outcomeOf(fault('wrong-conclusion'));
    marker.notice?.({ sides: [f], values: [f], index: 0 });
    return RIGHT;
  };
  return { ...adapted(marker, (claim) => marker.claim(claim)), hear };
}
