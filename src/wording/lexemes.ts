import { EXTENSION } from '../notation/options.js';
import { tokenize } from '../notation/tokens.js';
import { mistypedNumeralOf, numeralOf } from './numerals.js';
import { type Piece, piece } from './piece.js';
import type { Vocabulary } from './vocabulary.js';

/** Tells the words of a statement from its mathematics. */

const NUMBER = String.raw`[-−–]?\d+(?:[.,/]\d+)?`;
const ROW = String.raw`(?: (?:рав\p{L}+|это|такие|будут|is|are|values?(?: are)?|takes|принимает значения))?[ $:=|(\[{]*(${NUMBER}(?:[ $,;|]+${NUMBER})+)[)\]}]?`;
const INDEX = String.raw`(?:_\{?[ijk]\}?|[ᵢⱼₖi])?`;

const FORMS = {
  table: String.raw`(?<![\p{L}\d])(?:[xXхХ]${INDEX}|икс[ыа]?|xs)${ROW}[-\s$|,;:]*(?:(?:и|а|and)\s+)?(?:[yYуУ]${INDEX}|[fpP]\([xх]${INDEX}\)|f|игр[еи]к[иа]?|ys)${ROW}[ |]*`,
  residues: String.raw`(?<![\p{L}\d])(?:(?:[ℤZzF𝔽]|GF)(?:_?\{\d+\}|_?\d+|[₀-₉]+)|[ℤZz] ?\/ ?(?:\(\d+\)|\d+ ?[ℤZz]?(?!\p{L}))|(?:GF|gf)\(\d+\)|gf\d+)(?:\s?\[[a-zх]\])?`,
  extension: String.raw`(?<!\p{L})${EXTENSION}`,
  field: String.raw`[ℚℝℂℤ](?:\s?\[(?!i)[a-zх]\])?|(?<!\p{L})[QRCZ]\s?\[(?!i)[a-zх]\]`,
  ordinal: String.raw`(?<![\d^.,/])\d+(?:-?(?:[ыои]?й|о?го|о?м|у?ю|а?я|ей|ье?й|ью|st|nd|rd|th)|-е)(?!\p{L})`,
  times: String.raw`(?<![\d^.,/])\d+-?(?:х[- ])?(?:кратн\p{L}+|fold)`,
  command: String.raw`\\[a-zA-Z]+`,
  letters: String.raw`[A-Za-zА-яЁё]+(?:['’](?:s|t|m|ve|ll|d|re)(?!\p{L}))?`,
};
const LEXEME = new RegExp(
  Object.entries(FORMS)
    .map(([name, form]) => `(?<${name}>${form})`)
    .join('|'),
  'gu',
);

/** The text on either side of a lexeme, and the piece before it if only space lies between. */
interface Around {
  readonly before: string;
  readonly after: string;
  readonly previous?: Piece;
}

const SIGHT = 24;

/** A dash between a formula and a word is no minus, and a minus that clings to a number is that number's. */
const followsSign = ({ before }: Around): boolean => /(?:[-−+*/^_=≡·×±|]|\d|[-−+*/^=]\s+|\S\()$/.test(before);
const leadsSign = ({ after }: Around): boolean =>
  /^(?:[-−–](?!\p{L}{3})|[\d^_²³⁴-⁹₀-₉'′(]|\s*[+*/^=≡·×]|\s+[-−–]\s+(?!\p{L}{3}))/u.test(after);

const NAMES = /^(?:i?(?:sqrt|cbrt|sin|cos|tan|tg|cis|exp|pi)[a-z]?|abs|conj|alpha|beta|gamma|lambda|theta|phi|oo)$/i;
const ASKS_FOR_LETTER = /^(?:как(?:ом|их|ое|ие|им|ого)|значени\p{L}+|параметр\p{L}*|which|what)$/iu;
/** After these an i is the imaginary unit. */
const AFTER_UNIT =
  /^\s+(?:and|or|of|is|as|are|with|in|into|over|to|by|at|on|from|among|for|using|twice|pl[esz]\w*|th\w+)\b/;

function isLoneWord(letter: string, around: Around): boolean {
  const { after, previous } = around;
  if (/[иояжИОЯ]/.test(letter)) return true;
  if (letter === 'а' && around.before === '' && /^ +[-−] ? {2}/.test(after)) return true;
  if (followsSign(around) || leadsSign(around)) return false;
  if (/[iI]/.test(letter)) return /^\s+[a-z]{2}/.test(after) && (letter === 'I' || !AFTER_UNIT.test(after));
  if (/[aA]/.test(letter))
    return (
      /^\s+(?:[a-z]{3}|\d+(?:st|nd|rd|th)|\d+\s+[a-z]{3})/i.test(after) || ASKS_FOR_LETTER.test(previous?.text ?? '')
    );
  if (/[ur]/.test(letter) && around.before.trim() === '' && /^ \w/.test(after)) return true;
  if (/[urw]/.test(letter))
    return /^\s+(?:[a-z]{2,}\b(?<!\band)|\d|[xy])/.test(after) && !/[\d)]\s*$/.test(around.before);
  if (
    letter === 'р' ||
    (letter === 'у' &&
      /^(?:как\p{L}+|равен|найти|найди)$/u.test(previous?.text ?? '') &&
      /^\s+\p{L}{4}|^[\s.?]*$/u.test(after))
  )
    return false;
  return /[а-яА-Я]/.test(letter) && !/[хХ]/.test(letter) && (/[а-я]/.test(letter) || /^\s+\S/.test(after));
}

function isWordHere(run: string, around: Around, vocabulary: Vocabulary): boolean {
  if (run.length === 1) return isLoneWord(run, around);
  if (NAMES.test(run)) return false;
  // The hyphen of "cover-up" is no minus.
  if (/\p{L}{3}-$/u.test(around.before) && vocabulary.exactKeys(run).length > 0) return true;
  const isInFormula =
    /(?:[-−+*/^_=≡·×]|\d|[+*/^=]\s+)$/.test(around.before) || /^(?:[\^_²³]|[+*/=])/.test(around.after);
  if (/^(?:Re|Im)$/.test(run) && /^\s*\(/.test(around.after)) return false;
  if (/^корень$/i.test(run) && /^[(\d]/.test(around.after)) return false;
  if (vocabulary.exactKeys(run).length > 0 && (!isInFormula || run.length > 3)) return true;
  if (/[а-яё]/i.test(run)) return !/^(?:[хуавсркХУ]{2,3}|[a-z]*[хуавск][a-z]*)$/.test(run);
  const isProduct = followsSign(around) || leadsSign(around) || /^(?:[fghpq]{2}|[zw]{2}|[a-c]?x)$/.test(run);
  return isInFormula || isProduct ? tokenize(run)[0].kind === 'word' : true;
}

const BEFORE_FIELD = /^(?:над|over|пол[еяю]м?|полями|кольц\p{L}+|field|ring)$/iu;
const BEFORE_CAPITAL = /^(?:во?|из|in|on|чисел|числах|numbers|множеств\p{L}+)$/iu;

/** A letter names a field only after a word that leads to one, or in a list of fields. */
function fieldNamed(run: string, around: Around, isInList: boolean): string | undefined {
  if (!/^[QRCZСqrcz]$/.test(run) || followsSign(around) || leadsSign(around) || around.after.startsWith('['))
    return undefined;
  const word = around.previous?.text ?? '';
  const isLed = isInList || BEFORE_FIELD.test(word) || (BEFORE_CAPITAL.test(word) && /[^qrcz]/.test(run));
  return isLed ? run.replace('С', 'C').toUpperCase() : undefined;
}

const ring = (text: string, tag: 'field' | 'residues', value: string): Piece =>
  piece('ring', text, { tags: new Set([tag]), value });

export function word(text: string, vocabulary: Vocabulary): Piece {
  const exact = numeralOf(text);
  const numeral = exact ?? (vocabulary.exactKeys(text).length === 0 ? mistypedNumeralOf(text) : undefined);
  const counted = numeral && { tags: new Set([numeral.tag]), value: String(numeral.value) };
  return piece('word', text, {
    keys: exact ? new Set(vocabulary.exactKeys(text)) : vocabulary.keysOf(text),
    ...counted,
  });
}

/** The statement as words and names of rings, with the text of the mathematics and the punctuation between them. */
export function lexemesOf(text: string, vocabulary: Vocabulary): (Piece | string)[] {
  const lexemes: (Piece | string)[] = [];
  let [end, lastField] = [0, -Infinity];
  const pieceOf = (match: RegExpExecArray, around: Around): Piece | undefined => {
    const [typed] = match;
    const { table, residues, field, ordinal, times, letters } = match.groups as Record<string, string | undefined>;
    const digits = /\d+/.exec(typed.normalize('NFKC'))?.[0] ?? '';
    if (table) {
      const [xs, ys] = [match[2], match[3]].map((row) => row.replace(/[$|;]/g, ' ').replace(/ +/g, ' '));
      return piece('formula', typed, { tags: new Set(['table']), value: `x: ${xs}; y: ${ys}` });
    }
    if (residues) {
      const isLetter =
        followsSign(around) || leadsSign(around) || (/^z/.test(typed) && /z_?\{?[1₁](?!\d)|z\s*=/.test(text));
      return isLetter ? undefined : ring(typed, 'residues', digits);
    }
    if (field) return ring(typed, 'field', typed[0].normalize('NFKC'));
    if (ordinal ?? times) return piece('word', typed, { tags: new Set([times ? 'times' : 'ordinal']), value: digits });
    const { extension } = match.groups as Record<string, string | undefined>;
    if ((letters ?? extension) === undefined) return undefined;
    const isInList = /^[\s$,]*(?:(?:и|and|или|or)[\s$]+)?$/.test(
      match.index - lastField < SIGHT ? text.slice(lastField, match.index) : '.',
    );
    if (extension) {
      // With no word to lead to a field, Q(i) is a value of the polynomial Q.
      const isField = /^ℚ|\]$/.test(typed) || fieldNamed('Q', around, isInList) !== undefined;
      return isField ? ring(typed, 'field', `Q${typed.slice(1)}`) : undefined;
    }
    const name = fieldNamed(typed, around, isInList);
    if (name !== undefined) return ring(typed, 'field', name);
    return isWordHere(typed, around, vocabulary) ? word(typed, vocabulary) : undefined;
  };
  for (const match of text.matchAll(LEXEME)) {
    const [at, to] = [match.index, match.index + match[0].length];
    const isNext = at - end < SIGHT && /^[\s$—:]*$/.test(text.slice(end, at));
    const found = pieceOf(match, {
      before: text.slice(Math.max(0, at - SIGHT), at),
      after: text.slice(to, to + SIGHT),
      previous: isNext ? (lexemes.at(-1) as Piece | undefined) : undefined,
    });
    if (found === undefined) continue;
    // The hyphen of "square-free" is nothing.
    if (at > end && !(lexemes.length > 0 && text.slice(end, at) === '-')) lexemes.push(text.slice(end, at));
    lexemes.push(found);
    end = to;
    if (found.tags.has('field')) lastField = to;
  }
  return end < text.length ? [...lexemes, text.slice(end)] : lexemes;
}
