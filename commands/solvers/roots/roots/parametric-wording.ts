import { type Ask, optional, type Role, type Writer } from '../../../../src/wording/ask.js';
import type { Piece, Tag } from '../../../../src/wording/piece.js';
import { lettersIn, tokensOf } from '../../../../src/wording/tags.js';
import { FIND, FOR_WHICH, REAL, SOLVE } from '../../../../src/wording/terms.js';

/** With these words a statement asks for the parameter: “find a such that the equation has a root”. */
const ASKS_FOR_PARAMETER = /^(?:име\p{L}+|котор\p{L}+|чтобы|has|have|which)$/iu;

/** A letter on its own, which may have been taken for a word: the a of “for all a”. */
const letter = ({ text }: Piece): string | undefined =>
  /^\p{L}$/u.test(text) ? lettersIn(tokensOf(text))[0] : undefined;

/** Beside another equation, one in several letters is a part of a system. */
const standsAlone = (piece: Piece, all: readonly Piece[]): boolean =>
  all.every(
    (other) =>
      !ASKS_FOR_PARAMETER.test(other.text) &&
      (other.value === piece.value || other.isSpare || !other.text.includes('=')),
  );

/** A formula with one of these tags, unless it has a parameter and the question may be about that. */
export const toSolve =
  (...tags: Tag[]): Role =>
  (piece, all) => {
    if (!tags.some((tag) => piece.tags.has(tag))) return undefined;
    if (!piece.tags.has('parametric')) return piece.value;
    const parameters = lettersIn(tokensOf(piece.value)).filter((name) => name !== 'x');
    const isNamed = all.some((other) => parameters.includes(letter(other) ?? ''));
    return !isNamed && standsAlone(piece, all) ? piece.value : undefined;
  };

/** With its left side, even where that is a single letter: `y = 2x + 1`. */
function inLetters(piece: Piece, all: readonly Piece[]): string | undefined {
  const { tags, text, value, name } = piece;
  const whole = name && text.includes('=') ? text : value;
  const isFormula = tags.has('equation') || tags.has('polynomial');
  return isFormula && lettersIn(tokensOf(whole)).length > 1 && standsAlone(piece, all) ? whole : undefined;
}

/** The unknown is the letter that is named so, else x, else the only one that is not called a parameter. */
const withUnknown: Writer<string | undefined> = ({ f, unknown }, { parameters }) => {
  const letters = lettersIn(tokensOf(f));
  const others = letters.filter((name) => !parameters.includes(name));
  if (!parameters.every((name) => letters.includes(name))) return undefined;
  if (unknown) return others.includes(unknown) ? `${f}; ${unknown}` : undefined;
  if (others.includes('x')) return f;
  return others.length === 1 ? `${f}; ${others[0]}` : undefined;
};

const PARAMETER = 'параметр*/parameter/constant';
const LETTERS = '{parameters} [и/and] [{parameters}] [и/and] [{parameters}]';
const FOR_ALL = `(при/для/for всех/каждом/каждого/любом/любых/различных/all/each/every/any | в зависимости от | depending on | in terms of) [${REAL}] [значение/value] [of] [${PARAMETER}] [${LETTERS}] | ${PARAMETER} ${LETTERS} | {parameters} ${PARAMETER}`;

/** «При всех значениях параметра a», «относительно y». `roots` is the phrase that asks for roots. */
export function parametricAsks(roots: string): Ask[] {
  const roles = {
    f: inLetters,
    unknown: optional(letter),
    parameters: Object.assign(optional(letter), { isList: true }),
  };
  const common = { unless: FOR_WHICH, roles, args: withUnknown };
  const equation: Role = (piece, all) => (piece.text.includes('=') ? inLetters(piece, all) : undefined);
  const forLetter = { ...common, may: `${SOLVE} | через ${LETTERS} | ${FOR_ALL}`, roles: { ...roles, f: equation } };
  return [
    {
      ...common,
      needs: [`${SOLVE} | ${roots} | исследовать/исследуйте/discuss | ${FIND} {:variable}`, FOR_ALL],
      may: 'относительно/for {unknown} | случаи/cases',
      has: 'parametric',
      bonus: 1,
    },
    {
      ...forLetter,
      needs: [
        '(относительно | with respect to | solve [{f}] for | выразить/вырази/выразите/isolate) [переменной/неизвестного/variable] {unknown}',
      ],
      bonus: 3,
    },
    {
      ...forLetter,
      needs: [`(${FIND} | for) {unknown}`],
      // Any other letter that is to be found is a coefficient.
      roles: { ...forLetter.roles, unknown: optional((piece) => letter(piece)?.match(/^[yzt]$/)?.[0]) },
      has: 'parametric',
      bonus: -0.5,
    },
  ];
}
