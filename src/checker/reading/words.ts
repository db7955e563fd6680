import { isSpelledAsWord } from '../../notation/words.js';

/** Tells the words of a line from its mathematics. */

const OPERATOR = /[-+*/^=≡≈≠·×−±]/;
const SHORT_WORDS =
  /^(is|it|its|if|in|has|all|with|this|that|and|was|any|so|we|of|to|no|or|on|do|yes|zero|find|pair|say|ans|add|sum|try|why)$/i;
/** These are products too: ax + by. */
const DOUBTFUL_WORDS = /^(by|at|as|an|be|[авскуАВСКУ])$/;
const MATHEMATICAL =
  /^(i?(sqrt|cbrt|a?(rc)?(sin|cos|tan|tg))|exp|abs|conj|deg|arg|re|im|cis|res|disc|alpha|beta|gamma|delta|theta|lambda|omega|(var)?phi)[xyz]?$/i;
/** Words, unless an argument in brackets follows. */
const FUNCTION_WORDS = /^(нод|нок|gcd|lcm|корень|root)$/i;

function isWord(run: string, before: string, after: string): boolean {
  if (FUNCTION_WORDS.test(run)) return !(run === 'root' ? /^\(/ : /^\s*[({]|^\d|^\s*\\left/).test(after);
  if (/[^\s,;:.("«“—–]$/.test(before.replace(/\p{L}[-’']$|\d-$/u, '')) || /^[^\s,;:.!?=)"»”’'—–-]/.test(after))
    return false;
  const isBesideOperator = OPERATOR.test(`${before.trimEnd().slice(-1)}${after.trimStart().slice(0, 1)}`);
  if (DOUBTFUL_WORDS.test(run)) return !isBesideOperator && /^\s+\S/.test(after);
  if (/[а-яё]/i.test(run))
    return (
      ((run === 'кр' || run.length > 2) && !isBesideOperator && /[а-я]/.test(run)) || !/^[хуавсркАВСРХУ]+$/.test(run)
    );
  if (/^[aAI]$/.test(run)) return !isBesideOperator && /^\s+[a-z]{3}/.test(after);
  if (MATHEMATICAL.test(run)) return false;
  return (
    SHORT_WORDS.test(run) ||
    isSpelledAsWord(run) ||
    run.length > 4 ||
    (run.length > 2 && /[eou]/i.test(run) && !/[xz]/i.test(run))
  );
}

/** Z₇ and Q[x] are names. */
const RING = /(?<=^|[\s(])(?:(?:[Zℤ]|GF)(?:[_/]?\{?[\d₀-₉]+\}?Z?)|[QRCZ]\[x\])(?=$|[\s,.:)]+(?![=\s]))/g;
const LABEL = String.raw`(?:\((?:\d{1,2}|\*+)\)|\b(?:I{1,3}|IV)\b)`;
/** Numbered equations, where they are spoken of: “from (1) and (2)”, “(2) − 3·(1):”. */
const REFERENCES = new RegExp(
  String.raw`(?<=^\s*|¤\s+)(?:\d+\s*[*·]?\s*)?${LABEL}(?:\s*[-+−*·/,]\s*(?:\d+\s*[*·]?\s*)?(?:${LABEL}|\d+))*(?=\s*(?:$|[:,.¤])|\s+[\p{L}\d(])`,
  'gu',
);

/** What goes with the words, in a text where each letter of a word has become “¤”. */
const PUNCTUATION = [
  /¤[-’']\p{L}+|¤[-’']¤/gu,
  /¤\s*[:.!?]+/g,
  /¤\s+[—–]\s/g,
  /\s[—–-]\s+¤/g,
  /^\s*:|(?<=\S):(?=\s|$)|\.(?=\s|$)|["«»“”✓✔✅∼]|(?<=\s)~(?=\s)/g,
];

/** The line as runs of words and of mathematics, in turn. */
export function splitWords(line: string): { isWords: boolean; text: string }[] {
  const hide = (text: string): string => '¤'.repeat(text.length);
  let masked = line.replace(/(?<![\\A-Za-zА-яЁё])[A-Za-zА-яЁё]+/g, (run, at: number) =>
    isWord(run, line.slice(0, at), line.slice(at + run.length)) ? hide(run) : run,
  );
  masked = masked.replace(RING, hide).replace(REFERENCES, hide);
  masked = masked.replace(/\(((?:[^()]|\([^()]*\))*)\)/g, (whole, inside: string) =>
    /^\s*¤|¤\.?\s*$|[=≠<>≤≥≡]/.test(inside) ? `¤${inside}¤` : whole,
  );
  for (const pattern of PUNCTUATION) masked = masked.replace(pattern, hide);
  return [...masked.matchAll(/[\s,;]*¤[¤\s,;]*|(?:(?![\s,;]*¤)[\s\S])+/g)].map(({ 0: run, index }) => ({
    isWords: run.includes('¤'),
    text: line.slice(index, index + run.length),
  }));
}
