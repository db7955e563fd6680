import { type Expr, lettersOf } from '../../algebra/expressions/expression.js';
import { attempt, provably, Refusal } from '../../refusal.js';
import {
  doubted,
  type Fault,
  fault,
  type Note,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  RIGHT,
  type Slip,
  worstOf,
} from '../outcome.js';
import type { Task } from '../task.js';
import { differingTerm } from '../values/difference.js';
import { likelySlip } from '../values/slips.js';
import type { Claim } from './claim.js';
import { leftInLiteral } from './literal.js';
import type { Marker, TrueChain } from './marker.js';
import { asserts, denies } from './words.js';

/** The parts that have been stated so far, right or wrong. */
export type Stated = ReadonlyMap<string, Expr>;

/** One value of an answer, such as the remainder. The sentence `check-part-<first word of key>` names it. */
export interface Part {
  readonly key: string;
  /** The letters and the words that it goes by. */
  readonly names?: RegExp;
  readonly words?: RegExp;
  readonly isOptional?: boolean;
  /** Whether a bare value could be meant as this part. */
  fits?(value: Expr): boolean;
  /** Whether a true chain with this first side counts as stating it. */
  isReachedFrom?(head: Expr, chain: TrueChain): boolean;
  /** Whether a working may use its name for this other value, which is then no wrong answer. */
  isAside?(value: Expr): boolean;
  /** Whether a wrong value is one that the method passes through. */
  isOnTheWay?(value: Expr): boolean;
  /** Whether a product of numbers is a final form. */
  readonly isProduct?: boolean;
  /** The part that it is right only together with. A new value of either starts a new pair. */
  readonly partner?: string;
  /** Whether it bears the rest of the answer out. */
  readonly isWitness?: boolean;
  /** What is wrong with the value, however it is written. */
  fault(value: Expr, stated: Stated, claim?: Claim): Fault | undefined;
  /** Whether a wrong value agrees with the wrong ones before it. */
  follows?(value: Expr, stated: Stated): boolean;
  /** What is left to do to a right value. */
  form?(value: Expr): Note | undefined;
}

/** Says that a value is not the expected one, and in which term, but not what is right. */
export function mismatch(task: Task, key: string, expected: Expr, value: Expr, slip?: Slip): Fault | undefined {
  const { arithmetic } = task;
  if (arithmetic.equal(expected, value)) return undefined;
  const notes = [note(`wrong-${key}`), ...differingTerm(expected, value, arithmetic)];
  return { notes, slip: slip ?? likelySlip(expected, value, arithmetic) };
}

export interface PartsOptions
  extends Omit<Marker, 'equation' | 'claim' | 'notice' | 'noticeDivisor' | 'hear' | 'remainder' | 'hasWitness'> {
  /** Words that state a part: “coprime” gives the gcd 1. */
  readonly phrases?: readonly { readonly words: RegExp; readonly key: string; readonly value: Expr }[];
  /** Whether a bare value is the given expression rewritten, as gq + r is, and so no single part. */
  isRestatement?(value: Expr): boolean;
  /** Reads several parts off one true equality, such as f = gq + r. */
  split?(sides: readonly Expr[]): Readonly<Record<string, Expr>> | undefined;
}

/** An answer that is one value or a few named ones. */
export class PartsMarker implements Marker {
  readonly format: string;
  readonly names: Marker['names'];
  readonly cases: Marker['cases'];
  readonly evaluate: Marker['evaluate'];
  readonly sought: Marker['sought'];
  readonly results: Marker['results'];
  readonly lendsCoefficients: Marker['lendsCoefficients'];
  readonly divides: Marker['divides'];
  readonly point: Marker['point'];
  readonly sole: Marker['sole'];
  readonly isUnsigned: Marker['isUnsigned'];
  private readonly parts: readonly Part[];
  private readonly stated = new Map<string, Expr>();
  private hasFault = false;
  /** For each part with a right value: what is left to do, or null. */
  private readonly left = new Map<string, Remainder | null>();

  constructor(
    private readonly task: Task,
    parts: readonly Part[],
    private readonly options: PartsOptions,
  ) {
    const isAsked = ({ key }: Part): boolean => key === task.onlyPart;
    const narrowed = (part: Part): Part => ({ ...part, isOptional: !isAsked(part), fits: () => isAsked(part) });
    this.parts = parts.some(isAsked) ? parts.map(narrowed) : parts;
    this.format = options.format;
    this.names = options.names;
    this.cases = options.cases;
    this.sought = options.sought;
    this.evaluate = options.evaluate;
    this.results = options.results;
    this.lendsCoefficients = options.lendsCoefficients;
    this.divides = options.divides;
    this.point = options.point;
    this.sole = options.sole;
    this.isUnsigned = options.isUnsigned;
  }

  claim(claim: Claim): Outcome | undefined {
    const { name } = claim;
    const named =
      this.parts.find(({ words }) => words && claim.isCalled(words)) ??
      this.parts.find(({ names }) => name && names?.test(name));
    if (!named && !claim.isBare) return undefined;
    const { values, statement } = claim;
    // “u = Ax + B” sets up unknowns and answers nothing yet. A bare polynomial may be in another variable.
    const isRenamed = (value: Expr): boolean => claim.isBare && /^[tyz]$/.test(lettersOf(value).join());
    if (values.some((value) => this.task.hasForeignLetters(value) && !isRenamed(value))) return undefined;
    if (named && claim.isDenied) return this.deny(named, values[0]);
    if (!named && values.length === 1 && this.options.isRestatement?.(values[0])) {
      this.notice({ sides: values, values, written: claim.isWritten ? values : [], index: statement.index });
      return RIGHT;
    }
    const free = named ? this.parts.slice(this.parts.indexOf(named)) : [...this.parts];
    if (values.length > free.length) throw new Refusal('syntax', 'check-too-many-values');
    return worstOf(
      values.map((value) => {
        const part = named ? free[0] : this.partFor(value, free, values.length > 1);
        if (!statement.isEither) free.splice(free.indexOf(part), 1);
        return this.mark(part, value, statement.index, claim);
      }),
    );
  }

  hear(line: string): Outcome | undefined {
    for (const { words, key, value } of this.options.phrases ?? []) {
      const part = this.parts.find((candidate) => candidate.key === key) as Part;
      if (asserts(line, words)) return this.mark(part, value);
      if (denies(line, words)) return this.deny(part, value);
    }
    return undefined;
  }

  notice(chain: TrueChain): Outcome | undefined {
    const { sides, values, written = values, index, leftToDo = [] } = chain;
    const read = attempt(() => written.length > 0 && this.options.split?.(written));
    const split = Object.entries(read instanceof Refusal ? {} : read || {});
    const found = split.map(([key, value]) => ({ part: this.parts.find((part) => part.key === key) as Part, value }));
    const stated = new Map([...this.stated, ...split]);
    if (found.length > 0 && found.every(({ part, value }) => !part.fault(value, stated))) {
      for (const { part, value } of found) {
        const left = leftInLiteral(value, this.task.arithmetic.setting.modulus);
        if (!left || !part.isOptional) this.accept(part, value, index, left);
      }
    }
    const end = values[values.length - 1];
    for (const part of this.parts.filter(({ isReachedFrom }) =>
      provably(() => isReachedFrom?.(sides[0], chain) === true),
    )) {
      const isGraded = chain.isGraded && this.stated.size === 0 && part.fits?.(end) && !leftToDo.at(-1);
      if (!provably(() => !part.fault(end, this.stated))) {
        if (isGraded) return this.mark(part, end, index);
        continue;
      }
      for (const [k, value] of values.entries()) {
        if (k > 0 || sides[0].kind !== 'letter') this.accept(part, value, index, leftToDo[k]);
      }
    }
    return undefined;
  }

  hasWitness(): boolean {
    const witnesses = this.parts.filter(({ isWitness }) => isWitness);
    return witnesses.length > 0 && witnesses.every(({ key }) => this.left.get(key) === null);
  }

  remainder(): Remainder | undefined {
    const unfinished = [...this.left.values()].find((left) => left !== null);
    if (unfinished) return unfinished;
    const missing = this.parts.find(({ key, isOptional }) => !isOptional && !this.left.has(key));
    return (
      missing && (this.left.size === 0 ? note('no-answer') : note('missing-part', { part: missing.key.split(' ')[0] }))
    );
  }

  /** Which part a value with no name is: in a list they go in order; alone it may also rewrite an unfinished one. */
  private partFor(value: Expr, free: readonly Part[], isListed: boolean): Part {
    const fitting = free.filter((part) => part.fits?.(value) ?? !part.isOptional);
    const isRewritten = ({ key }: Part): boolean =>
      Boolean(this.left.get(key)) && this.task.arithmetic.equal(this.stated.get(key) as Expr, value);
    // After a wrong value, the order of the parts tells nothing.
    const isRight = (part: Part): boolean => this.hasFault && provably(() => !part.fault(value, this.stated));
    const next = isListed
      ? undefined
      : (fitting.find(isRewritten) ?? fitting.find(isRight) ?? fitting.find(({ key }) => !this.stated.has(key)));
    return next ?? fitting[0] ?? free[0];
  }

  private deny(part: Part, value: Expr): Outcome {
    return outcomeOf(part.fault(value, this.stated) ? undefined : fault('wrong-conclusion'));
  }

  private mark(part: Part, value: Expr, index?: number, claim?: Claim): Outcome {
    if (part.partner && this.stated.has(part.key) && this.left.has(part.partner)) {
      for (const key of [part.key, part.partner]) for (const known of [this.stated, this.left]) known.delete(key);
    }
    const found = part.fault(value, this.stated, claim);
    if (found && claim && !claim.isBare && part.isAside?.(value)) return doubted(outcomeOf(found));
    const follows = found && this.hasFault && part.follows?.(value, this.stated);
    this.stated.set(part.key, value);
    if (found) this.hasFault = true;
    else this.accept(part, value, index, claim?.leftToDo);
    const outcome = outcomeOf(found && { ...found, isOnTheWay: provably(() => part.isOnTheWay?.(value) === true) });
    return follows ? { ...outcome, status: 'follows' } : outcome;
  }

  /** A part that has once been given in its final form stays finished. */
  private accept(part: Part, value: Expr, index: number | undefined, asTyped: Note | undefined): void {
    this.stated.set(part.key, value);
    if (this.left.get(part.key) === null) return;
    // A remark on the form of what a name or a call stands for could give that away.
    const left =
      asTyped?.key === 'write-out' ? asTyped : (part.form?.(value) ?? (part.isProduct ? undefined : asTyped));
    this.left.set(part.key, left ? { ...left, index } : null);
  }
}
