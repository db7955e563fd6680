import { Input } from '../../src/notation/input.js';
import { isSymbol, type Token } from '../../src/notation/tokens.js';
import { Refusal } from '../../src/refusal.js';
import { catalogue } from './catalogue.js';

/** The likeliest commands for each kind of bare formula, best first. */
const CANDIDATES = {
  points: ['interp'],
  integers: ['factor', 'prime', 'div', 'gcd', 'lcm', 'bezout', 'mod', 'residues'],
  constant: ['simplify', 'complex', 'rationalize', 'minpoly', 'nthroot', 'fromroots', 'mod'],
  equation: ['roots', 'congruence', 'ratroots', 'params', 'check'],
  fraction: ['partfrac', 'simplify', 'div', 'diff', 'roots', 'factor'],
  several: ['div', 'gcd', 'lcm', 'bezout', 'horner', 'taylor', 'resultant', 'partfrac', 'sum', 'sturm'],
  polynomial: ['roots', 'factor', 'simplify', 'diff', 'squarefree', 'irreducible', 'sturm', 'disc', 'vieta', 'bounds'],
};

function kindOf(text: string, tokens: readonly Token[]): keyof typeof CANDIDATES {
  const has = (...symbols: string[]): boolean => tokens.some((token) => isSymbol(token, ...symbols));
  if (/\([^(),;]+[,;][^()]+\)[\s,;]*\(|\w\(-?\d[^()]*\)\s*=.*\w\(-?\d|^\s*[xх]\s*:/is.test(text)) return 'points';
  if (has('=', '≡') && !/^\s*[fgpq](\(\p{L}\))?\s*=[^=]*\p{L}/iu.test(text)) return 'equation';
  if (!tokens.some(({ kind }) => kind === 'letter')) {
    const isWhole = tokens.every(({ kind }) => ['number', 'symbol', 'word'].includes(kind)) && !/[/.]\d/.test(text);
    return isWhole ? 'integers' : 'constant';
  }
  if (has(';', '\n', ':') || /,(?!\d)|\s(и|and|на|by)\s/.test(text)) return 'several';
  return /\/\s*[(\p{L}]|frac/u.test(text) ? 'fraction' : 'polynomial';
}

/** The commands that can read a formula sent without one. If none can, throws the likeliest one's `Refusal`. */
export function commandsFor(text: string): string[] {
  const refusals: Refusal[] = [];
  const canRead = (name: string): boolean => {
    try {
      return Boolean(catalogue.read(`/${name} ${text}`));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const position = error.position === undefined ? undefined : Math.max(0, error.position - name.length - 2);
      refusals.push(new Refusal(error.code, error.reason, error.values, position));
      return false;
    }
  };
  const likely = CANDIDATES[kindOf(text, new Input(text).tokens)].filter(canRead);
  const commands = likely.length > 0 ? likely : ['interp', 'simplify', 'div', 'horner'].filter(canRead);
  if (commands.length === 0) throw refusals[0];
  return commands;
}
