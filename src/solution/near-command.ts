import { distance } from 'fastest-levenshtein';

/** The same keys in the two layouts, row by row. */
const LATIN = "qwertyuiop[] asdfghjkl;' zxcvbnm,.";
const CYRILLIC = 'йцукенгшщзхъ фывапролджэ ячсмитьбю';
const [KEYS, OTHER_LAYOUT] = [`${LATIN} ${CYRILLIC}`, `${CYRILLIC} ${LATIN}`];

const MIN_PREFIX = 3;
/** The lengths from which a name may have any one slip, and any two: /factorial is two from /factorize. */
const [ONE_SLIP, TWO_SLIPS] = [5, 10];

/** Whether two words differ only by two neighbouring letters that have changed places. */
export function areSwapped(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, k) => letter !== b[k]);
  return at >= 0 && b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
}

/** A neighbouring key, a vowel for a vowel, or a letter of the other alphabet. */
const isLikelyFor = (typed: string, meant: string): boolean =>
  KEYS.includes(typed + meant) ||
  KEYS.includes(meant + typed) ||
  /^[aeiouyаеёиоуыэя]+$/.test(typed + meant) ||
  LATIN.includes(typed) !== LATIN.includes(meant);

/** Short words are all a letter apart, so there only a likely slip counts: /lim is not /lcm, nor /stop /top. */
function isSlip(typed: string, name: string): boolean {
  if (areSwapped(name, typed)) return true;
  if (distance(typed, name) !== 1) return false;
  if (name.length >= ONE_SLIP) return true;
  if (name.length < MIN_PREFIX || typed.length < MIN_PREFIX) return false;
  if (typed.length !== name.length) return typed[0] === name[0];
  return [...typed].every((letter, k) => letter === name[k] || isLikelyFor(letter, name[k]));
}

/** The ways to be near, the surest first. */
const NEARNESS: readonly ((typed: string, name: string) => boolean)[] = [
  (typed, name) => typed === name,
  (typed, name) => typed.length >= MIN_PREFIX && name.startsWith(typed),
  isSlip,
  (typed, name) => typed.length >= TWO_SLIPS && distance(typed, name) <= 2,
];

/** The name that a mistyped one stands for, if just one command is near. Each command is the list of its names. */
export function nearCommand(typed: string, commands: readonly (readonly string[])[]): string | undefined {
  const relaid = [...typed].map((letter) => OTHER_LAYOUT[KEYS.indexOf(letter)] ?? letter).join('');
  for (const isNear of NEARNESS) {
    const near = commands.flatMap((names) => names.find((name) => isNear(typed, name) || isNear(relaid, name)) ?? []);
    if (near.length > 0) return near.length === 1 ? near[0] : undefined;
  }
  return undefined;
}
