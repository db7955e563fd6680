import type { Property } from './yes-no.js';

/** The words for what a number or a polynomial may be. */

export const PRIME = {
  affirms: /(?<!\p{L})(прост(ое|ым)|prime)(?!\p{L})(?!\s+(divisor|factor|numbers|p\b|below|up|множ|делит))/u,
  denies: /составн(ое|ым)|непрост(ое|ым)|composite/,
  isAside: (clause) =>
    /(дели|divi|множител|factor|каждое|любое|одно|any|every|each|relatively).*(прост|prime)/.test(clause),
} satisfies Property;

export const IRREDUCIBLE = {
  affirms: /(неприводим(ый|ым)?|irreducible)(?!\p{L})(?!\s+(множ|factor))/u,
  denies:
    /(?<!\p{L})(приводим(ый|ым)?(?! (к|подобн|дроби))|reducible|(?<=не )(раскладывается|разлагается)(?=( на множители)?[\s.!]*$))(?!\p{L})/u,
  isAside: (clause) => /(множитель|тр[её]хчлен|скобк|quadratic|factor).*(приводим|reducible|раскладыв)/.test(clause),
} satisfies Property;

export const COPRIME = { affirms: /взаимно прост|coprime|relatively prime/ } satisfies Property;

export const DIVISIBLE = {
  affirms: /(делится|is divisible|(?<=not )divisible)(?=( нацело| без остатка)?[\s.!]*$)/,
} satisfies Property;
