/**
 * What the start of an answer says of its problem.
 * `named`: “№ 2 …”, “задача 2: …”. `labelled`: “2: …”, or “2:” before what no division could go on with.
 * `doubtful`: “2:3” and “2 : 3”, which may be divisions. `numbered`: several lines start so.
 */
export type Address =
  | { readonly kind: 'none' }
  | { readonly kind: 'named' | 'labelled' | 'doubtful' | 'numbered'; readonly number: number; readonly answer: string };

const NAMED =
  /^(?:(?:(?:на|к|for|to)\s+)?(?:задач[аиеу]|задание|номер|problem|task)\s*[№#]?|[№#])\s*(\d{1,6})(?!\d)(?:\s*[:)]|[.,](?!\d))?\s*/iu;
const LABEL = /^(\d{1,6})(\s*):(\s*)/;
const LATER_LABEL = /\n\s*\d+:\s/;
const NO_DIVISOR = /^(?:\p{L}[\p{L}\d_]*(?:\([^()]*\))?\s*[=≡∈]|(?!sqrt|cbrt|pi)\p{L}{2,}(?![\p{L}(^\d]))/iu;

export function readAddress(typed: string): Address {
  const [opening, digits, before, after] = NAMED.exec(typed) ?? LABEL.exec(typed) ?? [];
  if (opening === undefined) return { kind: 'none' };
  const rest = { number: Number(digits), answer: typed.slice(opening.length) };
  if (before === undefined) return { kind: 'named', ...rest };
  if (LATER_LABEL.test(rest.answer)) return { kind: 'numbered', ...rest };
  const isLabel = (before === '' && after !== '') || rest.answer === '' || NO_DIVISOR.test(rest.answer);
  return { kind: isLabel ? 'labelled' : 'doubtful', ...rest };
}
