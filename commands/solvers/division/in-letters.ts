import * as E from '../../../src/algebra/expressions/expression.js';
import { factorInLetters } from '../../../src/algebra/factoring/letters/by-school.js';
import { collectPowers } from '../../../src/algebra/factoring/letters/irreducibles.js';
import type { Form, FormPower } from '../../../src/algebra/factoring/letters/rewriting.js';
import { multinomialGcd } from '../../../src/algebra/multinomials/multinomial-gcd.js';
import { wholeContents, wholeFactor } from '../../../src/algebra/multinomials/whole-factor.js';
import { plain } from '../../../src/notation/plain.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula, step, text } from '../../../src/solution/blocks.js';
import type { Block, Prose, Step, Working } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain } from '../steps/equations.js';
import { applied, briefProduct } from '../steps/euclid.js';
import { type InLetters, workbench } from '../steps/letters/problem.js';
import { briefly, letterSteps, productOf } from '../steps/letters/steps.js';
import { multiplied } from '../steps/letters/verification.js';
import { moduloNote } from '../steps/modulo.js';

type Goal = 'gcd' | 'lcm';

/** f and g, or f₁, f₂, …, unless the problem has such letters. */
function namesBeside({ written }: InLetters): Tex[] {
  const initials = E.lettersOf(...written).map((name) => name[0]);
  const isFree = (name: string): boolean => !initials.includes(name);
  if (written.length === 2 && ['f', 'g'].every(isFree)) return ['f', 'g'];
  return written.map((_, k) => `${['f', 'P'].find(isFree) ?? 'F'}_{${k + 1}}`);
}

/** Each factor with the least or the greatest of its multiplicities. */
function chosenPowers(goal: Goal, factorizations: readonly (readonly FormPower[])[]): FormPower[] {
  const multiplicitiesOf = (factor: Form): number[] =>
    factorizations.map((powers) => powers.find((power) => power.factor.equals(factor))?.multiplicity ?? 0);
  return collectPowers(factorizations.flat())
    .map(({ factor }) => ({
      factor,
      multiplicity: (goal === 'gcd' ? Math.min : Math.max)(...multiplicitiesOf(factor)),
    }))
    .filter(({ multiplicity }) => multiplicity > 0);
}

function wholeSteps(goal: Goal, values: readonly Form[], t: Translator): Step[] {
  const contents = wholeContents(values);
  if (contents === undefined) return values[0].field.characteristic > 0n ? [] : [step(t('letters-no-whole'))];
  const line = tex`${applied(goal, contents.map(toTex), t)} = ${wholeFactor(goal, values)}`;
  return contents.every((content) => content === 1n) ? [] : [step(t(`letters-whole-${goal}`), line)];
}

/** By division, and by Euclid's algorithm on the quotients, which owes nothing to factoring. */
function cofactorCheck(
  goal: Goal,
  common: Form,
  values: readonly Form[],
  names: readonly Tex[],
  t: Translator,
): Block[] {
  const cofactors = values.map((f) => (goal === 'gcd' ? f.divideExactly(common) : common.divideExactly(f)));
  const shortestFirst = cofactors.toSorted((a, b) => a.terms.length - b.terms.length);
  verify(shortestFirst.reduce((a, b) => multinomialGcd(a, b)).isConstant, 'the cofactors are coprime');
  verify(!wholeContents(values) || E.isOne(wholeFactor('gcd', cofactors).express()), 'so are their coefficients');
  const lines = cofactors.map((cofactor, k) =>
    goal === 'gcd'
      ? `${names[k]} = ${briefProduct(common, cofactor)}`
      : `${applied(goal, names, t)} / ${names[k]} = ${briefly(cofactor.express())}`,
  );
  if (E.isOne(common.express())) return [text(t('letters-coprime'))];
  return [...lines.map((line) => formula(line)), text(t(`${goal}-cofactors`))];
}

/** The gcd or lcm of polynomials in several letters, not all zero, from their factorizations. `aboutZero` is said if some are. */
export function commonInLetters(goal: Goal, problem: InLetters, aboutZero: Prose, t: Translator): Working {
  const { values, expand, factorer } = workbench(problem);
  const names = namesBeside(problem);
  const asked = applied(goal, names, t);
  const given = problem.written.map((expr, k) => ({ expr, name: names[k], f: values[k] }));
  const page = {
    problem: [...given.map(({ name, expr }) => formula(tex`${name} = ${expr}`)), ...moduloNote(values[0].field, t)],
    methods: ['factors'],
  };
  const factored = given.filter(({ f }) => !f.isZero);
  const hasZero = factored.length < given.length;
  if (hasZero && goal === 'lcm')
    return {
      ...page,
      steps: [step(aboutZero)],
      answer: [formula(`${asked} = 0`)],
      verification: [],
      data: { lcm: '0' },
    };

  const factorings = factored.map(({ expr }) => factorInLetters(expr, expand, factorer));
  const powers = chosenPowers(
    goal,
    factorings.map(({ factors }) => factors),
  );
  const common = multiplied(values[0], powers).mul(wholeFactor(goal, values));
  const product = productOf(common, powers);
  const products = factored.map(({ name, f }, k) => `${name} = ${briefly(productOf(f, factorings[k].factors))}`);
  return {
    ...page,
    steps: [
      ...(hasZero ? [step(aboutZero)] : []),
      ...letterSteps(
        factorings.flatMap(({ moves }) => moves),
        t,
      ),
      step(t('letters-products'), ...products),
      ...wholeSteps(
        goal,
        factored.map(({ f }) => f),
        t,
      ),
      step(t(powers.length === 0 ? 'letters-no-common' : `canonical-${goal}`), `${asked} = ${briefly(product)}`),
    ],
    answer: [formula(chain(asked, product, briefly(common.express())))],
    verification: cofactorCheck(goal, common, values, names, t),
    data: { [goal]: plain(common) },
  };
}
