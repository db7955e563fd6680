import { undoAutocorrection } from '../notation/vocabulary.js';

const STRUCK: Readonly<Record<string, string>> = { Q: 'ℚ', R: 'ℝ', C: 'ℂ', Z: 'ℤ', F: '𝔽', N: 'ℕ' };

/** What only sets a statement out, and the plain text for it. A dollar sign stays, as the edge of a formula. */
const MARKUP: readonly (readonly [RegExp, string | ((typed: string, ...parts: string[]) => string)])[] = [
  [/\r\n?|[\u2028\u2029]|\\\\(?:\s*\\hline)?/g, '\n'],
  [/[\u200b-\u200f\u2060-\u2069\ufeff\u00ad]|\ufe0f/g, ''],
  [/(?<=\d)(?:[\u00a0\u202f\u2009]|\\,)(?=\d{3}(?!\d))/g, ''],
  // A word that a line end has cut.
  [/(?<=[а-я]{2})-\n\s*(?=[а-я]{2})/g, ''],
  [/(?<=[a-zа-я])([a-zа-я])\1{2,}(?=[a-zа-я]|(?<=[а-я]))/g, '$1'],
  // Marks for a question, and the numbers of the exercises that an instruction heads.
  [
    /[([]\d{1,2} ?(?:marks?|points?|pts|балл\p{L}*)[)\]]|(?<=[\p{L}\d)$][.?]) [([]\d{1,2}[)\]]\s*$|(?<=\p{L} )(?:…|\.{3}|_{2,})|\(\d+\.\d+ ?[—–-] ?\d+\.\d+\)/gu,
    '',
  ],
  [/[！-～]/g, (wide) => wide.normalize('NFKC')],
  [/\$\$|\\[()[\]]|\[\/?(?:tex|latex|math)\]/gi, '$'],
  [/\\left\s*\\\{(?=\s*\\begin)|[⎧⎨⎩⎪]/g, ' system $'],
  // The brace of a system is never closed, or holds several lines.
  [
    /(?<=^|[\s:$])\\?\{((?:[^{}]|\{[^{}]*\})*?)(\\?\}|$|(?<=\s)(?=\{[^}]*$))/g,
    (typed, inside, closing) =>
      inside.includes('=') && (!closing || inside.includes('\n')) ? ` system $${inside}` : typed,
  ],
  [/\\q?quad(?![a-z])/g, ' $ '],
  [/\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|limits|hline)(?![a-zA-Z])/g, ''],
  [/\\begin\{([pbv]?matrix|cases)\}/g, (_, name) => (name === 'cases' ? ' system $' : ' matrix ')],
  [/\\begin\{(?:array|tabular)\}\{[^{}]{0,40}\}|\\(?:begin|end)\{\w+\*?\}/g, '$'],
  [/\\(?:math(?:bb|bf|cal|rm)|Bbb)\s*(?:\{\s*([QRCZFN])\s*\}|([QRCZFN]))/g, (_, a, b) => STRUCK[a ?? b]],
  [/\\(?:text(?:rm|it|bf)?|mathrm|mathit|operatorname|mbox|emph)\s*\{([^{}]{0,200})\}/g, '$1'],
  [/\\[pb]?mod(?![a-z])\s*(?:\{([^{}]{1,40})\})?/g, (_, modulus) => ` mod ${modulus ?? ''}`],
  [/\\(gcd|deg|arg|lim|int|det|log|ln|iint|vec)(?![a-zA-Z])/g, ' $1 '],
  [/\\in(?![a-z])|∈/g, ' $ in '],
  [/∫/g, ' int '],
  [/ & (?!=)|→(?= \p{L}{3})|(?<=\p{L}{3}) \+ (?=\p{L}{4})/gu, ' , '],
  [/\bre-(?=[a-z]{4})/gi, 're'],
  [/\by\/n\b|\(да\/нет\)|(?<= )<-(?= \p{L}{3})|(?<=\p{L}{2} )<3\s*$/giu, ' '],
  [/\b(?:[hg]\.c\.[fd]|l\.c\.m)\./gi, (typed) => typed.replaceAll('.', '')],
  // A factorization says this by itself.
  [/if (?:it|the \w+) (?:cannot be factored|is (?:prime|irreducible)), (?:say|state) so\.?/gi, ''],
  // How to type an answer into a form.
  [/,? separated? (?:them )?(?:by|with) commas|через (?:точку с )?запят(?:ую|ой)|do not use decimals\.?/gi, ''],
  [/\\[,;:! ]|[~&«»"“”„`\u00a0\u202f\t]|\p{Extended_Pictographic}(?<![✖♾])/gu, ' '],
  [/(?<![\p{L}\d)])[:;]-?[()]+(?=\s|$)|(?<=\p{L}{3}):[()]+(?=\s|$)/gu, ' '],
  // A heading that is spaced out: П р и м е р.
  [/(?<!\p{L})[А-Я](?: [а-я]){4,12}(?!\p{L})/gu, (typed) => typed.replaceAll(' ', '')],
  [/″/g, "''"],
  [/‴/g, "'''"],
  [/[éè]/g, 'e'],
  [/(?:in )?(?:exercises|problems|в задачах|в упражнениях|в номерах) \d+(?:\.\d+)? ?[–—-] ?\d+(?:\.\d+)?/gi, ''],
  [/(?<!\p{L})ур-[ея](?!\p{L})/giu, 'уравнение'],
  [/(?<!\p{L})нер-в[оа](?!\p{L})/giu, 'неравенство'],
  [/(?<!\p{L})док-т[ье](?!\p{L})/giu, 'доказать'],
  [/№|\bno\.(?= ?\d)/gi, ' номер '],
  [/#(?=\s?\d)/g, ' номер '],
  [/#(?= of )/g, 'number'],
  [/(?<![\p{L}\d])т\.\s?([ек])\./giu, (_, last) => (last === 'е' ? 'то есть' : 'тк')],
];

export const withoutMarkup = (text: string): string =>
  MARKUP.reduce((whole, [form, plain]) => whole.replace(form, plain as string), undoAutocorrection(text.normalize()));

const NAME = String.raw`[a-zA-Z](?:\([a-z]\))?`;

/** Notation that is short for words. */
const SHORTHAND: readonly (readonly [RegExp, string])[] = [
  [new RegExp(String.raw`(?<!\p{L})R\s?(?=\(${NAME},\s*${NAME}\))`, 'gu'), 'resultant'],
  [/(?<!(?:нод|нок|gcd|lcm|res\w*)[\s$]{0,3})(?=\(f(?:\(x\))?,\s*g(?:\(x\))?\))/giu, 'gcd'],
  [/(?<!\p{L})(?:D|Δ|\\Delta)\(([fgpP])\)(?!\s*=\s*[^\s?])/gu, ' discriminant $1'],
  [/(?<![-+*/^]\s*)\|([zw])\|(?!\s*[-+*/^=])/g, ' modulus $1 '],
  [/(?<!\p{L})(?:d([a-z])\/dx|\\frac\{d([a-z])\}\{dx\})/gu, " $1$2' "],
  [
    /(?<!\p{L})(?:d(?:\^(\d)|²)([a-z])\/dx(?:\^\d|²)|\\frac\{d\^(\d) ?([a-z])\}\{dx\^\d\})/gu,
    ' $1$3th derivative $2$4 ',
  ],
  [/(?<!\p{L})([fgy])(?:\^\{?\((\d+)\)\}?)(?:\(x\))?/gu, ' $2th derivative $1 '],
  [/(?<!\p{L})([fgyу]) (?:prime|штрих)(?!\p{L})/gu, "$1'"],
  [/(?:≤|<=|\\leq?(?:slant)?)(?<=(?:степени|degree)[ $]*\S{1,9})/g, ' не выше '],
  [/deg +[a-zA-Z](?:\(x\))? *(?:≤|<=|\\leq?(?:slant)?)(?= *\d)/g, ' степени не выше '],
  [/(?<!\p{L})(?:q|Q|№)(?=\d{1,2}[a-d]?(?:[ .:)]|$))/gu, 'question '],
  [/(?<![\p{L}\d]|[-+*/^=]\s*)[ap]\s*\+\s*[bq]\s*(?:√|\\?sqrt)\s*[{(]?\d+[})]?(?!\s*[-+*/^=])/gu, ' rationalized '],
  [
    /(?:в виде|in the form)[ $]*(?:\(([^()]{1,80})\)|(\d+))(?:[ *·]|\\cdot)*q(?:\(x\))? ?\+ ?r(?:\(x\))?/giu,
    ' division by $1$2 ',
  ],
  [/(?<=descartes)['’]/gi, ''],
  [/=>(?<=(?:неравенств|inequalit)[^<>≤≥]{0,200}=>)/giu, '>='],
  [/(?<=^|[\s,;])([a-zх]) ?[-=] ?\?/gu, ', find $1'],
  [/(?<!\p{L})(?:d\/dx|\\frac\{d\}\{dx\})/gu, ' derivative '],
  [/(?<![\p{L}\d]|[-+*/^=]\s*)b(?:\^2|²)\s*[-−]\s*4ac(?!\s*[-+*/^=\p{L}](?!\p{L}))/gu, ' discriminant '],
  [/(?<![\p{L}\d]|[-+*/^=]\s*)p\/q(?![\p{L}\d^]|\s*[-+*=])/gu, ' ratroots '],
  [/(?<![\p{L}\d]|[-+*/^=]\s*)[ax]\s*\+\s*(?:[by]i|i[by])(?![\p{L}\d]|\s*[-+*/^=)])/gu, ' algebraic '],
  [
    /(?<![\p{L}\d])(?:deg\s+r(?:\(x\))?\s*<\s*(?:deg\s+[a-z](?:\(x\))?|\d)|0\s*(?:≤|<=|\\leq?)\s*r\s*<\s*\|?\w+\|?)/gu,
    ' remainder ',
  ],
  [/(?<![\p{L}\d])[xх][- ](?=axis|intercept|coordinate)/gu, 'horizontal '],
  [/(?<=ос[ьи]ю?\s+)[OО]?[xXхХ](?!\p{L})/gu, 'абсцисс'],
];

export function withoutShorthand(text: string): string {
  const spelled = SHORTHAND.reduce(
    (whole, [form, words]) => whole.replace(form, words),
    text.replace(/d²(?=[a-z]\/dx)/g, 'd^2'),
  );
  // Z_p, where p = 5.
  const general = /(?<!\p{L})(?:[ZℤF𝔽]_\{?([pnm])\}?)/u.exec(spelled);
  const given = general && new RegExp(String.raw`(?<!\p{L})${general[1]}\s*=\s*(\d+)`, 'u').exec(spelled);
  return given ? spelled.replace(given[0], '').replace(general[0], `Z_${given[1]}`) : spelled;
}
