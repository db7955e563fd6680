import { tokenize } from '../../../../src/notation/tokens.js';
import type { Role, Wording, Writer } from '../../../../src/wording/ask.js';
import { optional } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { lettersIn, renamed } from '../../../../src/wording/tags.js';
import { COEFFICIENTS, COMPLEX, PRODUCT, RATIONAL, REAL, ROOT, SUM } from '../../../../src/wording/terms.js';
import { ROOT_NAME, rootsOf, SIGMA_NAME } from '../worded-roots.js';

const VIETA = 'виет*/vieta*/viete*';
const ROOTS = `${ROOT}/решение/solution`;

const ofRoots =
  (term: (root: string, n: string) => string, sign = ' + '): Writer<string> =>
  ({ f, n }) =>
    `${f}; ${rootsOf(f)
      .map((root) => term(root, n))
      .join(sign)}`;

/** An expression in the roots, which may be called α and β, with x1, x2, … for them. */
const inRoots: Role = ({ kind, tags, value }, all) => {
  if (kind !== 'formula' || !tags.has('polynomial')) return undefined;
  if (/[xх]_?\{?[1₁](?!\d)/.test(value) && /[xх]_?\{?[2₂]/.test(value)) return value;
  const tokens = tokenize(value);
  const names = lettersIn(tokens).sort();
  const isNamed = (name: string): boolean =>
    all.some(
      (other) => other.value !== value && other.value.length < 9 && lettersIn(tokenize(other.value)).join() === name,
    );
  if (names.length < 2 || names.includes('x') || !names.every(isNamed)) return undefined;
  return renamed(value, (name) => `x_${names.indexOf(name) + 1}`);
};

/** A parameter that is named is asked for, unless the answer is to be in terms of it. */
function isSought(f: string, all: readonly Piece[]): boolean {
  const parameters = lettersIn(tokenize(f)).filter((letter) => !/^[xzt]\d*$/.test(letter));
  const isNamed = ({ text }: Piece, k: number): boolean =>
    parameters.includes(tokenize(text)[0]?.text) &&
    text.length === 1 &&
    (all[k].kind === 'formula' || /^(?:,|if|so|such|given|when)$/.test(all[k + 1]?.text ?? ''));
  return all.some(isNamed) && !all.some(({ text }) => /^(?:через|terms)$/i.test(text));
}

/** A letter after the only space of a polynomial is rather a word: the r of “roots of x^2-4 r a and b”. */
const STRAY_LETTER = /^\S+\d \p{L}$/u;

const f: Role = ({ tags, value, text }, all) =>
  (tags.has('polynomial') || tags.has('equation')) &&
  !ROOT_NAME.test(text) &&
  !SIGMA_NAME.test(text) &&
  !(tags.has('parametric') && (STRAY_LETTER.test(text) || isSought(value, all)))
    ? value
    : undefined;
const sumOf = (what: string): string => `${SUM} [величин/чисел] (${what})`;

export const wording: Wording = {
  roles: { f },
  may: `через | между/between | ${COEFFICIENTS} | связь/связыва*/relate/relating | элементарн*/elementary | учетом/counted/counting кратност*/multiplicity | три/трех/четырех/three/four ${ROOT} | ${VIETA} | ${ROOTS} | ${COMPLEX} | значение/value | соотношени*/relation | {:name+} | [сами] [${ROOT}] не/without/dont решая/находя/вычисляя/решать/искать/solve/solving/finding/computing | искать/решать (нельзя | не надо/нужно) | симметрическ*/symmetric | обозначим/denote`,
  unless: `${REAL}/${RATIONAL}/целый/=integer ${ROOTS}`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    {
      needs: [`=квадрат/square разности/difference`, ROOTS],
      args: ({ f }) => (rootsOf(f).length === 2 ? `${f}; (x1 - x2)^2` : undefined),
    },
    {
      needs: [
        `${SUM} попарных/pairwise произведений/products | ${SUM} products [${ROOTS}] [{f}] taken two time`,
        ROOTS,
      ],
      args: ({ f }) =>
        `${f}; ${rootsOf(f)
          .flatMap((a, k, all) => all.slice(k + 1).map((b) => `${a}*${b}`))
          .join(' + ')}`,
    },
    {
      needs: ['{g}'],
      roles: { f, g: inRoots, names: optional(({ text }) => (ROOT_NAME.test(text) ? '' : undefined)) },
      may: '{names}',
      bonus: 2,
    },
    { needs: [sumOf('квадратов/squares'), ROOTS], args: ofRoots((root) => `${root}^2`) },
    { needs: [sumOf('кубов/cubes'), ROOTS], args: ofRoots((root) => `${root}^3`) },
    {
      needs: [sumOf('[of] {n} степеней/powers'), ROOTS],
      roles: { f, n: 'ordinal' },
      args: ofRoots((root, n) => `${root}^${n}`),
    },
    { needs: [sumOf('обратных/reciprocals/inverses [величин]'), ROOTS], args: ofRoots((root) => `1/${root}`) },
    {
      needs: [
        sumOf('обратных квадратов | квадратов [величин] обратных | squares reciprocals | reciprocals squares'),
        ROOTS,
      ],
      args: ofRoots((root) => `1/${root}^2`),
    },
    {
      needs: [
        `${SUM} ${PRODUCT} | ${PRODUCT} ${SUM} | ${SUM} ${ROOTS} ${PRODUCT} | элементарн*/elementary симметрическ*/symmetric`,
        ROOTS,
      ],
      may: 'попарных/pairwise',
    },
    { needs: [`${SUM}/сложи*/add ${ROOTS} | add up`, ROOTS], args: ofRoots((root) => root) },
    { needs: [`${PRODUCT}/перемнож*/multiply [${COMPLEX}] (${ROOTS})`], args: ofRoots((root) => root, '*') },
    { needs: [VIETA] },
  ],
};
