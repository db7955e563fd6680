import { attempt } from '../../../src/refusal.js';
import { requestKey } from '../../../src/solution/catalogue.js';
import { catalogue } from '../../solvers/catalogue.js';

/** After a denominator or an exponent the sign stays: `1/2*x`, `x^2*y`. */
const NEEDLESS_SIGN = /(?<=(?<![\w/^.])\d+)\*(?=[a-z(])|(?<=\)(?:\^\d+)?)\*(?=\()|(?<=(?<![a-z/^])[a-z])\*(?=x)/g;

/** A problem as a person writes it, `3x^2` and not `3*x^2`, provided that it is still read the same. */
export function asWritten(message: string): string {
  const short = message.replace(NEEDLESS_SIGN, '');
  const keyOf = (text: string): string => requestKey(catalogue.read(text));
  return short === message || attempt(() => keyOf(short)) === keyOf(message) ? short : message;
}
