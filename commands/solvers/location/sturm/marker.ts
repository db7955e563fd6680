import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { saysNone } from '../../../../src/checker/answers/words.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../../../../src/checker/outcome.js';
import { isList } from '../../../../src/checker/reading/clauses.js';
import { exprOf, type Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { countRoots, endsOfInequality, isRootAt, placesRoots } from '../stated-intervals.js';

const COUNTS = ['один|one', 'два|two', 'три|three', 'четыре|four', 'пять|five'];
const ROOTS = /корн|корень|root|interval|промежут|интервал|отрез/;
/** “Exactly one real root”, «корней два». */
const COUNTED = COUNTS.map(
  (count) =>
    new RegExp(
      `^(ответ: |answer: )?(${count})\\.?$|(?<!\\p{L})(${count})( (различн|действ|веществ|distinct|real)\\p{L}*)* (кор|root)|(?<!комплексных )кор(ень|ня|ней)( ровно| всего)? (${count})\\.?$|(?<!\\p{L})(${count}) (действ|веществ|real)`,
      'u',
    ),
);
const OF_SOME =
  /\d|кратн|рацион|положит|отрицат|хотя бы|не (более|менее|больше|меньше)|или|multiple|rational|positive|negative|at (least|most)| or /;

/** The number of real roots, or an interval around each. Any interval with just one root in it passes. */
export class SturmMarker implements Marker {
  readonly format = 'sturm';
  readonly isUnsigned = true;
  readonly names: Marker['names'];
  private readonly count: number;
  /** Each isolated root, by how many roots lie up to it. */
  private readonly isolated = new Set<number>();
  /** The same numbers for the roots that are asked for. */
  private ranks: number[] | undefined;
  /** Once the roots are counted: what is left to do to the number, or null. */
  private left: Remainder | null | undefined;

  constructor(private readonly task: Task) {
    this.names = { f: task.args[0] };
    this.count = Number(task.answer.count);
  }

  hear(sentence: string): Outcome | undefined {
    // Where the roots lie is for the values to say.
    const line = sentence.replace(/(,| and| и) [^,]*(лежит|lies|находится).*/, '');
    if (OF_SOME.test(line)) return undefined;
    const counts = COUNTED.flatMap((words, k) => (words.test(line) ? [k + 1] : []));
    if (counts.length > 0 && /(?<!\p{L})(не|not) /u.test(line)) return undefined;
    if (counts.length === 0 && saysNone(line)) counts.push(0);
    return counts.length === 0 ? undefined : worstOf(counts.map((count) => this.markCount(E.integer(count))));
  }

  claim(claim: Claim): Outcome | undefined {
    const { lower, upper } = endsOfInequality(claim) ?? {};
    if (lower && upper) return this.markInterval(lower, upper, claim.statement.relations[0] === '<');
    const isRoot = claim.name?.startsWith(this.task.variable);
    const isCount =
      claim.isBare ||
      /^[nN]$/.test(claim.name ?? '') ||
      claim.isCalled(ROOTS) ||
      (placesRoots(claim) && (claim.ends.length > 1 || !/корни|roots/.test(claim.statement.before)));
    if ((!isRoot && !isCount) || !claim.values.every(isConstant)) return undefined;
    if (/положит|отрицат|positive|negative/.test(claim.statement.before + claim.statement.after)) return undefined;
    const outcomes = claim.ends.map((end) => {
      if (isList(end) && end.args.length === 2) return this.markInterval(end.args[0], end.args[1], end.name === '(');
      return isRoot ? this.markInterval(end, end, false) : this.markCount(end, claim);
    });
    return worstOf(outcomes);
  }

  remainder(): Remainder | undefined {
    if (this.left === null || this.hasWitness()) return undefined;
    return this.left ?? note(this.isolated.size > 0 ? 'roots-missing' : 'no-answer');
  }

  hasWitness(): boolean {
    return this.count > 0 && this.isolated.size === this.count;
  }

  private markCount(value: E.Expr, claim?: Claim): Outcome {
    if (this.left !== null) this.left = claim?.leftToDo ?? null;
    return outcomeOf(
      !isList(value) && this.task.arithmetic.equal(value, E.integer(this.count)) ? undefined : fault('wrong-count'),
    );
  }

  private markInterval(from: E.Expr, to: E.Expr, isOpen: boolean): Outcome {
    const { task } = this;
    const [atFrom, atTo] = [from, to].map((end) => Number(isOpen && isRootAt(task, end)));
    const inside = countRoots(task, from, to) - atFrom - atTo;
    if (inside !== 1)
      return outcomeOf({ ...fault(inside > 1 ? 'interval-crowded' : 'interval-empty'), isOnTheWay: inside > 1 });
    const rank = countRoots(task, undefined, to) - atTo;
    this.ranks ??= task.list<string[]>('intervals').map(([, end]) => countRoots(task, undefined, exprOf(end)));
    if (this.ranks.includes(rank)) this.isolated.add(rank);
    return outcomeOf(undefined);
  }
}
