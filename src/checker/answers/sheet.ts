import { attempt } from '../../refusal.js';
import { isUntrue, type Outcome, type Remainder } from '../outcome.js';
import type { Task } from '../task.js';
import type { Marker } from './marker.js';

/** Shows a marker one statement or line. Gives undefined if that is not about the answer. */
export type Showing = (marker: Marker) => Outcome | undefined;

/**
 * `final`: it can be nothing but the answer. `named`: it says which part of the answer it is, by a name that a
 * calculation may use too. `loose`: it may as well be a step on the way.
 */
export type Firmness = 'final' | 'named' | 'loose';

interface Entry {
  readonly show: Showing;
  readonly outcome?: Outcome;
  readonly firmness: Firmness;
  readonly run: number;
  readonly isAnnounced: boolean;
}

/** An announced answer may leave these to the working. A list of roots may not. */
const PARTS_MISSING = /^(missing-part|field-missing)$/;

/**
 * All that a working says of the final answer. A working has runs of values with calculations between them. A wrong
 * value stands unless the answer is given anew after it, and then only what comes after it counts: a row of guesses
 * is one guess.
 */
export class AnswerSheet {
  private readonly entries: Entry[] = [];
  private marker: Marker;
  private hasFault = false;
  private run = 0;
  private announced = false;

  constructor(private readonly task: Task) {
    this.marker = task.newMarker();
  }

  get isAnnounced(): boolean {
    return this.announced;
  }

  get isBlank(): boolean {
    return this.marker.remainder()?.key === 'no-answer';
  }

  get isWhole(): boolean {
    return !this.hasFault && this.marker.remainder() === undefined;
  }

  get lacksPart(): boolean {
    const left = this.marker.remainder();
    return this.isBlank || left?.index !== undefined || PARTS_MISSING.test(left?.key ?? '');
  }

  /** A calculation ends the run. All that follows the announcement is one. */
  endRun(): void {
    if (this.announced) return;
    this.run++;
    if (this.hasFault) this.goOnWith(this.sinceLastFault());
  }

  /** From here on the answer is judged apart from the working. */
  announce(): void {
    if (!this.announced) this.goOnWith(this.task.newMarker());
    this.announced = true;
  }

  enter(show: Showing, firmness: Firmness): Outcome | undefined {
    const outcome = show(this.marker);
    this.hasFault ||= outcome !== undefined && isUntrue(outcome);
    this.entries.push({
      show,
      outcome,
      firmness: outcome?.fault?.isOnTheWay ? 'loose' : outcome?.fault?.isFinal ? 'final' : firmness,
      run: this.run,
      isAnnounced: this.announced,
    });
    return outcome && { ...outcome, entry: this.entries.length - 1 };
  }

  /** What it would come to if it were the whole answer. */
  alone(show: Showing): Outcome | undefined {
    return show(this.task.newMarker());
  }

  isLoose(place: number): boolean {
    return this.entries[place].firmness === 'loose' && !this.entries[place].isAnnounced;
  }

  /** Whether the answer is stated again after a calculation, or announced. */
  isRestated(place: number): boolean {
    const { run, isAnnounced } = this.entries[place];
    return (
      !isAnnounced &&
      this.entries.slice(place + 1).some((entry) => entry.outcome && (entry.run > run || entry.isAnnounced))
    );
  }

  /** Whether the answer is given anew after this entry. One that only `follows` from another line is as a loose one. */
  isReplaced(place: number, follows: boolean): boolean {
    const { run, firmness, isAnnounced } = this.entries[place];
    if (isAnnounced || firmness === 'final') return false;
    const rest = this.entries.slice(place + 1);
    const later = rest.filter(({ outcome }) => outcome !== undefined);
    if (later.some((entry) => entry.run > run)) return true;
    const isFirm = firmness === 'named' && !follows;
    if (!isFirm && later.some((entry) => entry.isAnnounced)) return true;
    return this.replay(isFirm ? rest.filter((entry) => entry.run > run) : rest).remainder() === undefined;
  }

  /** The marker that has seen all that counts. */
  final(): Marker {
    if (this.announced && !PARTS_MISSING.test(this.marker.remainder()?.key ?? '')) return this.marker;
    if (!this.announced && !this.hasFault) return this.marker;
    return this.sinceLastFault();
  }

  /** Whether the answer is borne out, in the working or beside it. */
  hasWitness(): boolean {
    return this.sinceLastFault().hasWitness?.() ?? false;
  }

  remainder(): Remainder | undefined {
    return this.final().remainder();
  }

  private sinceLastFault(): Marker {
    return this.replay(
      this.entries.slice(this.entries.findLastIndex(({ outcome }) => outcome && isUntrue(outcome)) + 1),
    );
  }

  private goOnWith(marker: Marker): void {
    this.marker = marker;
    this.hasFault = false;
  }

  private replay(entries: readonly Entry[]): Marker {
    const marker = this.task.newMarker();
    for (const { show } of entries) attempt(() => show(marker));
    return marker;
  }
}
