import type { Expr } from '../../algebra/expression.js';
import { Refusal } from '../../refusal.js';
import { differingTerm } from '../difference.js';
import {
  type Fault,
  FOLLOWS,
  type Note,
  note,
  type Outcome,
  outcomeOf,
  type Remainder,
  type Slip,
  worstOf,
} from '../outcome.js';
import { likelySlip } from '../slips.js';
import type { Task } from '../task.js';
import { type Claim, isWorkedOut, type Marker, type TrueChain } from './marker.js';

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
  isReachedFrom?(head: Expr): boolean;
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
  const notes = [note('wrong-part', { part: key }), ...differingTerm(expected, value, arithmetic)];
  return { notes, slip: slip ?? likelySlip(expected, value, arithmetic) };
}

export interface PartsOptions extends Pick<Marker, 'format' | 'names' | 'evaluate'> {
  /** Reads several parts off one true equality, such as f = gq + r. */
  split?(sides: readonly Expr[]): Readonly<Record<string, Expr>> | undefined;
}

/** An answer that is one value or a few named ones. */
export class PartsMarker implements Marker {
  readonly format: string;
  readonly names: Marker['names'];
  readonly evaluate: Marker['evaluate'];
  private readonly stated = new Map<string, Expr>();
  private readonly faulty = new Set<string>();
  /** For each part with a right value: what is left to do, or null. */
  private readonly left = new Map<string, Remainder | null>();

  constructor(
    private readonly task: Task,
    private readonly parts: readonly Part[],
    private readonly options: PartsOptions,
  ) {
    this.format = options.format;
    this.names = options.names;
    this.evaluate = options.evaluate;
  }

  claim(claim: Claim): Outcome | undefined {
    const { name } = claim;
    const named =
      this.parts.find(({ words }) => words && claim.isCalled(words)) ??
      this.parts.find(({ names }) => name && names?.test(name));
    if (!named && !claim.isBare) return undefined;
    // “u = Ax + B” sets up unknowns and answers nothing yet.
    if (name && !claim.isBare && claim.values.some((value) => this.task.hasForeignLetters(value))) return undefined;
    const { values } = claim;
    const isWhole = values.length > 1 && values.length === this.parts.length;
    const first = named ?? (isWhole ? this.parts[0] : this.nextPart(values[0]));
    const parts = this.parts.slice(this.parts.indexOf(first));
    if (values.length > parts.length) throw new Refusal('syntax', 'check-too-many-values');
    return worstOf(values.map((value, k) => this.mark(parts[k], value, claim)));
  }

  notice({ sides, values, index }: TrueChain): void {
    const split = Object.entries(this.options.split?.(values) ?? {});
    const found = split.map(([key, value]) => ({ part: this.parts.find((part) => part.key === key) as Part, value }));
    const stated = new Map([...this.stated, ...split]);
    if (found.length > 0 && found.every(({ part, value }) => !part.fault(value, stated))) {
      for (const { part, value } of found) this.accept(part, value, index, true);
    }
    for (const part of this.parts) {
      if (!part.isReachedFrom?.(sides[0]) || part.fault(values[values.length - 1], this.stated)) continue;
      for (const [k, value] of values.entries()) {
        if (k > 0 || sides[0].kind !== 'letter') this.accept(part, value, index, isWorkedOut(sides[k]));
      }
    }
  }

  remainder(): Remainder | undefined {
    const unfinished = [...this.left.values()].find((left) => left !== null);
    if (unfinished) return unfinished;
    const missing = this.parts.find(({ key, isOptional }) => !isOptional && !this.left.has(key));
    return (
      missing && (this.left.size === 0 ? note('no-answer') : note('missing-part', { part: missing.key.split(' ')[0] }))
    );
  }

  private nextPart(value: Expr): Part {
    const fitting = this.parts.filter((part) => part.fits?.(value) ?? !part.isOptional);
    const isRewritten = ({ key }: Part): boolean =>
      Boolean(this.left.get(key)) && this.task.arithmetic.equal(this.stated.get(key) as Expr, value);
    return fitting.find(isRewritten) ?? fitting.find(({ key }) => !this.stated.has(key)) ?? fitting[0] ?? this.parts[0];
  }

  private mark(part: Part, value: Expr, claim: Claim): Outcome {
    const fault = part.fault(value, this.stated, claim);
    const follows = fault && this.faulty.size > 0 && part.follows?.(value, this.stated);
    this.stated.set(part.key, value);
    if (fault) this.faulty.add(part.key);
    else this.accept(part, value, claim.statement.index, claim.isWorkedOut);
    return follows ? FOLLOWS : outcomeOf(fault);
  }

  /** A part that has once been given in its final form stays finished. */
  private accept(part: Part, value: Expr, index: number, isWorkedOut: boolean): void {
    this.stated.set(part.key, value);
    if (this.left.get(part.key) === null) return;
    const left = isWorkedOut ? part.form?.(value) : note('work-out');
    this.left.set(part.key, left ? { ...left, index } : null);
  }
}
