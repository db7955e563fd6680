import { namesRoots } from '../../../../src/notation/root-conditions.js';
import { type Ask, optional, type Role, type Writer } from '../../../../src/wording/ask.js';
import type { Phrase } from '../../../../src/wording/phrase.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { lettersIn, tokensOf } from '../../../../src/wording/tags.js';
import { PRODUCT, REAL, ROOT, SUM } from '../../../../src/wording/terms.js';
import { ROOT_NAME, rootsOf } from '../worded-roots.js';

/** What statements say of the roots: one is twice another, two add up to 1, they form a progression. */

const speaksOfRoots = (text: string): boolean => namesRoots(tokensOf(text), 'x') === 'surely';

/** The polynomial or the equation that has the roots, ready to stand first among the conditions. */
export const ownerOf = (f: string): string => (f.includes('=') ? f : `f = ${f}`);

const DISTINCT = '=различные/=различных/=различны/=разные/=разных/distinct';
const saysDistinct = ({ text }: Piece): boolean => DISTINCT.replaceAll('=', '').split('/').includes(text);

/** “Two distinct roots” is filler elsewhere, but a condition here, which comes along with the polynomial. */
const f: Role = ({ tags, value, text }, all) =>
  tags.has('parametric') && !speaksOfRoots(text) ? value + (all.some(saysDistinct) ? '; x1 ≠ x2' : '') : undefined;
const names = optional(({ text }) => (ROOT_NAME.test(text) ? '' : undefined));
const relations = Object.assign(
  ({ kind, text }: { kind: string; text: string }) =>
    kind === 'formula' && text.includes('=') && speaksOfRoots(text) ? text : undefined,
  { isList: true },
);
const count = optional(({ kind, tags, value }) => (kind === 'word' && tags.has('whole') ? value : undefined));
/** A number, or an expression in the parameters. */
const amount: Role = ({ tags, text, value }) => {
  const isAmount = tags.has('number') || tags.has('whole') || (tags.has('polynomial') && !/[xхzt]/.test(value));
  return isAmount && !text.includes('=') ? value : undefined;
};

const ONE = `один/одного/одним/one [из/of] [${ROOT}/них/them]`;
const OTHER = `другого/другому/другой/второго/второму/other/another/second [${ROOT}/one]`;
const TWO_OTHERS = `[двух/two] других/остальных/other/others/remaining [двух/two] [${ROOT}]`;
const THIRD = `третьему/третий/third [${ROOT}]`;
const MORE = 'больше/меньше/превосходит/превышает/larger/greater/bigger/smaller/less/more';
const IS = '[equals/equal/равнялся/равнялась/равнялось/составляет]';
const OF_F = `[[of] {f}] ${IS}`;
const ROOTS = `[of] [{n}] [из] ${ROOT}/них/them [{names} [{names}] [{names}]] ${OF_F}`;

export function rootAsks(letters: Phrase): Ask[] {
  const ask = (
    phrase: Phrase,
    write: Writer<string | undefined>,
    roles: Ask['roles'] = {},
    ...more: Phrase[]
  ): Ask => ({
    needs: [phrase, ROOT, `${letters} | =равна/=равно/=equals`, ...more],
    // The values that are found may leave the roots complex.
    unless: `${REAL} [${DISTINCT}] ~${ROOT}`,
    has: 'parametric',
    may: `${DISTINCT} | {names} | ${ONE} | два/двух/two ${ROOT} | между/between собой | друг другу/друга | each other | ${IS}`,
    roles: { ...roles, f, names },
    args(values, lists) {
      const [f, apart] = values.f.split(/(?=; x1 ≠)/);
      const relation = apart && rootsOf(f).length !== 2 ? undefined : write({ ...values, f }, lists);
      return relation && `${ownerOf(f)}; ${relation}${apart ?? ''}`;
    },
    bonus: 4,
  });
  /** Of so many roots as are counted, or else of all. */
  const ofRoots = (phrase: Phrase, term: (root: string) => string, sign = ' + '): Ask =>
    ask(
      `(${phrase}) ${ROOTS} {c}`,
      ({ f, n, c }) => {
        const roots = rootsOf(f);
        const terms = roots.slice(0, n ? Number(n) : undefined).map(term);
        return terms.length > 1 && Number(n) <= roots.length ? `${terms.join(sign)} = ${c}` : undefined;
      },
      { n: count, c: amount },
    );
  /** Of more than two roots it is unclear whether all are meant. */
  const ofPair = (phrase: Phrase, write: (c: string) => string, roles: Ask['roles'] = {}): Ask => ({
    ...ask(phrase, ({ f, n, c }) => (n === '2' || (!n && rootsOf(f).length === 2) ? write(c) : undefined), {
      ...roles,
      n: count,
    }),
    may: `${DISTINCT} | {n} [из/of] [противоположн*/opposite/reciprocal | взаимно обратн*] ${ROOT} | {names} | друг другу/друга | each other | между собой | ${IS}`,
  });
  const ofCubic = (phrase: Phrase, relation: string): Ask =>
    ask(phrase, ({ f }) => (rootsOf(f).length === 3 ? relation : undefined));
  const c = { c: amount };
  return [
    {
      ...ask(
        `{given} [чтобы] они ${ROOT}`,
        ({ f }, { given }) =>
          given.length === lettersIn(tokensOf(f)).length - 1
            ? given.map((name, k) => `x${k + 1} = ${name}`).join('; ')
            : undefined,
        { given: 'name+' },
      ),
      bonus: 1,
    },
    ask('{relations}', (values) => values.relations, { relations }),
    ...['удвоенн*/вдвое/половин*/twice/double/half', 'утроенн*/втрое/triple/thrice'].map((times, k) =>
      ask(`${times} [${MORE}] [than/чем/large/big] ${OTHER}`, () => `x1 = ${k + 2}*x2`),
    ),
    ask(
      `${ONE} ${OF_F} {c} | {c} ${ROOT}`,
      ({ c }) => `x1 = ${c}`,
      { c: 'number' },
      `другой/второй/остальные/other/second/remaining [два/two] ${ROOT}`,
    ),
    ask(
      `в {c} раз/раза (${MORE}) [чем] ${OTHER} | (${MORE}) ${OTHER} в {c} раз/раза | {c} times [${MORE}] [than/as] ${OTHER}`,
      ({ c }) => `x1 = ${/^\d+$/.test(c) ? c : `(${c})`}*x2`,
      c,
    ),
    ask(
      `на {c} (${MORE}) [чем] ${OTHER} | (${MORE}/exceeds) [than] ${OTHER} на/by {c} | {c} (${MORE}) than ${OTHER}`,
      ({ c }) => `x1 - x2 = ${c}`,
      c,
    ),
    ask(`квадрат/square ${OTHER}`, () => 'x1 = x2^2'),
    ask(`куб/cube ${OTHER}`, () => 'x1 = x2^3'),
    ask(`противоположен/противоположный/negative/opposite ${OTHER}`, () => 'x1 + x2 = 0'),
    ask(`обратен/обратный/reciprocal ${OTHER}`, () => 'x1*x2 = 1'),
    ofPair(
      `разность/difference [между/between] ${ROOTS} {c} | отлича*/различа*/differ [друг от друга] на/by {c}`,
      (value) => `x1 - x2 = ${value}`,
      c,
    ),
    ofPair(`квадрат/square разности/difference [between] ${ROOTS} {c}`, (value) => `(x1 - x2)^2 = ${value}`, c),
    ofPair(`отношение/ratio ${ROOTS} {c} | относ* как {c} | in ratio {c}`, (value) => `x1/x2 = ${value}`, c),
    ofPair('противоположн*/opposite/opposites [числа/числами/numbers]', () => 'x1 + x2 = 0'),
    ofPair('взаимно обратн* | reciprocal/reciprocals', () => 'x1*x2 = 1'),
    ofRoots(SUM, (root) => root),
    ofRoots(PRODUCT, (root) => root, '*'),
    ofRoots(`${SUM} квадратов/squares`, (root) => `${root}^2`),
    ofRoots(`${SUM} кубов/cubes`, (root) => `${root}^3`),
    ofRoots(`${SUM} [величин/чисел] обратных/reciprocals [величин]`, (root) => `1/${root}`),
    ask(
      `${SUM} ${ROOTS} [их/their] ${PRODUCT}`,
      ({ f, n }) => {
        const roots = rootsOf(f).slice(0, n ? Number(n) : undefined);
        return roots.length > 1 ? `${roots.join(' + ')} = ${roots.join('*')}` : undefined;
      },
      { n: count },
    ),
    ofCubic(`${SUM} ${TWO_OTHERS} | ${SUM} двух/two ${ROOT} ${OF_F} ${THIRD}`, 'x1 + x2 = x3'),
    ofCubic(`${PRODUCT} ${TWO_OTHERS} | ${PRODUCT} двух/two ${ROOT} ${OF_F} ${THIRD}`, 'x1*x2 = x3'),
    ask(`${SUM} двух/two ${ROOT} ${OF_F} ${SUM} ${TWO_OTHERS}`, () => 'x1 + x2 = x3 + x4'),
    ask(`${PRODUCT} двух/two ${ROOT} ${OF_F} ${PRODUCT} ${TWO_OTHERS}`, () => 'x1*x2 = x3*x4'),
    ...[
      ['arithmetic', 'арифметическ*'],
      ['geometric', 'геометрическ*'],
    ].map(([kind, stem]) => ({
      ...ask(
        `${stem}/${kind} прогресси*/progression/sequence`,
        ({ f, n }) => (!n || Number(n) === rootsOf(f).length ? kind : undefined),
        { n: count },
      ),
      may: `${DISTINCT} | {n} [из/of] ${ROOT} | {names} | образу*/образов*/составля*/состави* | последовательн*/consecutive член*/terms`,
    })),
  ];
}
