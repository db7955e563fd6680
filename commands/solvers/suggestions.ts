import { Input } from '../../src/notation/input.js';
import { isSymbol, type Token } from '../../src/notation/tokens.js';
import { attempt, Refusal } from '../../src/refusal.js';
import type { FormulaKind } from '../../src/solution/solver.js';
import { catalogue, readingsOf, solveMessage } from './catalogue.js';
import { taskSolvers } from './task-solvers.js';
import { takesOver } from './understanding.js';

function kindOf(text: string, tokens: readonly Token[]): FormulaKind {
  const has = (...symbols: string[]): boolean => tokens.some((token) => isSymbol(token, ...symbols));
  if (/(?<!-)[<>≤≥⩽⩾≠]|\s!=|\\[lgn]eq?(slant)?(?![a-z])/.test(text)) return 'inequality';
  if (/\([^(),;]+[,;][^()]+\)[\s,;]*\(|\w\(-?\d[^()]*\)\s*=.*\w\(-?\d|^\s*[xх]\s*:/is.test(text)) return 'points';
  if (/^[^=≡|]+[;\n]\s*\p{L}\s*=/u.test(text)) return 'other';
  if (has('=', '≡', '|', '⋮') && !/^\s*[fgpq](\(\p{L}\))?\s*=[^=]*\p{L}/iu.test(text)) return 'equation';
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
  const kinds = [kindOf(text, new Input(text).tokens), 'other'] as const;
  // A command that cannot read it as it stands may still ask which reading is meant.
  for (const takes of [canRead, (name: string) => readingsOf(`/${name} ${text}`).length > 0]) {
    for (const kind of kinds) {
      const solvers = catalogue.ranked(({ suits }) => suits?.[kind]).filter(({ name }) => takes(name));
      const commands = solvers.map(({ name }) => name);
      if (commands.length > 0) return commands.filter((name) => !solvers.some((heir) => takesOver(heir, name, text)));
    }
  }
  throw refusals[0];
}

/** Whether the first command that suits a text has an answer to it. */
export function isWorkable(text: string): boolean {
  const found = attempt(() => {
    const [name] = commandsFor(text);
    return taskSolvers.named(name) && solveMessage(`/${name} ${text}`, 'en');
  });
  return found !== undefined && !(found instanceof Refusal);
}
