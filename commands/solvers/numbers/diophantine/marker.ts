import * as E from '../../../../src/algebra/expressions/expression.js';
import { numeratorOf } from '../../../../src/algebra/fields/rationals.js';
import {
  commonRange,
  type Progression,
  rangeFrom,
  type WholeRange,
} from '../../../../src/algebra/integers/diophantine.js';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker, OwnLine } from '../../../../src/checker/answers/marker.js';
import { asserts, saysNone } from '../../../../src/checker/answers/words.js';
import {
  fault,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
  worstOf,
} from '../../../../src/checker/outcome.js';
import { isList, itemsOf } from '../../../../src/checker/reading/clauses.js';
import { type Statement, withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { integerOf } from '../../../../src/checker/values/functions.js';
import { tokenize } from '../../../../src/notation/tokens.js';
import { type Linear, linearForm, readEquation, standardForm } from './problem.js';

/** The value of one unknown: a number, or a progression in a parameter. */
interface Value extends Progression {
  readonly parameter?: string;
  readonly left?: Remainder;
}

const NOT_SOLUTION = outcomeOf(fault('diophantine-wrong'));
const ANY = /люб[оы]|произвольн|\bany\b|arbitrary/;
const NATURAL_PARAMETER = /(?<!\p{L})([a-w])\s*(?:∈|\\in)\s*(?:n|ℕ|\\mathbb\{n\})(?![\p{L}\d₀_]|\s*∪)/u;

/** `t = 0, 1, 2`, `t ∈ {0; 1; …; 5}` or `t = 1, 2, …` at the end of a line. */
const RUN =
  /(?<!\p{L})(\p{L})\s*(?:=|∈|\\in)\s*\\?\{?\s*([-−]?\d+(?:\s*[,;]\s*(?:[-−]?\d+|…|\.\.\.|\\l?dots))+)\s*\\?\}?[\s.$]*$/u;

const EVERY_INTEGER = /=\s*0(?:\s*[,;]\s*(?:±|\\pm)\s*\d)+\s*[,;]?\s*(?:…|\.\.\.|\\l?dots)[\s.$]*$/;

/** The line with a run of successive values of a parameter as its bounds. */
function withBounds(text: string, unknowns: readonly string[]): OwnLine | undefined {
  if (EVERY_INTEGER.test(text)) return { rest: text.replace(EVERY_INTEGER, ' ∈ Z'), display: '', judged: [] };
  const run = RUN.exec(text);
  if (run === null || unknowns.includes(tokenize(run[1])[0].text)) return undefined;
  const [, letter, list] = run;
  const terms = list.split(/[,;]/).map((term) => (/\d/.test(term) ? BigInt(term.replace('−', '-')) : undefined));
  const [first, last] = [terms[0] as bigint, terms.at(-1)];
  const isFalling = terms[1] === first - 1n;
  const isRun = terms.slice(1).every((term, k) => {
    const previous = terms[k];
    return term === undefined || previous === undefined || term - previous === (isFalling ? -1n : 1n);
  });
  const bounds = [first, letter, last].filter((one) => one !== undefined).join(isFalling ? ' ≥ ' : ' ≤ ');
  return isRun ? { rest: text.slice(0, run.index) + bounds, display: '', judged: [] } : undefined;
}

function wholeValue(expr: E.Expr, left: Remainder | undefined): Value | undefined {
  const [parameter = 't'] = E.lettersOf(expr);
  const form = linearForm(expr, [parameter]);
  if (!form?.every(({ d }) => d === 1n)) return undefined;
  const [start, step] = form.map(numeratorOf);
  return { start, step, parameter: step === 0n ? undefined : parameter, left };
}

/** What `t ≥ 1` or `0 ≤ t < 3` says of that letter. */
function rangeIn({ readings: [sides], relations }: Statement, letter: string): WholeRange | undefined {
  const place = sides.findIndex((side) => side.kind === 'letter' && side.name === letter);
  if (place < 0 || relations.length === 0 || !relations.every((sign) => '<≤>≥'.includes(sign))) return undefined;
  const ranges = relations.map((sign, k): WholeRange | undefined => {
    const other = sides[k < place ? k : k + 1];
    const end = E.lettersOf(other).length === 0 ? integerOf(other) : undefined;
    if (end === undefined) return undefined;
    const gap = BigInt('<>'.includes(sign));
    return '<≤'.includes(sign) === k < place ? { from: end + gap } : { to: end - gap };
  });
  return ranges.reduce(commonRange, {});
}

/** The solutions of ax + by = c: a family in any parameter and from any start, or natural solutions one by one. */
export class DiophantineMarker implements Marker {
  readonly format: string;
  private readonly linear: Linear;
  private readonly least: bigint | undefined;
  private readonly hasSolutions: boolean;
  /** Values that wait for those of the other unknown, by their names. */
  private readonly waiting = new Map<string, readonly Value[]>();
  private readonly pairs = new Set<string>();
  /** The last family that holds every whole solution, and what is said of its parameter. */
  private family: readonly Value[] | undefined;
  private range: WholeRange = {};
  private isHeard = false;
  private left: Remainder | undefined;

  constructor(private readonly task: Task) {
    const problem = readEquation(task.input);
    this.linear = standardForm(problem);
    this.least = problem.least;
    this.hasSolutions = task.list('solutions').length > 0;
    this.format = this.least === undefined ? 'diophantine' : 'diophantine-natural';
  }

  ownLines(texts: readonly string[]): (OwnLine | undefined)[] {
    return texts.map((text) => withBounds(text, this.linear.unknowns));
  }

  hear(line: string): Outcome | undefined {
    if (saysNone(line) && !/друг|больше|остальн|other|more/.test(line) && (!this.hasSolutions || !/\d/.test(line))) {
      this.isHeard = true;
      return outcomeOf(this.hasSolutions ? fault('has-roots', {}, 'lost-root') : undefined);
    }
    const { a, b } = this.linear;
    if (a * b === 0n && this.hasSolutions && asserts(line, ANY)) return this.takeFreeUnknowns();
    if (!NATURAL_PARAMETER.test(line)) return undefined;
    return this.family ? this.confine({ from: 1n }) : RIGHT;
  }

  claim(claim: Claim): Outcome | undefined {
    const { unknowns } = this.linear;
    const { name, statement } = claim;
    const parameter = this.family?.find((value) => value.parameter)?.parameter;
    const range = parameter && rangeIn(statement, parameter);
    if (range) return this.confine(range);

    const [[head, second]] = statement.readings;
    const names = second && isList(head) ? head.args.map((arg) => (arg.kind === 'letter' ? arg.name : '')) : undefined;
    const isPairs = !name && (names ? names.toSorted().join() === unknowns.toSorted().join() : claim.isBare);
    // x₀ is a particular solution on the way.
    const unknown = name && (unknowns.includes(name) ? name : /\D0$/.test(name) ? '' : withoutIndex(name));
    if (!isPairs && !unknowns.includes(unknown ?? '')) return undefined;
    const ends = claim.ends.flatMap((end) => (isList(end) && end.name === '{' ? end.args : [end]));
    const given = ends.flatMap(itemsOf);
    if (isPairs && !ends.every((end) => isList(end) && end.args.length === 2)) return undefined;
    if (claim.isDenied || given.some((value) => E.lettersOf(value).some((one) => unknowns.includes(one))))
      return undefined;
    if (given.some((value) => E.lettersOf(value).length > 1)) return undefined;
    const values = given.map((value) => wholeValue(value, claim.leftToDo));
    if (!values.every((value) => value !== undefined)) return outcomeOf(fault('diophantine-not-whole'));
    if (name && unknown) return this.markHalves(unknown, name.slice(unknown.length), values);
    const pairs = values.flatMap((_, k) => (k % 2 === 0 ? [values.slice(k, k + 2)] : []));
    return worstOf(pairs.map((pair) => this.mark(names?.[0] === unknowns[1] ? pair.toReversed() : pair)));
  }

  remainder(): Remainder | undefined {
    if (!this.hasSolutions) return this.isHeard ? undefined : note('no-answer');
    const isListed = this.least !== undefined && this.task.answer.from === undefined;
    if (isListed && this.pairs.size === this.task.list('solutions').length) return undefined;
    if (this.family && this.isConfined(this.family)) return undefined;
    if (this.left) return this.left;
    if (this.family && this.pairs.size === 0) return note('diophantine-choose');
    return this.pairs.size + this.waiting.size > 0 ? note('solutions-missing') : note('no-answer');
  }

  /** x = 2 and “y is any” are x = 2, y = t. */
  private takeFreeUnknowns(): Outcome {
    const { a, b, unknowns } = this.linear;
    const free = unknowns.filter((_, k) => [a, b][k] === 0n);
    const outcome = worstOf(free.map((name) => this.markHalves(name, '', [{ start: 0n, step: 1n, parameter: name }])));
    this.range = { from: this.least };
    return outcome;
  }

  private markHalves(unknown: string, index: string, values: readonly Value[]): Outcome {
    const { a, b, c, unknowns } = this.linear;
    const place = unknowns.indexOf(unknown);
    const [own, other] = place === 0 ? [a, b] : [b, a];
    const isMultiple = (n: bigint): boolean => (other === 0n ? n === 0n : n % other === 0n);
    if (!values.every(({ start, step }) => isMultiple(c - own * start) && isMultiple(own * step))) return NOT_SOLUTION;
    const partner = unknowns[1 - place] + index;
    const partners = this.waiting.get(partner);
    if (partners?.length !== values.length) {
      this.waiting.set(unknown + index, values);
      return RIGHT;
    }
    this.waiting.delete(partner);
    return worstOf(values.map((value, k) => this.mark(place === 0 ? [value, partners[k]] : [partners[k], value])));
  }

  private mark(pair: readonly Value[]): Outcome {
    const { a, b, c } = this.linear;
    const [x, y] = pair;
    const isOneParameter = x.parameter === y.parameter;
    const slopes = isOneParameter ? [a * x.step + b * y.step] : [a * x.step, b * y.step];
    if (a * x.start + b * y.start !== c || slopes.some((slope) => slope !== 0n)) return NOT_SOLUTION;
    const isFixed = x.step === 0n && y.step === 0n;
    if (isFixed && pair.some(({ start }) => start < (this.least ?? start)))
      return outcomeOf({ ...fault(`diophantine-below-${this.least}`), isOnTheWay: true });
    const isWhole =
      a === 0n && b === 0n ? !isOneParameter && (x.step * y.step) ** 2n === 1n : gcd(x.step, y.step) === 1n;
    this.left = x.left ?? y.left ?? (isWhole || isFixed ? undefined : note('solutions-missing'));
    if (this.left) return RIGHT;
    if (isWhole) [this.family, this.range] = [pair, {}];
    else this.pairs.add(`${x.start} ${y.start}`);
    return RIGHT;
  }

  private rangeOf([x, y]: readonly Value[]): WholeRange | undefined {
    return this.least === undefined ? {} : commonRange(rangeFrom(this.least, x), rangeFrom(this.least, y));
  }

  private isConfined(family: readonly Value[]): boolean {
    const range = this.rangeOf(family);
    return range !== undefined && range.from === this.range.from && range.to === this.range.to;
  }

  /** A bound is true unless it cuts a solution off. */
  private confine(bound: WholeRange): Outcome {
    const range = this.rangeOf(this.family as Value[]);
    const kept = commonRange(range, bound);
    if (kept?.from !== range?.from || kept?.to !== range?.to)
      return outcomeOf(fault('diophantine-range', {}, 'lost-root'));
    this.range = commonRange(this.range, bound) ?? {};
    return RIGHT;
  }
}
