import { splitOutsideBrackets, splitWholeNumbers } from '../../notation/arguments.js';
import { joinDecimalCommas } from '../../notation/commas.js';
import { extractOptions, type Options } from '../../notation/options.js';
import { endsOperand, isSymbol, isWholeNumber, type Token, tokenize } from '../../notation/tokens.js';
import { undoAutocorrection } from '../../notation/vocabulary.js';
import { Refusal } from '../../refusal.js';
import { splitWords } from './words.js';

/** One formula of a line, not yet parsed. */
export interface Phrase {
  /** The words and punctuation since the formula before. */
  readonly gap: string;
  readonly tokens: readonly Token[];
  readonly options: Options;
}

export interface ScannedLine {
  readonly phrases: readonly Phrase[];
  /** The words after the last formula. */
  readonly ending: string;
}

const NUMBERING =
  /^\s*(?:\d{1,2}\)|\d{1,2}\.(?=\s|$)|\(\d{1,2}\)(?=\s+(?:[^\s(*/^=+-]|(?!.*\(\d\d?\))[(-]\S.*=))|[a-dа-г]\)|[•▪]|№\s*\d+[.:)]?|\{(?=[^}]*$)|\[(?=[^\]]*=[^\]]*$)|(?:шаг|step)\s*\d+[.:)]?)/i;
const ARROW = /<?=>|<?--?>|[⇒⇔⟹⟺→∴]|\\(?:[Rr]ightarrow|Longrightarrow|to|Leftrightarrow|implies|iff|therefore)\b/;

/** Spellings that only a written solution has. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\\text\s*\{([^{}]*)\}/g, ' $1 '],
  [/\\(?:operatorname|mathrm)\s*\{(\p{L}{3,})\}/gu, ' $1'],
  [/\\boxed\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g, ' $1 '],
  [/(?<=^(?!.*(?:mod|модул)).*≡.*\S)\s+\((?!1\))(\d+)\)(?=\s*$)/g, ' (mod $1)'],
  // The number of a formula, after it.
  [/(?<==.*)(?:[,.]\s*\\q?quad|\\qquad|\\quad|\.)\s*\((?:\d{1,2}|\*+)\)\s*$/g, ''],
  [/(?<=[=≡].*[\p{L}\d)²³][,;]?)\s+\((?:\d{1,2}|\*+|[IV]+)\)(?=\s*(?:$|[,;.]))/gu, ''],
  [/\\q?quad\b|\\(?:begin|end)\{\w+\*?\}/g, ' '],
  [/\\[ ,;!]/g, ' '],
  [/\\sim\b/g, '∼'],
  [/[~∼](?=\s*[-−]?\d+[.,]\d)/g, '≈'],
  // “При n = 2 x² − 4 = …”, with only a space after the value.
  [/(?<=(?<!\p{L})(?:при|at|for) \p{L}\s*=\s*-?\d+) +(?=(?!\p{L}{2}|\d{3}|[аиву] )[\p{L}\d(][^=,;]*=)/giu, ': '],
  // Solutions side by side: (2; 3) (3; 2).
  [/(\([^()]*(?:;|, )[^()]*\))\s*(?=\([^()]*(?:;|, ))/g, '$1, '],
  // Equations side by side.
  [/(?<==[^=]*[\w)²³])(?: {3,}|\t)\s*(?=[\w(х][^=]*=)/g, '; '],
  [/([xх])(\d),(\d)(?=\s*=\s*-?\d+(?:\/\d+)?\s*(?:$|[;,]\s*[xх]))/g, '$1$2 = $1$3'],
  [/(?<=[xхzyуtw])(?:_?\{?\d(?:,\d)+\}?|[₁-₉](?:,[₁-₉])+)(?=\s*[=≈])/g, ''],
  [/\+\/-|(?<=(?:^|[=,;(])\s*|^\s*[xхz]\s*=.*)\+-|\+-(?=\s*\d*(?:√|sqrt|i))/g, '±'],
  [/\\mp\b/g, '∓'],
  [/<=(?!>)|⩽|\\leq?(?:slant)?\b/g, '≤'],
  [/>=|⩾|\\geq?(?:slant)?\b/g, '≥'],
  [/(?<=\s)!=/g, '≠'],
  [/\\in\b/g, '∈'],
  [/\\nmid\b/g, '∤'],
  [/(?<![a-z])(?:\\infty|inf|oo)(?![a-z])/g, '∞'],
  [/(?<=(?<!\p{L})[fgyP])["″”]/gu, "''"],
  [/(?<![a-z])(?:hcf|gcf|nod)(?![a-z])/gi, 'gcd'],
  [/(?<=[\dx)] +)[rR] ?(?=-?\d+\s*$)/g, 'remainder '],
  [/(?:,|где|where)\s*[kmnt]\s*∈\s*(?:Z|ℤ|\\mathbb\{Z\})/g, ''],
  [/(?:[=∈]\s*)?(?:∅|\\emptyset|\\varnothing|\{\s*\})/g, ' ∅ '],
  [/Δ|\\Delta\b|(?<!\p{L})Д(?=\s*(?:\/4|1)?\s*[=<>])|(?<=√)Д/gu, 'D'],
  [/∨|\\(?:vee|lor)\b/g, '; '],
  [/(?:плюс[\s-]минус|plus or minus)\s*/gi, '±'],
  // Digits in groups of three, in an equality of numbers.
  [/(?<=^[^\p{L}|]*\d) (?=\d{3}(?!\d)[^\p{L}|]*$)(?:(?<==.*)|(?=.*=))/gu, ''],
  // What is done to both sides: “| :2”.
  [/(?<==[^|]*)\|\s*[:*·×÷][^|=]*$/g, ''],
  // 2x2x3, with the letter for a times sign.
  [/(?<=^[\d\s^=xх]*\d\s*)[xх](?=\s*\d[\d\s^xх]*$)(?<=[xх][\d\s^]+.|(?=[\d\s^]+[xх]))/g, '*'],
  [/(?<![a-z])res(?=\s*=)/gi, 'R'],
  [/σ|\\sigma(?![a-z])/g, 's'],
  [/(?<=(?:равен|равн[аоы]|(?:remainder|discriminant|resultant|value) is) )(?:нулю|zero)(?=\s*(?:$|[.,;]))/g, '0'],
  [/(?<!\p{L})i\.e\./gu, 'that is'],
  [/\\(?:bar|tilde|overline)\s*(?=\{?[fg])/g, ''],
  [/(?<=[Ss])(?:_\{?n\}?|ₙ|n)(?=\s*=)/g, ''],
  [/(?<=(?:равен|равн[аоы]) )единице/g, '1'],
  [/(?:дискриминант|discriminant)\s*(?:=|:|равен|is)(?=\s*[-−\d(b])/gi, 'D ='],
  [/(?:примерно|приблизительно|около|roughly|approximately|about)(?=\s+[-−]?\d+[.,]\d)/gi, '≈'],
  [/корень из\s*/gi, '√'],
  [/(?:\\left)?\|(?! [^|]* \|)([^|=;]+?)(?:\\right)?\|/g, ' abs($1)'],
  [/^(\s*(?:[xх](?:\^?\d+|[⁰¹²³⁴-⁹])?|1))\s*\|(?=.*=)/, '$1: '],
];

/** f⁽⁴⁾(2) as f''''(2). */
const withPrimes = (text: string): string =>
  text.replace(/(?<=[fgP])(?:\^[({]?\((\d\d?)\)[)}]?\*?|⁽([¹²³⁴-⁹])⁾)(?=\()/g, (_, order?: string, raised?: string) =>
    "'".repeat(Number(order ?? raised?.normalize('NFKC'))),
  );

const GENERAL_TERM =
  /(?<=^|\s)(\p{L})(?:_\{?k\}?|ₖ|k)\s*=([^=]+?),\s*(?:где\s+|where\s+)?k\s*=\s*0\s*(?:,\s*\d\s*)*,?\s*(?:…|\.{2,3}|\\l?dots)?,?\s*(\d\d?)\.?\s*$/u;

/** `w_k = …, k = 0, 1, …, 4` as the five formulas that it stands for. */
const withTermsListed = (text: string): string =>
  text.replace(GENERAL_TERM, (_, name: string, term: string, last: string) =>
    Array.from({ length: Number(last) + 1 }, (_, k) => `${name}${k} =${term.replaceAll('k', `(${k})`)}`).join('; '),
  );

/** Functions that no solver reads, so the tokenizer takes them for letters. */
const OWN_FUNCTIONS = /(?<![a-z])\\?(deg|arg|res|disc)(?![a-z])/gi;

function tokensOf(text: string): Token[] {
  let tokens = tokenize(text);
  for (const { 0: typed, 1: name, index } of text.matchAll(OWN_FUNCTIONS)) {
    const isInside = ({ at }: Token): boolean => at >= index && at < index + typed.length;
    const first = tokens.find(isInside);
    tokens = tokens.flatMap((token): Token[] =>
      token === first ? [{ ...token, kind: 'function', text: name.toLowerCase() }] : isInside(token) ? [] : [token],
    );
  }
  return joinDecimalCommas(tokens);
}

/** `q = x + 1 r = 3`, with nothing but a space between. */
function splitAssignments(tokens: Token[]): Token[][] {
  const isName = (k: number): boolean =>
    tokens[k]?.kind === 'letter' && isSymbol(tokens[isWholeNumber(tokens[k + 1]) ? k + 2 : k + 1], '=');
  const at = tokens.findIndex((token, k) => k > 2 && token.spaced && endsOperand(tokens[k - 1]) && isName(k));
  // “Of x² + x + 1 D = −3”.
  const isDiscriminant = tokens[at]?.text === 'D' && !tokens.slice(0, at).some((token) => isSymbol(token, '='));
  return at > 0 && (isName(0) || isDiscriminant) && tokens[at].text !== (tokens[0].text === 'x' ? '' : 'x')
    ? [tokens.slice(0, at), ...splitAssignments(tokens.slice(at))]
    : [tokens];
}

/** “Over the rationals” is no option that can be read, but as words it does no harm. */
function withoutOptions(text: string): { options: Options; rest: string } {
  try {
    return extractOptions(text);
  } catch (error) {
    if (error instanceof Refusal && !/mod|модул/i.test(text)) return { options: {}, rest: text };
    throw error;
  }
}

/** Cuts a line into formulas and the words between them. Its number in a list is dropped. */
export function scanLine(typed: string): ScannedLine {
  const line = RESPELLINGS.reduce(
    (text, [pattern, spelling]) => text.replace(pattern, spelling),
    withTermsListed(withPrimes(undoAutocorrection(typed)))
      .replace(/[\u200b-\u200f\ufeff$\u{1f300}-\u{1faff}]|\ufe0f/gu, '')
      .replace(NUMBERING, ''),
  );
  const phrases: Phrase[] = [];
  let gap = '';
  for (const [k, step] of line.split(ARROW).entries()) {
    if (k > 0) gap += ' ⇒ ';
    for (const part of step.split(/(?<=mod\s*\d+\)?\s*[,;])/)) {
      const { options, rest } = withoutOptions(part);
      for (const { isWords, text } of splitWords(rest.replace(/∅/g, 'none'))) {
        if (isWords) gap += text;
        const pieces = isWords ? [] : splitOutsideBrackets(tokensOf(text), (token) => isSymbol(token, ',', ';'));
        for (const tokens of pieces.flatMap(splitWholeNumbers).flatMap(splitAssignments)) {
          phrases.push({ gap: gap || (phrases.length > 0 ? ', ' : ''), tokens, options });
          gap = '';
        }
      }
    }
  }
  return { phrases, ending: gap };
}
