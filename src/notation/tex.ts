import { isTrigonometric } from '../algebra/algebraic/multiple-angles.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { isAtom, isFraction, isLoose, type Printable, toExpr, writeSum } from './printable.js';
import { isAlphabetical } from './vocabulary.js';
import { isWord } from './words.js';

/** A formula in TeX, without dollar signs. */
export type Tex = string;

/** Strings are TeX already; anything else is printed. */
export const toTex = (value: Printable | Tex): Tex => (typeof value === 'string' ? value : write(toExpr(value)));

/** A template with raw backslashes: tex`${f} = ${factor(g)} \cdot ${factor(q)}`. */
export function tex(literals: TemplateStringsArray, ...values: (Printable | Tex)[]): Tex {
  return values.reduce<string>((text, value, k) => text + toTex(value) + literals.raw[k + 1], literals.raw[0]);
}

/** In brackets if it is a sum or negative, so that it can be multiplied or subtracted. */
export function factor(value: Printable): Tex {
  const expr = toExpr(value);
  return wrapIf(isLoose(expr), expr);
}

/** Plain brackets let a line break inside them, so only tall contents get stretched ones. */
export const brackets = (inside: Tex): Tex =>
  /\\frac|\\sum/.test(inside) ? `\\left(${inside}\\right)` : `(${inside})`;

/** Words inside a formula or a table cell. Any text is safe here. */
export function words(text: string): Tex {
  const named: Record<string, string> = {
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
  };
  return `\\text{${text.replace(/[\\^~{}$&#%_]/g, (special) => named[special] ?? `\\${special}`)}}`;
}

/** A long sum with its middle left out, for restating what the page shows in full elsewhere. */
export function brief(value: Printable, maxTerms = 16): Tex {
  const expr = toExpr(value);
  if (expr.kind !== 'sum' || expr.terms.length <= maxTerms) return write(expr);
  const tail = write(E.sum(...expr.terms.slice(-2)));
  return `${write(E.sum(...expr.terms.slice(0, 4)))} + \\ldots ${tail.startsWith('-') ? '' : '+ '}${tail}`;
}

const wrapIf = (needed: boolean, expr: Expr): Tex => (needed ? brackets(write(expr)) : write(expr));

function writeLetter(name: string): Tex {
  if (name.length === 1) return name;
  const [, letters, index] = /^(\D+)(\d*)$/.exec(name) as RegExpExecArray;
  const symbol = letters.length > 1 ? `\\${letters} ` : letters;
  return index === '' ? symbol : `${symbol}_{${index}}`;
}

/** Whether two factors side by side would spell a word, as abab and pi do, and so would not read back. */
function spellWord(left: Tex, right: Tex): boolean {
  const [end, start] = [/(?<![\\a-z])[a-z]+$/i.exec(left), /^[a-z]+/i.exec(right)];
  if (end === null || start === null) return false;
  const run = end[0] + start[0];
  return run.includes('pi') || (run.length > 3 && !isAlphabetical(run)) || isWord(run, [...run]);
}

function writeProduct(factors: readonly Expr[]): Tex {
  return factors.reduce((text, current, k) => {
    const written = wrapIf(isLoose(current), current);
    const previous = factors[k - 1];
    if (previous === undefined) return written;
    const isNumberPair = current.kind === 'negation' && previous.kind === 'number';
    // A value put in for a letter may leave 1·y or y·y.
    const isOdd =
      current.kind === 'letter' && (text === '1' || (previous.kind === 'letter' && previous.name === current.name));
    if (
      /^(\d|\\frac)/.test(written) ||
      isNumberPair ||
      isOdd ||
      (previous.kind !== 'number' && spellWord(text, written))
    )
      return `${text} \\cdot ${written}`;
    const isOpenEnded =
      previous.kind === 'root' || (previous.kind === 'power' ? previous.base : previous).kind === 'call';
    return isOpenEnded ? `${text}\\,${written}` : text + written;
  }, '');
}

/** 30°, which is read as 30π/180, as it was typed. */
function inDegrees({ numerator, denominator }: Expr & { kind: 'quotient' }): Tex | undefined {
  if (denominator.kind !== 'number' || !denominator.value.equals(180) || numerator.kind !== 'product') return undefined;
  const [count, pi, other] = numerator.factors;
  if (count.kind !== 'number' || pi?.kind !== 'constant' || pi.name !== 'pi' || other) return undefined;
  return 1000n % count.value.d === 0n ? `${count.value}^{\\circ}` : undefined;
}

const OPERATORS: Record<string, Tex> = {
  re: '\\operatorname{Re}',
  im: '\\operatorname{Im}',
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
};

function writeCall(name: string, args: readonly Expr[], exponent = ''): Tex {
  const inside = args.map(write).join(', ');
  if (name === 'factorial') return `${wrapIf(!isAtom(args[0]), args[0])}!`;
  if (name === 'conj') return `\\overline{${inside}}`;
  if (name === 'abs') return `\\left|${inside}\\right|`;
  if (/^.\d*'*$/.test(name))
    return writeLetter(name.replace(/'/g, '')) + name.replace(/[^']/g, '') + (inside && brackets(inside));
  const operator = (OPERATORS[name] ?? `\\operatorname{${name}}`) + exponent;
  const isBare = args.length === 1 && ((isFraction(args[0]) && name !== 're' && name !== 'im') || isAtom(args[0]));
  return isBare ? `${operator} ${inside}` : operator + brackets(inside);
}

function write(expr: Expr): Tex {
  switch (expr.kind) {
    case 'number':
      return expr.value.d === 1n ? `${expr.value.n}` : `\\frac{${expr.value.n}}{${expr.value.d}}`;
    case 'decimal':
      return expr.digits.replace(/e\+?(-?\d+)$/, ' \\cdot 10^{$1}');
    case 'letter':
    case 'constant':
      return writeLetter(expr.name);
    case 'negation':
      return `-${wrapIf(isLoose(expr.operand), expr.operand)}`;
    case 'sum':
      return expr.isDotted ? brief({ kind: 'sum', terms: expr.terms }, 8) : writeSum(expr.terms, wrapIf);
    case 'product':
      return writeProduct(expr.factors);
    case 'quotient':
      return inDegrees(expr) ?? `\\frac{${write(expr.numerator)}}{${write(expr.denominator)}}`;
    case 'power': {
      const { base, exponent } = expr;
      const raised = `^{${write(exponent)}}`;
      const isOnName = base.kind === 'call' && isTrigonometric(base.name) && /^\^\{\d+\}$/.test(raised);
      return isOnName ? writeCall(base.name, base.args, raised) : wrapIf(!isAtom(base), base) + raised;
    }
    case 'root':
      return `\\sqrt${expr.index === 2 ? '' : `[${expr.index}]`}{${write(expr.radicand)}}`;
    case 'call':
      return writeCall(expr.name, expr.args);
  }
}
