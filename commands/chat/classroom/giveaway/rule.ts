import { rational } from '../../../../src/algebra/fields/rationals.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import { catalogue } from '../../../solvers/catalogue.js';
import { readSubmission } from '../../../solvers/checking/submission.js';
import { answerValuesOf, type Givens, givensOfWorking, problemOf } from './givens.js';
import { sharedEquations } from './set-up.js';
import { rationalKey, UNIQUE_WEIGHT, type Value, withParts } from './value.js';

/** From this weight on, a value is seldom met by chance. */
const TELLING = 3;
/** Givens with this much slack mark a problem whatever else is typed beside them. */
const AMPLE_SLACK = 6;
/** What a given and a part of the answer must weigh together. */
const GIVEN_AND_ANSWER = 5;
const MAX_MULTIPLE = 12n;

/** The keys under which a given is looked for: as it is, or changed along with all the others. */
type Disguise = (given: Value) => readonly string[];

const AS_IT_IS: Disguise = ({ keys }) => keys;

const weightOf = (values: readonly Value[]): number => values.reduce((sum, { weight }) => sum + weight, 0);
const isKeyed = (value: Value, keys: readonly string[]): boolean => value.keys.some((key) => keys.includes(key));
const keysOf = (values: readonly Value[]): string[] => values.flatMap(({ keys }) => keys);
const distinct = (values: readonly Value[]): Value[] => [...new Map(values.map((one) => [one.keys[0], one])).values()];

/** How much else may be typed beside these values before they look like a coincidence. One digit allows nothing. */
const slackOf = (values: readonly Value[]): number => 2 * (weightOf(values) - values.length);

/** (1 + i)⁴ is −4, but not every −4 comes from it: a short result counts only if it is worked out of the same numbers. */
function isSame(given: Value, asked: Value, disguise: Disguise): boolean {
  if (!isKeyed(asked, disguise(given))) return false;
  if (given.kind === 'formula' || given.isLiteral || given.weight >= TELLING) return true;
  const sources = withParts(given.parts).flatMap(disguise);
  return withParts(asked.parts).some((part) => isKeyed(part, sources));
}

/** Where a given is in a request: whole, or in all its parts, or in a part that no chance could bring. */
function traceOf(given: Value, asked: readonly Value[], disguise: Disguise): Value[] | undefined {
  const same = asked.find((value) => isSame(given, value, disguise));
  if (same) return [same];
  if (given.isLiteral || given.parts.length === 0) return undefined;
  const traces = given.parts.map((part) => traceOf(part, asked, disguise));
  const found = traces.flatMap((trace) => trace ?? []);
  // 3¹⁰⁰ is not to be found in a 3 and a 100.
  const isWhole = traces.every(Boolean) && (given.kind !== 'rational' || found.some(({ kind }) => kind !== 'rational'));
  return isWhole || found.some(({ weight }) => weight >= UNIQUE_WEIGHT) ? found : undefined;
}

/** The weight of what a value holds besides these keys. */
function restOf(value: Value, keys: readonly string[]): number {
  if (isKeyed(value, keys)) return 0;
  const holdsSome = withParts(value.parts).some((part) => isKeyed(part, keys));
  return holdsSome ? value.parts.reduce((sum, part) => sum + restOf(part, keys), 0) : value.weight;
}

function multiplesOf(givens: readonly Value[], asked: readonly Value[]): bigint[] {
  const size = ({ whole = 0n }: Value): bigint => abs(whole);
  const first = size(givens[0]);
  if (first === 0n || weightOf(givens) < TELLING) return [1n];
  const factors = asked.flatMap((value) => (size(value) > 0n && size(value) % first === 0n ? size(value) / first : []));
  // Many a number is a multiple of one other by chance.
  return [...new Set(factors)].filter((k) => givens.length > 1 || k <= MAX_MULTIPLE || /^10+$/.test(String(k)));
}

/** Whole numbers may change their signs and share a factor; in a long problem, x may become −x. */
function disguisesOf(givens: readonly Value[], asked: readonly Value[]): Disguise[] {
  if (givens.every(({ whole }) => whole !== undefined)) {
    const times =
      (k: bigint): Disguise =>
      ({ whole, keys }) =>
        whole === undefined ? keys : [k, -k].map((factor) => rationalKey(rational(factor * whole)));
    return [AS_IT_IS, ...multiplesOf(givens, asked).map(times)];
  }
  return slackOf(givens) >= AMPLE_SLACK ? [AS_IT_IS, ({ mirrored }) => mirrored] : [AS_IT_IS];
}

const dividesSome = ({ whole: divisor }: Value, { values }: Givens): boolean =>
  values.some(({ whole, weight }) => divisor && whole && weight < UNIQUE_WEIGHT && whole % divisor === 0n);

/** Whether a request holds all the givens of a problem, and not so much else that it is plainly another. */
function holdsGivens(kept: Givens, asked: Givens, isWorking: boolean): boolean {
  const givens = distinct(kept.values);
  const all = withParts(asked.values);
  if (givens.length === 0) return false;
  return disguisesOf(givens, all).some((disguise) => {
    const traces = givens.map((given) => traceOf(given, all, disguise));
    const found = distinct(traces.flatMap((trace) => trace ?? []));
    const rest = asked.values.reduce((sum, value) => sum + restOf(value, keysOf(found)), 0);
    const missing = givens.filter((_, k) => !traces[k]);
    if (missing.length > 0) {
      // A residue modulo 14 tells the one modulo 7.
      if (found.some(({ weight }) => weight >= UNIQUE_WEIGHT) && missing.every((one) => dividesSome(one, asked)))
        return true;
      // A point or a bound may be left out, or left as a letter, but not changed.
      const areNumbers = missing.every(
        (one) => one !== kept.modulus && (one.kind === 'rational' || (asked.isGeneral && one.weight <= 2)),
      );
      const hasFormula = found.some(({ kind, weight }) => kind === 'formula' && weight > 1);
      return !isWorking && areNumbers && hasFormula && rest <= (asked.isGeneral ? 2 : 0);
    }
    const slack = slackOf(found);
    return rest <= slack || slack >= (isWorking ? 1 : AMPLE_SLACK);
  });
}

/** Whether a problem shares a given with a kept one, and its answer shows the kept answer or a part of it. */
function showsAnswer(kept: string, asked: string): boolean {
  const [givens, mentioned] = [kept, asked].map((message) => withParts(problemOf(message).faces[0].values));
  // Two problems with one modulus have the same answer too often.
  const telling = mentioned.filter(({ kind, weight }) => kind !== 'rational' || weight >= UNIQUE_WEIGHT);
  const shared = distinct(givens).filter((given) => isKeyed(given, keysOf(telling)));
  if (slackOf(shared) === 0) return false;
  // To withhold what the sender typed would tell them that it is the answer.
  const known = keysOf([...givens, ...mentioned]);
  const secrets = distinct(answerValuesOf(kept)).filter((value) => value.weight > 1 && !isKeyed(value, known));
  const isTrivial = ({ whole = 2n }: Value): boolean => whole * whole <= 1n;
  const answer = secrets.length > 0 ? keysOf(withParts(answerValuesOf(asked)).filter((one) => !isTrivial(one))) : [];
  const shown = weightOf(secrets.filter((value) => isKeyed(value, answer)));
  return shown >= TELLING || (shown > 0 && shown + weightOf(shared) >= GIVEN_AND_ANSWER);
}

/** Whether a request is the system of equations that a kept problem comes down to. */
function solvesItsSystem(kept: string, asked: string): boolean {
  const count = sharedEquations(kept, asked);
  if (count !== 1) return count > 1;
  const [secrets, shown] = [kept, asked].map(answerValuesOf);
  return secrets.length > 1 && secrets.every((value) => isKeyed(value, keysOf(shown)));
}

const givesAway = (kept: string, asked: string): boolean =>
  asked === kept ||
  problemOf(kept).faces.some((face) => problemOf(asked).faces.some((other) => holdsGivens(face, other, false))) ||
  showsAnswer(kept, asked) ||
  solvesItsSystem(kept, asked);

/** The place of the first of these problems that the reply to a solver message would give away, or −1. Commands play no part. */
export function firstGivenAway(problems: readonly string[], message: string): number {
  const call = catalogue.callIn(message);
  const { task, lines } = call?.solver.takesWorking
    ? readSubmission(message.slice(call.start))
    : { task: message, lines: [] };
  const working = givensOfWorking(lines);
  return problems.findIndex(
    (kept) => holdsGivens(problemOf(kept).faces[0], working, true) || (task !== undefined && givesAway(kept, task)),
  );
}
