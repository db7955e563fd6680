import * as E from '../../expressions/expression.js';
import type { Term } from '../../multinomials/multinomial.js';
import { lettersIn, monomialsOf, tidyMultinomial, totalDegree } from '../../multinomials/multinomial-values.js';
import { choices } from '../../vieta/symmetric.js';
import { rootOf } from './identities.js';
import {
  type Form,
  type FormPower,
  groupsOf,
  number,
  type Rewriting,
  simple,
  times,
  withoutCommon,
} from './rewriting.js';

/** School ways to bring a factor to light. Each takes a tidy f and its irreducible factors, and looks for a way to them. */

const MAX_GROUPED_TERMS = 9;
const MAX_GROUP = 3;
const MAX_COFACTOR_TERMS = 4;
/** Longer coefficients and discriminants are not factored at sight. */
const MAX_SIGHT_TERMS = 6;

/** A multiple of a bracket, with the common monomial of the multiplier in front: 2a(b − c)(b + c). */
function withFactor(multiplier: Form, bracket: Form): E.Expr {
  const rest = withoutCommon(multiplier);
  const brackets = rest.equals(bracket) ? [E.power(rest.express(), 2)] : [rest.express(), bracket.express()];
  return E.product(multiplier.divideExactly(rest).express(), ...brackets);
}

/** The terms of f in small groups that g divides, each as small as it can be. */
function groupsDivisibleBy(f: Form, g: Form): Form[] | undefined {
  const groups: Form[] = [];
  for (let rest = f; !rest.isZero; rest = rest.sub(groups[groups.length - 1])) {
    const [first, ...others] = rest.terms;
    const candidates = Array.from({ length: MAX_GROUP - 1 }, (_, k): Term<unknown>[][] =>
      choices(others, k + 1),
    ).flat();
    const chosen = candidates.find((terms) => f.with([first, ...terms]).tryDivide(g));
    if (chosen === undefined) return undefined;
    groups.push(f.with([first, ...chosen]));
  }
  return groups.length > 1 ? groups : undefined;
}

export function grouping(f: Form, factors: readonly FormPower[]): Rewriting | undefined {
  if (f.terms.length > MAX_GROUPED_TERMS) return undefined;
  // A common bracket need not be irreducible: a² − b² is one too.
  const pairs = f.terms.slice(1).map((term) => withoutCommon(f.with([f.terms[0], term])));
  const brackets = [...factors.map(({ factor }) => factor), ...pairs.filter((pair) => f.tryDivide(pair))];
  const ways = brackets.flatMap((factor) => {
    const groups = factor.terms.length <= MAX_GROUP && groupsDivisibleBy(f, factor);
    if (!groups) return [];
    const quotients = groups.map((group) => group.divideExactly(factor));
    // Other things being equal, neighbours are grouped.
    const isInOrder = groups[0].equals(f.with(f.terms.slice(0, groups[0].terms.length)));
    const cost = quotients.reduce((sum, { terms }) => sum + terms.length ** 2, isInOrder ? 0 : 0.5);
    return quotients.some(({ terms }) => terms.length > MAX_COFACTOR_TERMS)
      ? []
      : [{ factor, groups, quotients, cost }];
  });
  const [best] = ways.sort((a, b) => a.cost - b.cost);
  if (best === undefined) return undefined;
  const { factor, groups, quotients } = best;
  const one = f.constant(f.field.one);
  const forms = [
    groupsOf(groups.map((group) => times(one, group))),
    groupsOf(quotients.map((quotient) => withFactor(quotient, factor))),
  ];
  return { kind: 'grouping', forms, parts: simple(factor, f.divideExactly(factor)) };
}

/** x² + 5xy + 6y² = x² + 2xy + 3xy + 6y², which is then grouped. */
export function middleTerm(f: Form, factors: readonly FormPower[]): Rewriting | undefined {
  if (f.terms.length !== 3) return undefined;
  const products = [1, 2].flatMap((size) => choices(factors, size));
  for (const chosen of products) {
    const bracket = chosen.map(({ factor }) => factor).reduce((a, b) => a.mul(b));
    const cofactor = f.divideExactly(bracket);
    if (bracket.terms.length !== 2 || cofactor.terms.length !== 2) continue;
    const multipliers = monomialsOf(cofactor);
    const terms = multipliers.flatMap((multiplier) => E.termsOf(multiplier.mul(bracket).express()));
    const forms = [E.sum(...terms), groupsOf(multipliers.map((multiplier) => times(multiplier, bracket)))];
    return { kind: 'middle-term', halves: terms.slice(1, 3), forms, parts: simple(bracket, cofactor) };
  }
  return undefined;
}

/** The coefficients of the powers of one letter, highest first, each written by `write`. */
function inPowersOf(f: Form, letter: string, write: (coefficient: Form, power: Form) => E.Expr): E.Expr {
  const terms = f.coefficientsIn(letter).flatMap((c, k) => (c.isZero ? [] : [write(c, f.letter(letter, k))]));
  return groupsOf(terms.reverse());
}

const arranged = (f: Form, letter: string): E.Expr =>
  inPowersOf(f, letter, (c, power) => (c.terms.length === 1 ? c.mul(power).express() : times(power, c)));

/** A factor without some letter divides the coefficient of each power of that letter. */
export function byPowers(f: Form, factors: readonly FormPower[]): Rewriting | undefined {
  for (const letter of lettersIn(f).sort((a, b) => f.degreeIn(a) - f.degreeIn(b))) {
    const common = factors.find(({ factor }) => factor.degreeIn(letter) === 0)?.factor;
    if (!common || f.coefficientsIn(letter).some(({ terms }) => terms.length > MAX_SIGHT_TERMS)) continue;
    const shown = inPowersOf(f, letter, (c, power) => withFactor(c.divideExactly(common).mul(power), common));
    const parts = simple(common, f.divideExactly(common));
    return { kind: 'by-powers', letter, forms: [arranged(f, letter), shown], parts };
  }
  return undefined;
}

/** A quadratic in one letter, or in a power of it, whose discriminant is a square. */
export function trinomial(f: Form): Rewriting | undefined {
  for (const letter of lettersIn(f)) {
    const all = f.coefficientsIn(letter);
    const half = f.degreeIn(letter) / 2;
    const [c, b, a] = all.filter((coefficient) => !coefficient.isZero);
    if (b !== all[half] || a !== all.at(-1) || !a.isConstant) continue;
    const value = b.pow(2).sub(a.mul(c).mul(number(f, 4)));
    const root = !value.isZero && value.terms.length <= MAX_SIGHT_TERMS ? rootOf(value, 2) : undefined;
    if (root === undefined) continue;
    const roots = [root, root.neg()].map((signed) => signed.sub(b).divideExactly(a.mul(number(f, 2))));
    const unknown = f.letter(letter, half);
    const first = tidyMultinomial(unknown.sub(roots[0]));
    const factors = [E.integer(4), ...(E.isOne(a.express()) ? [] : [a.express()]), c.express()];
    const written = E.difference(E.power(b.express(), 2), { kind: 'product', factors });
    return {
      kind: 'trinomial',
      unknown,
      discriminant: [written, value.express(), E.power(root.express(), 2)],
      roots,
      forms: [arranged(f, letter)],
      parts: simple(first, f.divideExactly(first)),
    };
  }
  return undefined;
}

/** The factor theorem, for a factor as easy to guess as a − b or a + b + c. */
export function vanishing(f: Form, factors: readonly FormPower[]): Rewriting | undefined {
  const isPlain = (g: Form): boolean =>
    totalDegree(g) === 1 &&
    g.terms.length <= MAX_GROUP &&
    g.terms.every(({ coefficient }) => g.field.toRational(coefficient)?.abs().equals(1));
  const divisor = factors.find(({ factor }) => isPlain(factor))?.factor;
  if (divisor === undefined) return undefined;
  const [letter] = lettersIn(divisor);
  const root = f.letter(letter).sub(divisor);
  return { kind: 'vanishes', letter, root, forms: [], parts: simple(divisor, f.divideExactly(divisor)) };
}
