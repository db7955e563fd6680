import * as S from '../../../../src/algebra/fields/surd.js';
import { isOverResidues, isOverSurds, type SurdPolynomial } from '../../../../src/algebra/polynomials/coefficients.js';
import { type Derivation, partsOf, surdOf } from '../../../../src/algebra/roots/derivation.js';
import { deriveFromKnown, divideOutKnown } from '../../../../src/algebra/roots/known-roots.js';
import { type LocatedRoot, locateRoots } from '../../../../src/algebra/roots/locate.js';
import { deriveRoots, type Method, methodsFor } from '../../../../src/algebra/roots/plan.js';
import { RootsMarker } from '../../../../src/checker/answers/roots.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Context } from '../../../../src/solution/solver.js';
import { CaseMarker } from './case-marker.js';
import { checkGiven, clearFractions, type Problem, problemBlocks, readProblem } from './equation.js';
import { knownRootSteps } from './known-steps.js';
import { Listing } from './listing.js';
import { solveModulo } from './modular.js';
import { type ParametricProblem, solveParametric } from './parametric.js';
import { plotSteps } from './plot.js';
import { practiceEquation } from './practice.js';
import { answerBlocks, rootData } from './root-lines.js';
import { stepsOf } from './steps.js';
import { checkBlocks } from './verification.js';
import { wording } from './wording.js';

const NAMED_METHODS: readonly Method[] = ['cardano', 'trig', 'ferrari', 'euler', 'coefficients'];
const METHOD_OF: Partial<Record<Derivation['kind'], Method>> = {
  'general-ferrari': 'ferrari',
  undetermined: 'coefficients',
};

function liesIn(root: LocatedRoot, over: Problem['over']): boolean {
  const surd = surdOf(root);
  if (over === 'R' || over === 'C') return over === 'C' || root.ball.im.isZero;
  return surd !== undefined && S.isRational(surd) && (over === 'Q' || surd.d === 1n);
}

/** The named methods that a derivation uses, outermost first. */
function methodsIn(derivation: Derivation): Method[] {
  const kind = METHOD_OF[derivation.kind] ?? derivation.kind;
  return [...NAMED_METHODS.filter((method) => method === kind), ...partsOf(derivation).flatMap(methodsIn)];
}

/** Says why the method that was asked for is not the one used. Cardano's formula with three real roots says so itself. */
function methodNote(used: readonly Method[], { t, method }: Context): Step[] {
  const isUsed = used.some((name) => name === method || (method === 'cardano' && name === 'trig'));
  return isUsed || method === undefined || method === 'usual' ? [] : [step(t('roots-other-method', { method }))];
}

function solveInNumbers(f: SurdPolynomial, { over, given }: Problem, context: Context): Omit<Working, 'problem'> {
  const { t } = context;
  const method = NAMED_METHODS.find((name) => name === context.method);
  const wishes = { method, over: over === 'Z' ? 'Q' : over } as const;
  const derivation = given ? deriveFromKnown(f, given as S.Surd[], wishes) : deriveRoots(f, wishes);
  const all = locateRoots(derivation);
  const roots = all.filter((root) => liesIn(root, over));

  const used = methodsIn(derivation);
  const suitable = given ? [] : methodsFor(f);
  const isWhole = derivation.kind !== 'rational' || derivation.search.roots.length === 0;
  const current = (isWhole && suitable.find((name) => name === used[0])) || 'usual';
  const others = [...(method ? ['usual'] : []), ...suitable].filter((name) => name !== current);
  return {
    steps: [
      ...methodNote(used, context),
      ...new Listing(t, roots, over, stepsOf, f).steps(derivation),
      ...(roots.length < all.length && roots.length > 0 ? [step(t('roots-keep', { over }))] : []),
      ...plotSteps(f, roots, t),
    ],
    answer: roots.length > 0 ? answerBlocks(roots, f.variable, t) : [text(t('roots-none', { over }))],
    verification: checkBlocks(f, roots, t),
    data: { roots: roots.map(rootData) },
    methods: suitable.length > 0 ? [current, ...others] : undefined,
  };
}

export const roots: TaskSolver<Problem | ParametricProblem> = {
  name: 'roots',
  aliases: ['root', 'solve', 'корни', 'корень', 'реши', 'решить', 'уравнение'],
  shortForms: { cardano: 'cardano', ferrari: 'ferrari', кардано: 'cardano', феррари: 'ferrari' },
  subject: 'roots',
  methods: {
    usual: ['horner', 'factor', 'горнер', 'подбор', 'разложен', 'обычн'],
    cardano: ['cardan', 'кардан'],
    trig: ['тригоном', 'viet', 'виет'],
    ferrari: ['ferar', 'феррар', 'ферар'],
    euler: ['descartes', 'эйлер', 'декарт'],
    coefficients: ['undetermined', 'coeff', 'неопредел', 'коэф'],
  },
  explainsMethod: true,
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  wording,
  examples: [
    '/roots 2x^3-3x^2-3x+2',
    '/roots x^4-2x^2-3 = 0 over R',
    '/roots x^3-6x-9 method cardano',
    '/roots x^4-2x^3+2x^2+4x-8 method ferrari',
    '/roots (a^2-1)x = a+1',
    '/roots x^4+3x^3+2x^2-x+5; x1 = -2+i',
  ],
  suits: { equation: 1, fraction: 5, polynomial: 1 },
  featured: { start: 3, inline: 3, course: 4 },

  read: readProblem,

  solve(problem, context) {
    const { t } = context;
    if ('unknown' in problem) {
      const working = solveParametric(problem, t);
      return { ...working, steps: [...methodNote([], context), ...working.steps] };
    }
    checkGiven(problem);
    const { given } = problem;
    const { f, steps } = clearFractions(problem, t);
    const stated = (working: Omit<Working, 'problem'>, notes: Step[] = []): Working => ({
      ...working,
      problem: problemBlocks(problem, t),
      data: given ? { ...working.data, given: given.map((root) => plain(f.field.express(root))) } : working.data,
      // Where every root was extraneous, there is nothing more to say.
      steps: f.degree === 0 && problem.f.degree > 0 ? steps : [...steps, ...notes, ...working.steps],
    });
    if (isOverResidues(f)) {
      const division = given ? knownRootSteps<unknown>(f, divideOutKnown<unknown>(f, given), t) : [];
      return stated(solveModulo(f, t), [...methodNote([], context), ...division]);
    }
    if (isOverSurds(f)) return stated(solveInNumbers(f, problem, context));
    throw new Error('The coefficients are surds or residues');
  },

  practice: practiceEquation,

  marker(task) {
    const problem = 'cases' in task.answer ? readProblem(task.input) : undefined;
    if (problem && 'unknown' in problem) return new CaseMarker(task, problem);
    return new RootsMarker(task, { given: task.values('given') });
  },
};
