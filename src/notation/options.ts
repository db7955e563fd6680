import { checkSize } from '../algebra/cost/expression-size.js';
import type { Expr } from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { Refusal } from '../refusal.js';
import { parseExpression } from './parser.js';
import { depthChange, isSymbol, type Token, tokenize } from './tokens.js';

export type NumberField = 'Q' | 'R' | 'C';

export interface Options {
  /** Q stands for Z too. */
  readonly over?: NumberField;
  /** Where the work is to be done. `f ∈ Z[x]` names no such place: it only tells of the coefficients. */
  readonly ground?: { readonly name: NumberField | 'Z' | 'N'; readonly isRing: boolean; readonly at: number };
  /** The numbers that a field such as Q(√2, i) adds to Q. It goes with no other field. */
  readonly extension?: { readonly generators: readonly Expr[]; readonly at: number };
  /** At least 1, and not checked for primality. */
  readonly modulus?: bigint;
  /** Each modulus with its place. Only those of a system may differ. */
  readonly moduli?: readonly { readonly value: bigint; readonly at: number; readonly end: number }[];
  /** The method as typed, in lower case. */
  readonly method?: { readonly words: string; readonly at: number };
}

const pattern = (source: string): RegExp =>
  new RegExp(String.raw`[([]\s*(?:${source})\s*[)\]]|(?<![\p{L}\\])(?:${source})`, 'giu');

/** The x of `x ∈ R` goes with it, unless it ends a formula. */
const MEMBER = String.raw`(?:(?=\p{L})(?<=[,;([\n]\s*|[\d)]\s+)\p{L}\s*(?=(?:∈|\\in)\s*\S(?!\s*[[_\d])))?(?:∈|\\in)\s*`;
const OVER = String.raw`(?:(?:over|in|над(?:(?:\s+конечным)?\s+полем|\s+кольцом)?|в(?:\s+поле|\s+кольце)?|из(?:\s+кольца)?)\s+|${MEMBER})`;
/** Z[i] is no ring of polynomials. */
const RING = String.raw`(?:\s*\[(?!i)\p{L}\])?(?![\p{L}\d([])`;
const INDEX = String.raw`\s*(?:\/\s*\d+\s*[Zℤ]|[_/]?[\d₀-₉]+|_\{\d+\}|\/?\(\d+\))`;
const RESIDUES = `(?:Z|ℤ|GF|F|𝔽)${INDEX}`;

const RESIDUE_FIELD = pattern(String.raw`${OVER}(?:${RESIDUES}|\(${RESIDUES}\))${RING}`);
const NUMBER_FIELD = pattern(String.raw`(?:${OVER}[QRCСZℚℝℂℤ]|(?:over|над)\s+[Nℕ])${RING}`);
const SIGN_IN_NUMBER = String.raw`[-−–+*·/^.,;{}\d\s√∛∜]|\\?(?:sqrt|cbrt|frac|cdot)|i`;
const GENERATORS = String.raw`(?=[^)\]]*?[i√∛∜q^b])(?:${SIGN_IN_NUMBER}|\[\d+\]|\((?:${SIGN_IN_NUMBER}|\((?:${SIGN_IN_NUMBER})+\))+\))+`;
/** Q(√2, √3), Q[i], Q(i)(√2), or the polynomials over one of them. After a space the bracket may be an argument. */
export const EXTENSION = String.raw`[Qℚ](?: (?=\([^()]*\)[\s.?$]*$))?(?:\(${GENERATORS}\)|\[${GENERATORS}\])+(?: ?\[\p{L}\])?`;
const EXTENSION_FIELD = pattern(String.raw`${OVER}\s*${EXTENSION}`);
/** After the last argument it needs no word before it, unless Q is the name of a polynomial. */
const LAST_EXTENSION = new RegExp(String.raw`(?=[Qℚ])(?<=^[^Qℚ]*(?:[\d)][ \n]+|[,;]\s*))${EXTENSION}(?=[\s.]*$)`, 'gu');
const MODULUS_WORD = String.raw`(?:modulo|mod|по\s+модулю|мод)(?!\p{L})(?:\.(?= *\d))?`;
const MODULUS_VALUE = String.raw`(?:\s*\(\d+\)|[\s=]*[-−]?\{?\d+(?:[ \u00a0\u202f]\d{3}(?!\d))*\}?(?:[ \t]*[-−+*^][ \t]*\{?\d+\}?|[⁰¹²³⁴-⁹]+)*)?`;
const MODULUS = new RegExp(
  `${pattern(`${MODULUS_WORD}${MODULUS_VALUE}`).source}|(?:\\\\[pb]?mod|mod(?=\\s*\\d))${MODULUS_VALUE}`,
  'giu',
);
const METHOD_WORD = String.raw`(?:method|algorithm|(?:метод|алгоритм)(?:ом|у)?|способом|формул(?:е|ам|ой))(?!\p{L})`;
/** The name follows the word ("методом Ньютона") or stands before it ("бинарным методом", "by Newton's method"). */
const METHOD = pattern(
  String.raw`(?:by\s+(?:the\s+)?|по\s+)?(?:${METHOD_WORD}[ \t:=]*(?:\p{L}{2,}(?:[-–' ](?!(?:at|при)(?!\p{L}))\p{L}{2,})*)?|[\p{L}'’]{5,}[ \t]+${METHOD_WORD}(?![ \t:=]*\p{L}{2}))`,
);
const UNKNOWN_FIELD = pattern(String.raw`(?:over|над)(?!\p{L})`);

/** Most problems are plain ASCII with none of the words above, and are not searched for each option in turn. */
const MAY_HOLD_OPTION = /[^ -~\n]|[\\Q]|mod|over|in|method|algorithm/i;

const TEX_FONT = /(\\(?:math(?:bb|bf|rm)|text|operatorname)\s*\{?\s*)(mod|[QRCZF])(?!\p{L})(\s*\})?/gu;
const SPACING = /\[\/?(?:tex|latex|math)\]|[$\u200b-\u200f\u2060\ufeff]|(?<!\\)\\[ ,;]|\\right(?=[)\]])/gi;

/** The text without the fonts, spacing and wide brackets that may dress an option. Places do not move. */
const undressed = (text: string): string =>
  text
    .replace(TEX_FONT, (typed, opening: string, name: string, closing?: string) =>
      opening.includes('{') === (closing !== undefined) ? name.padStart(typed.length) : typed,
    )
    .replace(SPACING, (typed) => ' '.repeat(typed.length))
    .replace(/\\left([([])/g, (typed, bracket: string) => bracket.padEnd(typed.length))
    .replace(/[（）]/g, (wide) => wide.normalize('NFKC'));

/** Finds `over R`, `mod 5` and `method newton` from `start` on, and blanks them out so that places do not move. */
export function extractOptions(message: string, start = 0, mayBeSystem = false): { options: Options; rest: string } {
  if (!MAY_HOLD_OPTION.test(message.slice(start))) return { options: {}, rest: message };
  let rest = message;
  const take = (option: RegExp): { typed: string; at: number }[] => {
    const found = [...undressed(rest.slice(start)).matchAll(option)].map((match) => ({
      typed: match[0],
      at: start + match.index,
    }));
    for (const { typed, at } of found)
      rest = rest.slice(0, at) + ' '.repeat(typed.length) + rest.slice(at + typed.length);
    return found;
  };

  const moduli = [...take(RESIDUE_FIELD), ...take(MODULUS)].map(({ typed, at }) => ({
    value: modulusIn(typed, at),
    at,
    end: at + typed.length,
  }));
  const [extension, another] = [...take(EXTENSION_FIELD), ...(start > 0 ? take(LAST_EXTENSION) : [])];
  const fields = take(NUMBER_FIELD).map(({ typed, at }) => ({ value: fieldIn(typed), typed, at }));
  const [unknown] = take(UNKNOWN_FIELD);
  if (unknown) throw new Refusal('syntax', 'unknown-field', {}, unknown.at);
  const clash = [...moduli, ...fields].find(({ value }, _, all) => value !== all[0].value);
  if (clash && (fields.length > 0 || !mayBeSystem))
    throw new Refusal('syntax', fields.length > 0 ? 'two-fields' : 'two-moduli', {}, clash.at);
  const rival = extension && (another ?? moduli[0] ?? fields[0]);
  if (rival) throw new Refusal('syntax', 'two-fields', {}, rival.at);

  const [method, second] = take(METHOD);
  if (second) throw new Refusal('syntax', 'two-methods', {}, second.at);
  const words = method?.typed
    .toLowerCase()
    .replace(new RegExp(String.raw`^[([]?\s*(by\s+(the\s+)?|по\s+)?|${METHOD_WORD}[\s:=]*|[)\]]$`, 'gu'), '')
    .trim();
  const over = fields[0]?.value === 'Z' || fields[0]?.value === 'N' ? 'Q' : fields[0]?.value;
  const named = fields.find(({ typed }) => !/(?:∈|\\in|из).*\[.\]/su.test(typed));
  const ground = named && { name: named.value, isRing: /\[.\]/u.test(named.typed), at: named.at };
  return {
    rest,
    options: {
      over,
      ground,
      extension: extension && { generators: generatorsIn(extension.typed, extension.at), at: extension.at },
      modulus: moduli[0]?.value,
      moduli: moduli.length > 0 ? moduli : undefined,
      method: method && { words, at: method.at },
    },
  };
}

/** The first modulus that differs from those before it. */
export const otherModulus = ({ modulus, moduli }: Options): { at: number } | undefined =>
  moduli?.find(({ value }) => value !== modulus);

function modulusIn(typed: string, at: number): bigint {
  const written = /[-−]?\{?\d(?:.*[\d}⁰¹²³⁴-⁹])?/s.exec(
    typed.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC')),
  )?.[0];
  if (written === undefined) throw new Refusal('syntax', 'modulus-expected', {}, at);
  const expr = parseExpression(tokenize(written.replace(/[{}]/g, '')).map((token) => ({ ...token, at, end: at })));
  checkSize(expr);
  const value = rationalValue(expr);
  if (value === undefined || value.s < 0n || value.n === 0n)
    throw new Refusal('domain', 'modulus-not-positive', {}, at);
  return value.n;
}

function generatorsIn(typed: string, at: number): Expr[] {
  const [name] = new RegExp(EXTENSION, 'iu').exec(typed) as RegExpExecArray;
  const tokens = tokenize(name.slice(1).replace(/\[(?!i)\p{L}\]$/u, ''));
  // Commas part the generators, and so do the outermost brackets.
  const generators: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const isOutermost = Math.min(depth, depth + depthChange(token)) === 0;
    depth += depthChange(token);
    if (isOutermost || isSymbol(token, ',', ';')) generators.push([]);
    else generators[generators.length - 1].push({ ...token, at, end: at });
  }
  return generators.filter((generator) => generator.length > 0).map((generator) => parseExpression(generator));
}

function fieldIn(typed: string): NumberField | 'Z' | 'N' {
  const name = typed
    .normalize('NFKC')
    .replace(/\[.\]|[\s)\]]/g, '')
    .slice(-1)
    .toUpperCase();
  return name === 'R' || name === 'Q' || name === 'Z' || name === 'N' ? name : 'C';
}
