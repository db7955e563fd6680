import * as E from '../../../../src/algebra/expressions/expression.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { fault, note, type Outcome, outcomeOf, RIGHT } from '../../../../src/checker/outcome.js';
import { isEquality } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { integerOf, integersOf } from '../../../../src/checker/values/functions.js';
import { plain } from '../../../../src/notation/plain.js';

/** The checker reads σ as s. */
const FUNCTIONS = [
  {
    key: 'tau',
    field: 'count',
    names: /^(tau|d)$/,
    words: /(число|количество)( \p{L}+)? делителей|number of( \w+)? divisors|тау|tau/u,
  },
  { key: 'sigma', field: 'sum', names: /^(sigma|[sS])$/, words: /сумма|sum|сигма|sigma/ },
  { key: 'phi', field: 'phi', names: /^(var)?phi$/, words: /эйлер|euler|totient|(?<!\p{L})фи(?!\p{L})/u },
];

/** τ, σ and φ. The divisors themselves are checked if they are given, and needed only where they alone are asked for. */
export function divisorsMarker(task: Task): Marker {
  const n = abs(integerOf(task.args[0]) as bigint);
  const parts = FUNCTIONS.map(
    (part): Part => ({
      ...part,
      isReachedFrom: (_, { isToThePoint }) => part.key === task.onlyPart && isToThePoint === true,
      fault: (value) => mismatch(task, part.key, task.value(part.field), value),
    }),
  );
  const isOneValue = parts.some(({ key }) => key === task.onlyPart);
  const format = isOneValue ? 'value' : task.onlyPart === 'divisors' ? 'divisors-list' : 'divisors';
  const functions = new PartsMarker(task, parts, { format });
  const listed = new Set<bigint>();
  const wantsList = task.onlyPart === 'divisors';

  /** The τ of τ(360) = 24. */
  const functionOfN = ({ statement }: Claim): string | undefined => {
    const [[head, second]] = statement.readings;
    // A name that starts with t is taken for a variable, and τ(n) for a product.
    if (second && plain(head) === 'tau*n') return 'tau';
    // In “tau (60) = 12” the name is a word.
    if (second && plain(head) === `${n}`) return FUNCTIONS.find(({ words }) => words.test(statement.before))?.key;
    const isCall = head.kind === 'call' && second !== undefined && isEquality(statement) && head.args.length === 1;
    return isCall && isConstant(head.args[0]) && abs(integerOf(head.args[0]) ?? 0n) === n ? head.name : undefined;
  };

  function markList(claim: Claim): Outcome | undefined {
    const values = claim.values.every(isConstant) ? integersOf(claim.values)?.map(abs) : undefined;
    if (values === undefined) return undefined;
    const stranger = values.find((d) => d === 0n || n % d !== 0n);
    if (stranger !== undefined) return outcomeOf(fault('not-a-divisor', { value: `${stranger}` }));
    if (!claim.leftToDo) for (const d of values) listed.add(d);
    return RIGHT;
  }

  return {
    format,
    sole: isOneValue ? 'number' : undefined,
    isUnsigned: true,
    names: { n: E.integer(n) },
    claim(claim) {
      const name = functionOfN(claim);
      if (name !== undefined) return functions.claim(Object.create(claim, { name: { value: name } }));
      const isFunction = FUNCTIONS.some(({ names, words }) => names.test(claim.name ?? '') || claim.isCalled(words));
      if (isFunction) return functions.claim(claim);
      if (claim.isCalled(/прост|prime/)) return undefined;
      // Three bare numbers are τ, σ and φ, unless they start as a list does.
      const isBareList =
        claim.isBare &&
        (wantsList || claim.values.length > 3 || (n > 1n && E.isOne(claim.values[0]) && claim.values.length > 1));
      return isBareList || claim.isCalled(/делители|divisors/) ? markList(claim) : functions.claim(claim);
    },
    notice: (chain) => functions.notice(chain),
    remainder() {
      const isWhole = listed.size === task.answer.count;
      if (wantsList) return isWhole ? undefined : note(listed.size > 0 ? 'divisors-missing' : 'no-answer');
      const left = functions.remainder();
      if (listed.size > 0 && !isWhole) return note('divisors-missing');
      return left?.key === 'no-answer' && isWhole ? note('missing-part', { part: task.onlyPart ?? 'tau' }) : left;
    },
  };
}
