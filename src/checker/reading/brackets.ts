import { joinDecimalCommas } from '../../notation/commas.js';
import { lostBrackets } from '../../notation/doubts/lost-brackets.js';
import { tokenize } from '../../notation/tokens.js';
import { messageOf, Refusal } from '../../refusal.js';

/** Any fraction may have lost its brackets in a line that is wrong as it stands. */
const WRONG = new Refusal('syntax', 'check-role');
/** The 2(x − 1) of 1/2(x − 1). */
const PRODUCT_BELOW = /(?<=\/)\d+(?:(?:\([^()]*\)|[a-hj-zх]|√\d+)(?:\^\d+|[²³])?)+/g;

/** The ways in which a line such as `x^2-4/x+2 = x-2` may be meant, with brackets around the sides of its fractions. */
export function withBracketsRestored(line: string): string[] {
  const message = line.replaceAll('±', '+');
  const tokens = joinDecimalCommas(tokenize(message));
  const { others = [] } = lostBrackets({ message, start: 0, tokens, refusal: WRONG, takesIntegers: false }) ?? {};
  const readings = [line.replace(PRODUCT_BELOW, '($&)'), ...others.map((reading) => messageOf(reading, line))];
  return [...new Set(readings)].filter((reading) => reading !== line);
}
