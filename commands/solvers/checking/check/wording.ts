import * as E from '../../../../src/algebra/expressions/expression.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { type Ask, optional, type Role, type Wording } from '../../../../src/wording/ask.js';
import { lettersIn, renamed, tokensOf } from '../../../../src/wording/tags.js';
import { EVENLY, FOR_WHICH, IS_DIVISIBLE, PRODUCT, SUM, verdict } from '../../../../src/wording/terms.js';

const BY = `на/by {m} | =кратно/=кратен [числу] ~{m} | =multiple of {m} | {m} =делит/=divides`;
const EVERY = 'люб*/всех/всяк*/кажд*/произвольн*/all/every/any/each';
const NUMBER = '[число/значение/number/value] [{:name+}]';
const NATURAL = `[${EVERY}] (натуральн*/natural | positive integer | целый положительн*) ${NUMBER}`;
const WHOLE = `[${EVERY}] целый/integer/whole ${NUMBER}`;

const lettersOf = (formula: string): string[] => lettersIn(tokensOf(formula));

function isPolynomial(formula: string): boolean {
  const expr = attempt(() => parseExpression(tokensOf(formula)));
  const isFixed = (node: E.Expr): boolean => node.kind !== 'power' || E.lettersOf(node.exponent).length === 0;
  return !(expr instanceof Refusal) && E.nodesOf(expr).every(isFixed);
}

const withLetters: Role = ({ tags, value }) => (tags.has('polynomial') && !tags.has('name') ? value : undefined);

const isOfNaturals = (formula: string): boolean => /^[nkm]+$/.test(lettersOf(formula).join(''));

const inNaturals: Role = ({ tags, value }) =>
  tags.has('polynomial') && !tags.has('name') && isOfNaturals(value) ? value : undefined;

/** n ≥ 1 or n ∈ ℕ, which says only that n is natural. */
const start = optional(({ value }) => (/^ℕ$|^[nkm]\s*(?:(?:≥|>=|\\geq?)\s*1|>\s*0)$/.test(value) ? value : undefined));

/** With no word beside it, it is a bare formula and gets buttons. */
const statedWithSign: Role = ({ tags, value }, all) =>
  tags.has('divisibility') && isOfNaturals(value) && all.some(({ kind }) => kind === 'word') ? value : undefined;

const claim: Ask = {
  needs: [`${IS_DIVISIBLE} | =делит/=divides`, BY],
  roles: { f: inNaturals, m: 'integer', start },
  args: '{m} | {f}',
  short: ({ correct }) => ['check-short-always', verdict(correct === true)],
  bonus: 4,
};

/** An odd n is 2k − 1, and an even one 2k. */
const ofParity = (parity: string, form: string): Ask => ({
  ...claim,
  needs: [...claim.needs, parity],
  may: NATURAL,
  args: ({ m, f }) => (lettersOf(f).length === 1 ? `${m} | ${renamed(f, () => form)}` : undefined),
});

/** Claims that a number divides an expression for every n. */
export const wording: Wording = {
  may: `${EVERY} ${NUMBER} | всегда/always | ${EVENLY} | ${SUM}/${PRODUCT}/разность | {start}`,
  unless: `${FOR_WHICH} | не/not/never/никогда | существует/найдется/exists/some/ever/sometimes/possible/возможно/бывает/иногда | может ~ли | can/could ~{:polynomial} | найти/найдите/найди/find`,
  takesEach: true,
  asks: [
    { ...claim, may: NATURAL },
    // A polynomial takes the same remainders at all whole numbers as at the natural ones, whatever its letter.
    {
      ...claim,
      needs: [...claim.needs, `${WHOLE} | ${NATURAL}`],
      roles: { f: withLetters, m: 'integer', start },
      args({ m, f }) {
        const letters = lettersOf(f);
        if (letters.length > 3 || !isPolynomial(f)) return undefined;
        const areNatural = letters.every((letter) => /^[nkm]$/.test(letter));
        return `${m} | ${areNatural ? f : renamed(f, (letter) => 'nkm'[letters.indexOf(letter)])}`;
      },
    },
    {
      needs: ['{f}'],
      may: NATURAL,
      has: 'divisibility',
      roles: {
        f: statedWithSign,
        start,
      },
      args: '{f}',
      short: claim.short,
    },
    ofParity(`нечетн*/odd ${NUMBER}`, '(2k - 1)'),
    ofParity(`четн*/even ${NUMBER}`, '(2k)'),
  ],
};
