import * as E from '../../../../src/algebra/expressions/expression.js';
import { analyse } from '../../../../src/algebra/roots/parametric/analysis.js';
import { casesOf } from '../../../../src/algebra/roots/parametric/cases.js';
import { degreeOf } from '../../../../src/algebra/roots/parametric/forms.js';
import { discriminantValue } from '../../../../src/algebra/roots/parametric/quadratics.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import type { Marker, OwnLine } from '../../../../src/checker/answers/marker.js';
import {
  type Fault,
  fault,
  GIVEN,
  type Note,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
  unchecked,
  worstOf,
} from '../../../../src/checker/outcome.js';
import { readLines } from '../../../../src/checker/reading/lines.js';
import type { Task } from '../../../../src/checker/task.js';
import { compare } from '../../../../src/checker/values/arithmetic.js';
import { provably } from '../../../../src/refusal.js';
import { type Comparison, type Item, itemsOfLine, type Letters } from './case-reading.js';
import { type Sample, Samples } from './case-samples.js';
import type { ParametricProblem } from './parametric.js';

/** Where something is said to hold: if one of the choices does, or wherever nothing else has been said. */
type Scope = readonly (readonly Comparison[])[] | 'otherwise';

interface Statement {
  readonly scope: Scope;
  readonly results: readonly Item[];
}

const ALWAYS: Scope = [[]];

const isCondition = ({ kind }: Item): boolean => kind === 'condition' || kind === 'otherwise';

const equalitiesIn = (conditions: readonly Comparison[]): number =>
  conditions.filter(({ relation }) => relation === '=').length;

const isInequality = ({ relation }: Comparison): boolean => !'=≠'.includes(relation);

/** Those at which the equation has the most roots. */
function richestOf(samples: readonly Sample[]): Sample[] {
  const most = Math.max(...samples.map(({ roots }) => roots.length));
  return samples.filter(({ roots }) => roots.length === most);
}

/** The conditions of a line with what is said under each, whichever of the two comes first. */
function groupsOf(items: readonly Item[]): Item[][] {
  const groups: Item[][] = [[]];
  for (const [k, item] of items.entries()) {
    const group = groups[groups.length - 1];
    const isAfterStop = items[k - 1]?.kind === 'stop';
    const isWhole = group.some(isCondition) && !group.every(isCondition);
    const opensCase = item.kind === 'otherwise' || (item.kind === 'condition' && item.isLed && !item.isOther);
    const startsAnew = isWhole
      ? isAfterStop || opensCase || isCondition(item) === isCondition(group[0])
      : isAfterStop && isCondition(item) && !group.every(isCondition);
    if (item.kind === 'stop') continue;
    if (startsAnew) groups.push([item]);
    else group.push(item);
  }
  return groups;
}

const samplesOf = new WeakMap<Task, Samples>();

/**
 * An answer by cases. What is said under a condition is wrong if it fails for values that are typical of that
 * condition; if it fails only in a narrower case, that case is merely still to be done.
 */
export class CaseMarker implements Marker {
  readonly format = 'roots-cases';
  private readonly letters: Letters;
  private readonly samples: Samples;
  private readonly statements: Statement[] = [];
  private readonly excluded: E.Expr[] = [];
  /** The case that an earlier line has opened. */
  private scope: Scope = ALWAYS;
  private unfinished: Note | undefined;

  constructor(
    private readonly task: Task,
    private readonly problem: ParametricProblem,
  ) {
    const { unknown, equation } = problem;
    const parameters = equation.letters.slice(1);
    const discriminant =
      degreeOf(equation) === 2 && !parameters.includes('D') ? discriminantValue(equation).express() : undefined;
    this.letters = { unknown, parameters, discriminant };
    this.samples = samplesOf.get(task) ?? new Samples(casesOf(analyse(problem)), parameters);
    samplesOf.set(task, this.samples);
  }

  claim(): undefined {
    return undefined;
  }

  ownLines(texts: readonly string[]): (OwnLine | undefined)[] {
    return readLines(texts, {}).map(({ text, display }) => {
      const items = itemsOfLine(text, this.letters);
      return items && { rest: '', display, isFinal: true, judged: [(marker) => (marker as CaseMarker).mark(items)] };
    });
  }

  private mark(items: readonly Item[]): Outcome {
    // What is not understood may be a condition, which would change what the rest claims.
    if (items.some(({ kind }) => kind === 'unknown')) return unchecked('sentence');
    const outcomes = groupsOf(items).map((group) => {
      const [conditions, results] = [group.filter(isCondition), group.filter((item) => !isCondition(item))];
      if (conditions.length > 0) this.scope = this.scopeOf(conditions);
      const outcome = this.judge({ scope: this.scope, results });
      if (conditions.length > 0 || outcome.status === 'right' || this.scope === ALWAYS) return outcome;
      // The case that was opened above may be over.
      const general = this.judge({ scope: ALWAYS, results });
      return general.status === 'right' ? general : outcome;
    });
    return worstOf(outcomes);
  }

  remainder(): Remainder | undefined {
    if (this.statements.length === 0) return this.unfinished ?? note('no-answer');
    const { all, cases } = this.samples;
    const open = all.filter((sample) => !this.isAnswered(sample));
    if (open.length === 0)
      return cases.every((one) => all.some(({ truth }) => truth === one)) ? undefined : note('unproved');
    const lacksRoot = open.some(
      (sample) =>
        sample.roots.some(({ value }) => this.isListed(value, sample)) && equalitiesIn(sample.truth.conditions) === 0,
    );
    return this.unfinished ?? (lacksRoot ? { ...note('roots-missing'), slip: 'lost-root' } : note('cases-missing'));
  }

  /** “a = 1, a = 2” and “a < 0 and a > 4” cannot hold together, and so name two cases. */
  private scopeOf(conditions: readonly Item[]): Scope {
    const { samples } = this;
    let closed: (readonly Comparison[])[] = [];
    let open: (readonly Comparison[])[] = [[]];
    for (const item of conditions) {
      if (item.kind !== 'condition') continue;
      const both = open.flatMap((earlier) => item.choices.map((choice) => [...earlier, ...choice]));
      for (const choice of [...item.choices, ...both]) samples.addFor(choice);
      const mayHold = both.some((choice) => samples.all.some((sample) => samples.holds(choice, sample)));
      const isOther = open[0].length > 0 && (item.isOther || !mayHold);
      if (isOther) closed = [...closed, ...open];
      open = isOther ? [...item.choices] : both;
    }
    return open[0].length === 0 ? 'otherwise' : [...closed, ...open];
  }

  private applies(scope: Scope, sample: Sample): boolean {
    if (scope !== 'otherwise') return scope.some((choice) => this.samples.holds(choice, sample));
    return !this.statements.some(
      (other) => other.scope !== 'otherwise' && other.scope !== ALWAYS && this.applies(other.scope, sample),
    );
  }

  /** Those of the scope that lie in no narrower case than it names. */
  private typicalOf(scope: Scope): Sample[] {
    const within = (choice: Scope): Sample[] => {
      const inside = this.samples.all.filter((sample) => this.applies(choice, sample));
      const least = Math.min(...inside.map(({ truth }) => equalitiesIn(truth.conditions)));
      return inside.filter(({ truth }) => equalitiesIn(truth.conditions) === least);
    };
    return scope === 'otherwise' ? within(scope) : scope.flatMap((choice) => within([choice]));
  }

  private judge({ scope, results }: Statement): Outcome {
    const typical = this.typicalOf(scope);
    if (results.length === 0) return GIVEN;
    if (typical.length === 0) return unchecked('role');
    const outcomes = results.map((item, k): Outcome => {
      const isTrue = (sample: Sample): boolean => this.isTrue(item, sample, results[k - 1]);
      // With no inequality, a formula is meant for where its radicals are real.
      const isLoose = item.kind === 'roots' && (scope === 'otherwise' || !scope.flat().some(isInequality));
      if ((isLoose ? richestOf(typical) : typical).every(isTrue)) return RIGHT;
      if (item.kind === 'equation' || item.kind === 'except') return unchecked('role');
      // One who compares the parameters has real numbers in mind.
      if (item.kind === 'none' && typical.every((sample) => this.hasNoRealRoots(sample))) {
        this.unfinished = note('complex-roots');
        return GIVEN;
      }
      return outcomeOf(this.faultOf(item, typical));
    });
    const outcome = worstOf(outcomes);
    if (outcome.status === 'wrong') return outcome;
    const proved = results.filter((_, k) => outcomes[k].status === 'right');
    for (const item of proved) if (item.kind === 'except') this.excluded.push(...item.values);
    const answers = proved.filter(({ kind }) => kind === 'roots' || kind === 'none' || kind === 'every');
    const left = answers.map((item) =>
      item.kind === 'roots' ? item.ends.map((end) => leftInLiteral(end)).find(Boolean) : undefined,
    );
    this.unfinished = left.find(Boolean) ?? this.unfinished;
    if (left.includes(undefined)) this.statements.push({ scope, results: answers.filter((_, k) => !left[k]) });
    return outcome;
  }

  /** A zero of the numerator that a denominator forbids may stand in a working until the roots are sifted. */
  private faultOf(item: Item, typical: readonly Sample[]): Fault {
    if (item.kind === 'multiplicity') return fault('wrong-multiplicity', {}, 'multiplicity');
    const { equation, divisors } = this.problem;
    const isZero = (value: E.Expr): boolean => typical.every((one) => this.vanishesAt(equation.express(), value, one));
    const isExtraneous = divisors.length > 0 && item.kind === 'roots' && item.ends.every(isZero);
    return fault('wrong-case', {}, isExtraneous ? 'extra-root' : undefined);
  }

  private hasNoRealRoots({ truth, roots, values }: Sample): boolean {
    const isReal = (value: E.Expr): boolean =>
      provably(() => Number.isFinite(compare(E.substitute(value, values), E.ZERO)));
    return truth.outcome.kind !== 'every' && !roots.some(({ value }) => isReal(value));
  }

  private isTrue(item: Item, sample: Sample, previous?: Item): boolean {
    const { truth, roots } = sample;
    const rootAt = (given: E.Expr): Sample['roots'][number] | undefined =>
      roots.find(({ value }) => this.samples.areEqual(value, given, sample));
    switch (item.kind) {
      case 'roots':
        return [...item.ends, ...item.earlier].every(rootAt);
      case 'multiplicity': {
        const root = previous?.kind === 'roots' ? rootAt(previous.ends[previous.ends.length - 1]) : undefined;
        return root === undefined || this.samples.areEqual(item.count, E.integer(root.multiplicity), sample) === true;
      }
      case 'every':
        return truth.outcome.kind === 'every';
      case 'except':
        return item.values.every((value) =>
          this.problem.divisors.some((divisor) => this.vanishesAt(divisor.express(), value, sample)),
        );
      case 'equation':
        return this.isSameEquation(item.sides, sample);
      default:
        return truth.outcome.kind !== 'every' && roots.length === 0;
    }
  }

  private vanishesAt(expr: E.Expr, value: E.Expr, sample: Sample): boolean {
    return this.samples.areEqual(E.substitute(expr, new Map([[this.letters.unknown, value]])), E.ZERO, sample) === true;
  }

  /** Whether each link is an identity or, up to a factor, the equation itself. */
  private isSameEquation(sides: readonly E.Expr[], { values }: Sample): boolean {
    const { arithmetic } = this.task;
    const { left, right, equation } = this.problem;
    return sides.slice(1).every((side, k) => {
      const [link, typed, cleared] = [E.difference(sides[k], side), E.difference(left, right), equation.express()].map(
        (expr) => E.substitute(expr, values),
      );
      return provably(
        () => arithmetic.isZero(link) || arithmetic.areAssociates(link, cleared) || arithmetic.equal(link, typed),
      );
    });
  }

  /** What is said of the sample by the statements that are wholly true of it. */
  private saidOf(sample: Sample): Item[] {
    return this.statements
      .filter(({ scope, results }) => this.applies(scope, sample) && results.every((item) => this.isTrue(item, sample)))
      .flatMap(({ results }) => results);
  }

  private isListed(root: E.Expr, sample: Sample): boolean {
    return this.saidOf(sample).some(
      (item) => item.kind === 'roots' && item.ends.some((end) => this.samples.areEqual(end, root, sample)),
    );
  }

  private isAnswered(sample: Sample): boolean {
    const { outcome } = sample.truth;
    const isExcluded = ({ left, right }: Comparison): boolean =>
      this.excluded.some((value) => this.vanishesAt(E.difference(left, right), value, sample));
    if (outcome.kind === 'every' && !outcome.except.every(isExcluded)) return false;
    return this.saidOf(sample).length > 0 && sample.roots.every(({ value }) => this.isListed(value, sample));
  }
}
