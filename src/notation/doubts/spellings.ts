import { rational, rationalRoot } from '../../algebra/fields/rationals.js';
import { isSeparator } from '../arguments.js';
import { hasLetter } from '../tokens.js';
import type { Doubt, Typing } from './doubt.js';

/** A replacement pattern, or a function of the match and its groups. */
type Rewriting = string | ((typed: string, ...groups: string[]) => string);

/** A short form that people use for more than one thing. All its occurrences are rewritten alike. */
interface Spelling {
  readonly pattern: RegExp;
  /** Whether it is doubtful in this message; by default, always. */
  readonly when?: (typing: Typing) => boolean;
  readonly others: readonly Rewriting[];
  readonly asRead?: Rewriting;
}

const isRefused = ({ refusal }: Typing): boolean => refusal !== undefined;
const isArithmetic = ({ tokens }: Typing): boolean => !hasLetter(tokens);
const digitsOf = (typed: string): string => typed.replace(/\D/g, '');
const isPower = (base: string, index: string): boolean =>
  rationalRoot(rational(BigInt(base)), Number(index)) !== undefined;

const typedIn = ({ message, start }: Typing): string => message.slice(start);

/** Whether every radical would come out if the digit before it were its index. */
const areIndices = (typing: Typing): boolean =>
  [...typedIn(typing).matchAll(/((?<![\d.,])[3-9])? ?√\(?-?(\d{0,12})/g)].every(
    ([, index = '2', radicand]) => radicand !== '' && isPower(radicand, index),
  );

const NUMBERS: readonly Spelling[] = [
  // 0,41(6)
  { pattern: /(\d[.,]\d+)\((\d+)\)(?![\^⁰¹²³⁴-⁹]|\*\*)/g, others: ['$1*($2)'], asRead: '$1\\overline{$2}' },
  // 0,41 (6)
  { pattern: /(\d[.,]\d*) \((\d+)\)/g, others: ['$1\\overline{$2}'], asRead: '$1*($2)' },
  // 0,666...
  { pattern: /(?<!\d)(\d+[.,]\d{0,12}?)(\d{1,12}?)(\2+)(?:\.{2,}|…)/g, others: ['$1\\overline{$2}'], asRead: '$1$2$3' },
  // 20,000 and 1.000.000
  {
    pattern: /(?<![\d.,^])[1-9]\d{0,2}(?:[.,]\d00|([.,])\d{3}(?:\1\d{3})+)(?![.,]?\d)/g,
    others: [digitsOf],
    asRead: (typed) => (/,.*,/.test(typed) ? typed.replaceAll(',', '; ') : typed.replace(/[.,]?0+$/, '')),
  },
  // 12,345 as a whole argument
  {
    pattern: /(?<=^\s*|[;\n]\s*|,\s+|\s(?:и|and|на)\s+)[1-9]\d{0,2}[.,]\d{3}(?=\s*(?:$|[;\n]|,\s|и|and|на|mod))/g,
    when: (typing) => typing.takesIntegers || isRefused(typing),
    others: [digitsOf],
    asRead: (typed) => `${digitsOf(typed)}/1000`,
  },
  // The roots -2,2
  {
    pattern: /(?<![\d,])(\d+),(?!0\d)(\d+)(?!,\d)/g,
    when: (typing) =>
      isArithmetic(typing) &&
      (isRefused(typing) || !typing.tokens.some((token) => isSeparator(token) && token.text !== ',')),
    others: ['$1; $2'],
    asRead: '$1.$2',
  },
  // x^3+1,2 where the command has room for one more argument
  {
    pattern: /^((?:[^,;\n]|,(?![\d\s]))*(?<![\d.])[1-9]\d*),([1-9]\d*)(?=\s*(?:$|\p{L}{3}))/gu,
    when: (typing) => !isArithmetic(typing),
    others: ['$1; $2'],
    asRead: '$1.$2',
  },
  // 1 500; 450 and 1 500 2 400, in a list of any length
  {
    pattern: /(?<![\d.,^])[1-9]\d{0,2}(?:[^\S\n\t][1-9]\d\d)+(?![^\S\n]?\d{3}|\d)/g,
    when: ({ message, tokens }) =>
      tokens.some(isSeparator) || /\d[\u00a0\u2009\u202f]\d/.test(message) || tokens.every((token) => 'form' in token),
    others: [digitsOf, (typed) => typed.replace(/\s/g, '; ')],
  },
  // 1 500 750, where one digit is out of scale with its neighbour
  {
    pattern: /^[\d ]+$/g,
    when: ({ takesIntegers }) => takesIntegers,
    others: [(list) => list.replace(/(?<!\d)[1-9] [1-9]\d\d(?!\d)/g, digitsOf)],
    asRead: (list) => list.replace(/(?<=\d) +(?=[1-9])/g, '; '),
  },
  // The roots 2 (3), with a multiplicity
  {
    pattern: /(?<=^\s*|;\s*|,\s+)(-?\d+) ?\(([2-9])\)(?=\s*(?:$|[;,]))/g,
    when: ({ expects, takesIntegers }) => expects === undefined && !takesIntegers,
    others: [(_, root, times) => Array(Number(times)).fill(root).join('; ')],
    asRead: '$1*$2',
  },
  // The roots 1+-i
  { pattern: /\+\/?-/g, others: ['±'], asRead: '-' },
  // 6·10^5 / 2·10^3
  {
    pattern: /([/:÷]\s*)(\d+(?:[.,]\d+)?)( ?[*·×⋅] ?10(?:\^(?:-?\d+|[({]-?\d+[)}])|[⁻⁰¹²³⁴-⁹]+))/g,
    others: ['$1($2$3)'],
    asRead: '$1($2)$3',
  },
  // The roots 1 1/2
  { pattern: /^(\s*-?)(\d+) (\d+\/\d+)\s*$/g, others: ['$1$2; $3'], asRead: '$1($2 $3)' },
  // 2(1/3) as a mixed number
  {
    pattern: /(?<![\w^/.,)√])(\d+) ?\((\d+)\/(\d+)\)(?![\^²³])/g,
    others: [(typed, whole, top, bottom) => (Number(top) < Number(bottom) ? `(${whole} ${top}/${bottom})` : typed)],
    asRead: '$1*($2/$3)',
  },
  { pattern: /(?<![\w^.,])(\d+)([eE])\+([1-9]\d*)/g, others: ['$1$2$3'], asRead: '$1*$2+$3' },
  // 12x3, with the letter for a times sign
  {
    pattern: /(?<=\d) ?[xх] ?(?=\d)/g,
    when: (typing) =>
      (isRefused(typing) || typing.expects === 'calculation' || typing.takesIntegers) &&
      !/\p{L}/u.test(typedIn(typing).replace(/(?<=\d) ?[xх] ?(?=\d)|и|\p{L}{3,}/gu, '')),
    others: ['*'],
    asRead: 'x^',
  },
  { pattern: /([:÷]\s*)(\d+)(\([^()]*\))/g, when: isArithmetic, others: ['$1$2*$3'], asRead: '$1($2$3)' },
  // 1:2x, with a colon for the slash of a coefficient
  { pattern: /(?<![\p{L}^\d])(\d+[:÷])(\d+)(\p{L}(?:\^\d+)?)(?!\p{L})/gu, others: ['($1$2)$3'], asRead: '$1($2$3)' },
  // The dx after a formula
  { pattern: /(?<=[\p{L}\d)²³])\s+d([xх])[\s.]*$/gu, others: [''], asRead: '*d*$1' },
  // (2) as the number of a formula, or as its modulus
  {
    pattern: /(?<=[\p{L}\d)²³])\s+[([](\d{1,2}(?:\.\d{1,2})?)[)\]][\s.]*$/gu,
    when: (typing) => !isRefused(typing),
    others: ['', ' mod $1'],
    asRead: '*$1',
  },
  // (2) and (a) as an item's label
  { pattern: /^(\s*)\(([a-hа-з])\)\s+(?=[-−]\S)/gu, others: ['$1'], asRead: '$1$2' },
  { pattern: /^(\s*)[([](\d{1,2}(?:\.\d{1,2})?)[)\]]\s+(?=[\p{L}\d(\\√])/gu, others: ['$1'], asRead: '$1$2*' },
  {
    pattern: /^(\s*)(\d{1,3}):\s+/g,
    when: (typing) => isRefused(typing) || !isArithmetic(typing),
    others: ['$1'],
    asRead: '$1$2 : ',
  },
];

const POWERS: readonly Spelling[] = [
  // (1+i)^1^2, which is what a raised 12 becomes when it is pasted. 2^3^2 and 7^7^7 are towers.
  {
    pattern: /(?<!\^)(?:(?<=[)\p{L}])|(?=(?:\^\d)*\^[01](?!\d)))(?<!\^\d)\^(\d(?:\^\d)+)(?![.,]?\d)/gu,
    others: [(_, tower) => `^${digitsOf(tower)}`],
    asRead: (_, tower) => `^${tower.replace(/\^/g, '^(').replace(/^/, '(')}${')'.repeat(digitsOf(tower).length)}`,
  },
  // 8^1/3 and 27^2/3
  {
    pattern: /((?<![\d.,])\d{1,12}|[)\p{L}])\^(-?)(\d)\/([2-9])(?!\d)/gu,
    others: [
      (typed, base, sign, top, bottom) =>
        top === '1' || (/\d/.test(base) && isPower(base, bottom)) ? `${base}^(${sign}${top}/${bottom})` : typed,
    ],
    asRead: '$1^($2$3)/$4',
  },
  // x+3 в квадрате
  {
    pattern: /(?<=^|\s)([^\s()]+[-+][^\s()]+)\s+(в квадрате|squared|в кубе|cubed)/giu,
    others: ['($1) $2'],
    asRead: (_, sum, words) => `${sum}^${/куб|cub/i.test(words) ? 3 : 2}`,
  },
  // root(3, 27), with the degree first
  {
    pattern: /root\(([2-9]),\s*(-?\d{2,12})\)/g,
    others: [(typed, index, number) => (isPower(number, index) ? `root(${number}, ${index})` : typed)],
    asRead: 'root(($1), $2)',
  },
  // «корень 2» for the root 2 of a polynomial
  {
    pattern: /(?<=^\s*|[;,]\s*|\sи\s+)корень\s+(?=[-\d])/giu,
    when: ({ expects }) => expects === undefined,
    others: [''],
    asRead: '√',
  },
  // √9/16
  {
    pattern: /(√|sqrt ?)(\d{1,12})\/(\d+)/g,
    others: [(typed, sign, top, bottom) => (isPower(top, '2') ? `${sign}(${top}/${bottom})` : typed)],
    asRead: '$1($2)/$3',
  },
  // 3√27, with the index on the line
  { pattern: /(?<![\d.,^])([3-9]) ?√/g, when: areIndices, others: ['√[$1]'], asRead: '$1*√' },
  // √9+16 and √13^2-12^2: a root of a square leaves nothing to do
  {
    pattern: /√(\d{1,12})(\^2|²)?((?:[-+*·]\d+(?:\^2|²)?)+)(?![\p{L}\d.,√(/^])/gu,
    others: [
      (typed, first, square = '', rest) => (square || isPower(first, '2') ? `√(${first}${square}${rest})` : typed),
    ],
    asRead: '√($1)$2$3',
  },
  // √7+4√3, which is a square under one radical
  {
    pattern: /√(\d{1,6})([-+](\d{1,6})√(\d{1,6}))(?!\d)/g,
    others: [
      (typed, a, rest, b, c) =>
        isPower(`${BigInt(a) ** 2n - BigInt(b) ** 2n * BigInt(c)}`, '2') ? `√(${a}${rest})` : typed,
    ],
    asRead: '√($1)$2',
  },
  { pattern: /(?<!\p{L})e\^((?:[-\d*iπ]|pi){2,}(?:\/\d+i?)?)/gu, others: ['e^($1)'] },
  // cos60 in degrees
  {
    pattern:
      /((?:sin|cos|tg|tan|cis)\s*(?:\(\s*-?\d+(?=\s*\))|-?\d+(?![\d.,]|\s*(?:[°º˚^/π\\]|\*?\s*(?!i)\p{L}(?!\p{L})|(?:phi|alpha|theta)|\*?\s*(?:pi|π|п)|град|deg))))(?<!(?:arc|a)\p{L}+[\s(\d-]+)/gu,
    others: ['$1°'],
  },
];

const OPTIONS: readonly Spelling[] = [
  // A field with no word before it, unless its letter is in use
  {
    pattern: /([\s,;]+)\(?((?:[ZF]_?\d+|GF\(\d+\)|[QRC])(?:\[\p{L}\])?)\)?[\s.]*$/gu,
    when: (typing) => {
      const uses = typing.tokens.filter(({ text }) => /^(?:G?F|[ZQRC])\d*$/.test(text)).length;
      return uses === 1 || (uses > 1 && isRefused(typing));
    },
    others: [' over $2'],
    asRead: '$1(($2))',
  },
  // x^2 ≡ 1(7)
  { pattern: /(≡.*[\p{L}\d])\((\d+)\)[\s.]*$/gu, others: ['$1 mod $2'], asRead: '$1*$2' },
  // p = 5 after the polynomials, or before them
  {
    pattern: /\s*([,;\n]\s*|(?<!\p{L})(?:при|где|для|for|where|with)\s+)[pрm]\s*=\s*(\d+)[\s.]*$/gu,
    others: [' mod $2'],
    asRead: '; $2',
  },
  { pattern: /^\s*[pрm]\s*=\s*(\d+)\s*[,;\n](.*)$/gs, when: isRefused, others: ['$2 mod $1'] },
  {
    pattern: /\s*(?:[,;\n]\s*n\s*=\s*(\d+)|(?<=[^\s,]\s+|\d)\((\d+)\))[\s.]*$/g,
    when: isRefused,
    others: [' mod $1$2'],
  },
];

/** Russian letters that stand for the Latin one of the same sound, or for a digit of the same look. */
const RUSSIAN: Record<string, string> = {
  б: 'b',
  д: 'd',
  е: 'e',
  Е: 'E',
  м: 'm',
  н: 'n',
  п: 'n',
  т: 't',
  о: '0',
  О: '0',
  З: '3',
};

/** What the rules never read, and what it is typed for. */
const STAND_INS: readonly Spelling[] = [
  { pattern: /\)(\d+)(?![\d.^])/g, others: [')^$1', ')*$1'] },
  { pattern: /\s*(?:[|∣│]_*|\\mid|\.(?=\s+\S))\s*/g, others: ['; '] },
  { pattern: /(?<=\d)['’_](?=\d{3}(?![\d/]))/g, others: [''] },
  { pattern: /∠/g, others: [' cis '] },
  { pattern: /\\(?![a-zA-Z\\,;! ]{2})/g, others: ['/'] },
  { pattern: /(?<=\d)(?:_| ?и ?)(?=\d+\/)/g, others: [' '] },
  { pattern: /^(\s*)(?:\d+|[a-hа-з])\.(?=[\p{L}(])/gu, others: ['$1'] },
  { pattern: /(?<=[\p{L}\d)])\.(?=[\p{L}(])|(?<=[\p{L})])\.(?=\d)/gu, others: ['*'] },
  { pattern: /j/g, others: ['i'] },
  { pattern: /(?<=(?:sin|cos|tg|cis|\^)[^)]*)(?<!\p{L})[пП](?!\p{L})/gu, others: ['π'] },
  {
    pattern: /(?<![А-я])(?!на|по|от|до|но)[А-я]{1,2}(?![А-я])/g,
    others: [(run) => [...run].map((letter) => RUSSIAN[letter] ?? letter).join('')],
  },
];

const ruleFor =
  ({ pattern, when, others, asRead }: Spelling) =>
  (typing: Typing): Doubt | undefined => {
    const head = typing.message.slice(0, typing.start);
    // The patterns would be slow on long runs of white space.
    const text = typedIn(typing).replace(/\s{4,}/g, (run) => (run.includes('\n') ? '\n' : ' '));
    if (text.search(pattern) < 0 || when?.(typing) === false) return undefined;
    const rewritten = (to: Rewriting): string =>
      head + (typeof to === 'string' ? text.replace(pattern, to) : text.replace(pattern, to));
    return { others: others.map(rewritten), asRead: asRead && rewritten(asRead) };
  };

export const SPELLING_RULES = [
  ...NUMBERS,
  ...POWERS,
  ...OPTIONS,
  ...STAND_INS.map((spelling) => ({ ...spelling, when: isRefused })),
].map(ruleFor);
