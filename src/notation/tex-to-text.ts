import type { Tex } from './tex.js';
import { GREEK_LETTERS } from './vocabulary.js';

function table(entries: string): Record<string, string> {
  return Object.fromEntries(entries.split(/\s+/).map((entry) => entry.split('=') as [string, string]));
}

const RELATIONS = table(
  'ne=≠ neq=≠ le=≤ leq=≤ leqslant=≤ ge=≥ geq=≥ geqslant=≥ equiv=≡ approx=≈ sim=~ in=∈ notin=∉ mid=| nmid=∤ vdots=⋮ ' +
    'to=→ mapsto=→ rightarrow=→ Rightarrow=⇒ implies=⇒ Leftrightarrow=⇔ iff=⇔ cup=∪ subset=⊂ bmod=mod',
);
const SYMBOLS = table(
  'cdot=* times=× pm=± mp=∓ ldots=… cdots=… dots=… ddots=… infty=∞ varnothing=∅ emptyset=∅ circ=° sum=Σ prod=Π ' +
    'Delta=Δ Phi=Φ varphi=φ varepsilon=ε sigma=σ tau=τ omega=ω zeta=ζ checkmark=✓ not=¬ lfloor=⌊ rfloor=⌋ lceil=⌈ rceil=⌉ ' +
    'lvert=| rvert=| vert=| prime=′ textbackslash=\\ textasciicircum=^ textasciitilde=~ arcsin=asin arccos=acos arctan=atan',
);
const SILENT = /^(left|right|[bB]igg?[lr]?|displaystyle|textstyle|limits|allowbreak|hline|!)$/;
const TRANSPARENT = /^(text\w{0,2}|math\w+|operatorname|boldsymbol|underline|boxed)$/;

const grouped = (text: string, bare: RegExp): string => (bare.test(text) ? text : `(${text})`);
/** One letter or one name: `ab` is a product, and needs brackets below a line or in an exponent. */
const NAME = String.raw`(?:\p{L}|pi|${[...new Set(GREEK_LETTERS.values())].join('|')})\d*`;
const SINGLE = new RegExp(String.raw`^(${NAME}|[\d.]+|\([^()]*\))$`, 'u');
const SINGLE_FACTOR = new RegExp(String.raw`^(${NAME}|[\d.]+|(sqrt|a?(sin|cos|tan))?\([^()]*\))(\^\d+)?$`, 'u');

/** A formula as text that a person can read and the bot can read back: `\frac{1}{2}x^{2}` → `1/2*x^2`. */
export function texToText(formula: Tex): string {
  const tokens = formula.match(/\\[a-zA-Z]+ ?|\\.|[\s\S]/g) ?? [];
  let index = 0;

  function until(closing?: string): string {
    let text = '';
    let needsOperator = false;
    while (index < tokens.length && tokens[index] !== closing) {
      const command = tokens[index].trim();
      // The bracketed order of a derivative is no exponent.
      const isOrder = command === '^' && tokens[index + 2] === '(' && /[a-zA-Z]$/.test(text);
      if (command === '_') text = text.trimEnd();
      const piece = next();
      // Written side by side, 1/2 and x would read as one denominator, and x^2 and 3 as one number.
      const joinsDigits = command === '\\sqrt' && /^\d/.test(piece) && /[\p{L}\d]$/u.test(text);
      if (joinsDigits || (needsOperator && /^[\p{L}\d(]/u.test(piece))) text += '*';
      else if (/^\\[a-z]/.test(command) && /^\p{L}/u.test(piece) && /\p{L}$/u.test(text)) text += ' ';
      if (piece !== '')
        needsOperator = /^\\([dt]?frac|sqrt)$/.test(command) || (command === '^' && !isOrder && !/\d$/.test(piece));
      text += piece;
    }
    index++;
    return text;
  }

  function argument(): string {
    while (tokens[index] === ' ') index++;
    return next().trim();
  }

  function command(name: string): string {
    if (name === 'left' || name === 'right') index += Number(tokens[index] === '.');
    if (SILENT.test(name) || name === ',') return '';
    if (Object.hasOwn(SYMBOLS, name)) return SYMBOLS[name];
    if (Object.hasOwn(RELATIONS, name)) return ` ${RELATIONS[name]} `;
    if (TRANSPARENT.test(name)) return next();
    if (/^[dt]?frac$/.test(name)) {
      const above = argument();
      return `${/^[^\s+/-]+$/.test(above) ? above : `(${above})`}/${grouped(argument(), SINGLE_FACTOR)}`;
    }
    if (name === 'sqrt') {
      if (tokens[index] !== '[') return `sqrt(${argument()})`;
      index++;
      const degree = until(']');
      return `${grouped(argument(), SINGLE)}^(1/${degree})`;
    }
    if (name === 'overline' || name === 'bar') return `conj(${argument()})`;
    if (name === 'pmod') return ` (mod ${argument()})`;
    if (/^(begin|end|[hv]?phantom|textcolor|color)$/.test(name)) {
      if (argument() === 'array' && name === 'begin') argument();
      return '';
    }
    if (name === 'colon') return ': ';
    if (name === '\\') {
      // Extra space between rows is given in square brackets.
      if (tokens[index] === '[') until(']');
      return '; ';
    }
    return /^(q?quad|[;: ]?)$/.test(name) ? ' ' : name;
  }

  function next(): string {
    const token = tokens[index++] ?? '';
    if (token === '{') return until('}');
    if (token === '^') return `^${grouped(argument(), SINGLE)}`.replace('^(°)', '°');
    if (token === '_') return `_${grouped(argument(), SINGLE)}`.replace(/^_(?=\d)/, '');
    if (token === '&' || token === '~') return ' ';
    if (token[0] !== '\\') return token;
    const name = token.slice(1).trim();
    const text = command(name);
    if (!/^(sin|cos|tan|a(sin|cos|tan))$/.test(text))
      return /^[a-z]{2,}$/.test(text) && name === text ? `${text} ` : text;
    const power = tokens[index] === '^' ? next() : '';
    while (tokens[index] === ' ') index++;
    if (/^(\(|\\left)/.test(tokens[index] ?? '(')) return text + power;
    let angle = argument();
    while (/^\d+(\.\d*)?$/.test(angle + tokens[index])) angle += tokens[index++];
    if (tokens[index] === '^' && tokens[index + 2] === '\\circ') angle += next();
    return `${text}(${angle})${power}`;
  }

  return until()
    .replace(/ +/g, ' ')
    .replace(/(?<=[…φεσ)])(?=[=+] )/g, ' ')
    .replace(/ ?\* ?/g, '*')
    .replace(/ (?=[,;)^])/g, '')
    .trim();
}
