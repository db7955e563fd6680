import { checkSize, refuseLetters } from '../../../../src/algebra/cost/expression-size.js';
import { horner } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { productOf, sumOf } from '../../../../src/algebra/fields/field.js';
import { isOverSurds } from '../../../../src/algebra/polynomials/coefficients.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { factorsForRoots, type RootFactor, withConjugates } from '../../../../src/algebra/vieta/from-roots.js';
import { choices } from '../../../../src/algebra/vieta/symmetric.js';
import { monicMarker } from '../../../../src/checker/answers/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import type { Input } from '../../../../src/notation/input.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { plain } from '../../../../src/notation/plain.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { isSymbol, type Token } from '../../../../src/notation/tokens.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, definition, listed } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { moduloNote } from '../../steps/modulo.js';
import { spelledProduct } from '../written.js';
import { wording } from './wording.js';

interface Problem {
  /** x − root, for each root as often as it was given. */
  readonly binomials: readonly Polynomial<unknown>[];
  readonly over?: 'R' | 'Q';
}

/** Vieta's sums have 2ⁿ terms in all, so they are offered for few roots only. */
const MAX_VIETA_ROOTS = 5;
const MAX_LINES = 8;

/** `1 ± i` is two roots. */
function bothSigns(tokens: readonly Token[]): (readonly Token[])[] {
  if (!tokens.some((token) => isSymbol(token, '±'))) return [tokens];
  return ['+', '-'].map((sign) => tokens.map((token) => (isSymbol(token, '±') ? { ...token, text: sign } : token)));
}

const MULTIPLICITY =
  /[,(]?\s*(?:кратност[иь]ю?|(?:(?:of|with)\s+)?multiplicity)\s*[=:]?\s*(\d+)(?![\d.]|,\d)(?:(?<=\([^()]*)\))?/giu;

/** The multiplicities from 1 on as adjectives, which stand before a root or after it. */
const ADJECTIVES = ['простой|однократный|simple', 'двойной|двух?кратный|double', 'тройной|тр[её]хкратный|triple'];
const ADJECTIVE = new RegExp(
  String.raw`\(?(?<!\p{L})(?:(${ADJECTIVES.join(')|(')}))(?:\s+(?:корень|root))?(?:\)|(?!\p{L}))`,
  'giu',
);

function readRoots(typed: Input): E.Expr[] {
  const { message } = typed;
  const repeats = [
    ...[...message.matchAll(MULTIPLICITY)].map(({ 1: count, index }) => ({
      count: Number(count),
      index,
      leads: false,
    })),
    ...[...message.matchAll(ADJECTIVE)].map((match) => ({
      count: match.findLastIndex(Boolean),
      index: match.index,
      leads: /^ *[-−\d(√i]/.test(message.slice(match.index + match[0].length)),
    })),
  ].filter(({ index }) => index >= typed.start);
  const parting = (words: string): string => ';'.padEnd(words.length);
  const input = typed.respelled(message.replace(MULTIPLICITY, parting).replace(ADJECTIVE, parting));
  const pieces = splitArguments(input.tokens, { min: 1, max: LIMITS.arguments }, input.message.length);
  const counts = new Map<Token[], number>();
  for (const { count, index, leads } of repeats) {
    const root = leads ? pieces.find(([{ at }]) => at > index) : pieces.findLast(([{ at }]) => at < index);
    if (root === undefined || counts.has(root) || count === 0)
      throw new Refusal('syntax', 'fromroots-multiplicity', {}, index);
    counts.set(root, count);
  }
  if (pieces.reduce((total, piece) => total + (counts.get(piece) ?? 1), 0) > LIMITS.arguments)
    throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  const exprs = pieces
    .flatMap((piece) => new Array<Token[]>(counts.get(piece) ?? 1).fill(piece))
    .flatMap((piece) => bothSigns(readLabel(piece)?.rest ?? piece))
    .map((one) => parseExpression(one));
  refuseLetters(exprs);
  return exprs;
}

function vietaStep<T>(f: Polynomial<T>, roots: readonly T[], t: Translator): Step {
  const { field } = f;
  const lines = roots.map((_, index) => {
    const k = index + 1;
    const products = choices(roots, k);
    const sum = sumOf(
      field,
      products.map((chosen) => productOf(field, chosen)),
    );
    const coefficient = k % 2 === 0 ? sum : field.neg(sum);
    verify(field.equals(coefficient, f.coefficient(f.degree - k)), "Vieta's formulas give the product");
    const spelled =
      k === 1
        ? toTex(E.sum(...roots.map((root) => field.express(root))))
        : products.map((chosen) => spelledProduct(...chosen.map((root) => field.express(root)))).join(' + ');
    return chain(`a_{${k}}`, k % 2 === 0 ? spelled : `-${brackets(spelled)}`, field.express(coefficient));
  });
  const unknown = roots.map((_, k) => E.product(E.letter(`a${k + 1}`), E.power(E.letter('x'), f.degree - k - 1)));
  return step(t('fromroots-vieta', { form: toTex(E.sum(E.power(E.letter('x'), f.degree), ...unknown)) }), ...lines);
}

const powerOf = <T>({ factor, multiplicity }: RootFactor<T>): E.Expr => E.power(factor.express(), multiplicity);

function multiplicationSteps<T>(factors: readonly RootFactor<T>[], t: Translator): Step[] {
  if (factors.length > MAX_LINES) return [step(t('fromroots-multiply-many'))];
  const powers = factors.map(({ factor, multiplicity }) => factor.pow(multiplicity));
  const lines: Tex[] = factors.flatMap((one, k) =>
    one.multiplicity > 1 ? [chain(powerOf(one), brief(powers[k]))] : [],
  );
  powers.reduce((product, power) => {
    const next = product.mul(power);
    lines.push(chain(brackets(brief(product)) + brackets(brief(power)), brief(next)));
    return next;
  });
  return lines.length === 0 ? [] : [step(t('fromroots-multiply'), ...lines)];
}

function conjugateSteps<T>(factors: readonly RootFactor<T>[], over: string, t: Translator): Step[] {
  const lines = factors
    .filter(({ factor }) => factor.degree > 1)
    .map(({ root, factor }) => {
      const { field } = factor;
      const rest = horner(factor, root).quotient;
      if (rest.degree > 1) return tex`${field.express(root)}\colon\quad ${factor}`;
      return chain(E.product(factor.linear(root).express(), rest.express()), factor);
    });
  return lines.length === 0 ? [] : [step(t(`fromroots-conjugates-${over.toLowerCase()}`), ...lines)];
}

function hornerCheck<T>(f: Polynomial<T>, roots: readonly T[], t: Translator): Block[] {
  let rest = f;
  const rows = roots.map((root) => {
    const row = horner(rest, root);
    verify(f.field.isZero(row.value), 'each number is a root as often as it was given');
    rest = row.quotient;
    return row;
  });
  return [text(t('fromroots-check')), ...(f.degree > MAX_LINES ? [] : [hornerTable(f, rows)])];
}

export const fromroots: TaskSolver<Problem> = {
  name: 'fromroots',
  aliases: ['from_roots', 'покорням', 'по_корням'],
  subject: 'coefficients',
  methods: { vieta: ['виет', 'viet'], product: ['произвед', 'умнож', 'скоб', 'multipl', 'expand'] },
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/fromroots 2; -1; 4; 4', '/fromroots 3; 1-2i over R', '/fromroots 1; 2+sqrt(3) over Q'],
  suits: { constant: 6 },

  read(input) {
    const exprs = readRoots(input);
    const over = input.options.over === 'C' ? undefined : input.options.over;
    const domain = input.domain(exprs, { oddRoots: over === undefined });
    const binomials = exprs.map((expr) => new Polynomial(domain.field, []).linear(domain.constant(expr)));
    checkSize(E.product(...exprs.map((expr) => E.sum(E.ONE, expr))), input.options.modulus);
    return { binomials, over };
  },

  solve({ binomials, over }, { t, method }) {
    const [sample] = binomials;
    const { field } = sample;
    const roots = binomials.map((binomial) => field.neg(binomial.coefficient(0)));
    const factors = factorsForRoots<unknown>(roots, (root) => {
      const binomial = sample.linear(root);
      return over && isOverSurds(binomial) ? withConjugates(binomial, over) : binomial;
    });
    if (factors.reduce((degree, one) => degree + one.factor.degree * one.multiplicity, 0) > LIMITS.builtDegree)
      throw new Refusal('limit', 'degree', { limit: LIMITS.builtDegree });
    const f = factors.map(({ factor, multiplicity }) => factor.pow(multiplicity)).reduce((a, b) => a.mul(b));

    const suitsVieta = f.degree === roots.length && f.degree > 1 && f.degree <= MAX_VIETA_ROOTS;
    const usesVieta = suitsVieta && (method ? method === 'vieta' : f.degree < MAX_VIETA_ROOTS && !over);
    const methods = usesVieta ? ['vieta', 'product'] : suitsVieta ? ['product', 'vieta'] : ['product'];
    return {
      problem: [
        text(t(`fromroots-problem${over ? `-${over.toLowerCase()}` : ''}`)),
        formula(listed(roots.map((root) => toTex(field.express(root))))),
        ...moduloNote(field, t),
      ],
      steps: [
        ...(over ? conjugateSteps(factors, over, t) : []),
        step(t('fromroots-factors'), tex`f(x) = ${E.product(...factors.map(powerOf))}`),
        ...(usesVieta ? [vietaStep(f, roots, t)] : multiplicationSteps(factors, t)),
      ],
      answer: [formula(definition('f', f))],
      verification: hornerCheck(f, roots, t),
      data: { polynomial: plain(f) },
      methods,
    };
  },

  practice(random, level) {
    const [a, b, c] = random.sample([-4, -3, -2, -1, 1, 2, 3, 4, 5], 3);
    if (level === 1) return `${a}; ${b}; ${c}`;
    if (level === 2) return `${a}; ${a}; ${b}; ${c}`;
    return `${a}; ${a}; ${plain(E.sum(E.integer(random.integer(-2, 2)), E.product(E.integer(random.nonZero(2)), E.I)))} over R`;
  },

  marker: monicMarker,
};
