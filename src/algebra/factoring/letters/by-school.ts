import * as E from '../../expressions/expression.js';
import { rationalValue } from '../../expressions/rational-value.js';
import {
  commonMonomial,
  fromPolynomial,
  lettersIn,
  tidyMultinomial,
  toPolynomial,
  totalDegree,
} from '../../multinomials/multinomial-values.js';
import type { Evaluator } from '../../multinomials/multiplying-out.js';
import { factorByHand } from '../by-hand.js';
import { constantOf, expressPowers } from '../multinomials.js';
import { binaryForm, formOf } from './binary-form.js';
import { hasBrackets, type Masked, masked, unmasked, withHiddenBracket } from './brackets.js';
import { factorsOver, type WiderField } from './closure.js';
import { byPowers, grouping, middleTerm, trinomial, vanishing } from './groupings.js';
import { commonFactor, completedSquare, gatheredPowers, perfectPower, threeCubes, twoPowers } from './identities.js';
import { collectPowers, type Factorer } from './irreducibles.js';
import { type Form, type FormPower, isIrreducible, number, type Reason, type Rewriting, simple } from './rewriting.js';

/** One line of the working: equal expressions, from a factor as it stands to the product that it comes to. */
export type LetterMove = Reason & { readonly chain: readonly E.Expr[] };

/** The factors are irreducible, tidy and in order. */
export interface LetterFactoring {
  readonly factors: readonly FormPower[];
  readonly moves: readonly LetterMove[];
}

/** No school method is tried on a longer polynomial. */
const MAX_SCHOOL_TERMS = 40;
const MAX_BRACKETED_TERMS = 10;
const MAX_SUBSTITUTED_DEGREE = 60;

/** Monomials go first. */
const productOf = (parts: readonly { expr: E.Expr; multiplicity: number }[]): E.Expr =>
  E.product(
    ...parts
      .toSorted((a, b) => Number(a.expr.kind === 'sum') - Number(b.expr.kind === 'sum'))
      .map(({ expr, multiplicity }) => E.power(expr, multiplicity)),
  );

/** What works with brackets for letters as well. */
const byIdentity = (f: Form, factors: readonly FormPower[]): Rewriting | undefined =>
  twoPowers(f) ??
  perfectPower(f) ??
  threeCubes(f) ??
  middleTerm(f, factors) ??
  completedSquare(f) ??
  gatheredPowers(f) ??
  grouping(f, factors);

/** Factors a polynomial as it is written, a move at a time. The general algorithm tells when there is no more to find. */
class School {
  readonly moves: LetterMove[] = [];
  readonly found: FormPower[] = [];

  constructor(
    private readonly expand: Evaluator,
    private readonly factorer: Factorer,
  ) {}

  written(expr: E.Expr, times: number): void {
    if (E.lettersOf(expr).length === 0) return;
    const exponent = expr.kind === 'power' ? Number(rationalValue(expr.exponent)) : 0;
    const isPlain = (part: E.Expr): boolean => !E.nodesOf(part).some(dividesByLetters);
    if (!isPlain(expr)) this.opened(expr, times);
    else if (expr.kind === 'power') this.written(expr.base, times * exponent);
    else if (expr.kind === 'sum') this.sum(expr, times);
    else if (expr.kind === 'letter') this.found.push({ factor: this.expand(expr), multiplicity: times });
    else for (const part of E.children(expr)) this.written(part, times);
  }

  private sum(expr: E.Expr, times: number): void {
    const move = hasBrackets(expr) ? this.withBrackets(expr) : undefined;
    if (move === undefined) {
      this.opened(expr, times);
      return;
    }
    const { sum, rewriting } = move;
    const parts = rewriting.parts.map(({ factor, multiplicity }) => ({
      expr: unmasked(factor.express(), sum),
      multiplicity,
    }));
    // Brackets that are of no more use are opened in the same line.
    const opened = parts.map((part) =>
      part.expr.kind === 'sum' && hasBrackets(part.expr) && !this.withBrackets(part.expr)
        ? { ...part, expr: this.expand(part.expr).express() }
        : part,
    );
    const forms = [...(sum.isRescaled ? [sum.form.express()] : []), ...rewriting.forms].map((form) =>
      unmasked(form, sum),
    );
    const reason =
      'halves' in rewriting ? { ...rewriting, halves: rewriting.halves.map((half) => unmasked(half, sum)) } : rewriting;
    this.moves.push({ ...reason, chain: [expr, ...forms, productOf(parts), productOf(opened)] });
    for (const part of opened) this.written(part.expr, times * part.multiplicity);
  }

  private withBrackets(expr: E.Expr): { sum: Masked; rewriting: Rewriting } | undefined {
    const sum = masked(expr, this.expand);
    if (sum === undefined || sum.form.terms.length < 2 || sum.form.terms.length > MAX_BRACKETED_TERMS) return undefined;
    const common = commonFactor(sum.form);
    if (common?.kind === 'common' || !commonMonomial(sum.form).isConstant) {
      const isBracket = lettersIn(commonMonomial(sum.form)).some((name) => sum.brackets.has(name));
      return common && { sum, rewriting: isBracket ? { ...common, kind: 'bracket' } : common };
    }
    const factors = this.factorer.factors(sum.form);
    if (!isIrreducible(factors)) {
      // Which term leads depends on the order of writing, so a minus is taken out only where it stands first.
      const keepsSign = common?.kind === 'sign' && E.termsOf(expr)[0].kind !== 'negation';
      const rewriting = (keepsSign ? undefined : common) ?? byIdentity(sum.form, factors);
      if (rewriting) return { sum, rewriting };
    }
    const shown = withHiddenBracket(sum, this.expand);
    const rewriting = shown && shown.form.terms.length > 1 ? commonFactor(shown.form) : undefined;
    return shown && rewriting && { sum: shown, rewriting: { ...rewriting, kind: 'hidden-bracket' } };
  }

  private opened(expr: E.Expr, times: number): void {
    const f = this.expand(expr);
    const isOpen = expr.kind === 'sum' && !hasBrackets(expr) && expr.terms.length === f.terms.length;
    if (!isOpen) this.moves.push({ kind: 'open', chain: [expr, f.express()] });
    this.expanded(f, isOpen ? expr : f.express(), this.factorer.factors(f), times);
  }

  private expanded(f: Form, shown: E.Expr, factors: readonly FormPower[], times: number): void {
    const rewriting = f.terms.length > 1 ? (commonFactor(f) ?? this.splitting(f, factors)) : undefined;
    if (rewriting) {
      const parts = rewriting.parts.map(({ factor, multiplicity }) => ({ expr: factor.express(), multiplicity }));
      this.moves.push({ ...rewriting, chain: [shown, ...rewriting.forms, productOf(parts)] });
      for (const { factor, multiplicity } of rewriting.parts)
        this.expanded(factor, factor.express(), this.within(factor, factors), times * multiplicity);
    } else this.found.push(...factors.map((power) => ({ ...power, multiplicity: power.multiplicity * times })));
  }

  /** Those of the factors that divide a part, as often as they do. */
  private within(part: Form, factors: readonly FormPower[]): FormPower[] {
    const own = factors.find(({ factor }) => factor.equals(part));
    if (own) return [{ factor: part, multiplicity: 1 }];
    return factors
      .map(({ factor }) => ({ factor, multiplicity: this.factorer.work.divideOut(part, factor).multiplicity }))
      .filter(({ multiplicity }) => multiplicity > 0);
  }

  private splitting(f: Form, factors: readonly FormPower[]): Rewriting | undefined {
    if (isIrreducible(factors)) return undefined;
    const general: Rewriting = { kind: 'general', forms: [], parts: withConstant(f, factors) };
    if (f.terms.length > MAX_SCHOOL_TERMS) return general;
    return (
      byIdentity(f, factors) ??
      this.inOneLetter(f) ??
      byPowers(f, factors) ??
      trinomial(f) ??
      vanishing(f, factors) ??
      general
    );
  }

  /** For a polynomial in one letter, or one that a substitution makes so. */
  private inOneLetter(f: Form): Rewriting | undefined {
    if (totalDegree(f) > MAX_SUBSTITUTED_DEGREE) return undefined;
    const { radicals } = this.factorer;
    const letters = lettersIn(f);
    if (letters.length === 1) {
      const factoring = factorByHand(toPolynomial(f, letters[0]), radicals);
      const parts = factoring.factors.map((power) => ({ ...power, factor: fromPolynomial(power.factor, f) }));
      return {
        kind: 'one-letter',
        factoring,
        irreducibles: parts.map(({ factor }) => factor),
        forms: [],
        parts: withConstant(f, parts),
      };
    }
    const spare = ['t', 'u', 's', 'w'].find((name) => !f.letters.includes(name)) ?? 'tau';
    for (const form of [binaryForm(f, true), binaryForm(f)]) {
      const factoring = form && factorByHand(form.inner.inVariable(spare), radicals);
      const parts = form && factoring?.factors.map((power) => ({ ...power, factor: formOf(form, power.factor) }));
      if (form && factoring && parts && !isIrreducible(parts))
        return { kind: 'substitution', u: form.u, v: form.v, factoring, forms: [], parts: withConstant(f, parts) };
    }
    return undefined;
  }
}

function dividesByLetters(node: E.Expr): boolean {
  if (node.kind === 'quotient') return E.lettersOf(node.denominator).length > 0;
  return node.kind === 'power' && E.lettersOf(node).length > 0 && !rationalValue(node.exponent)?.gt(0);
}

/** The powers, after the number that they lack to make f. */
function withConstant(f: Form, powers: readonly FormPower[]): FormPower[] {
  return [{ factor: f.constant(constantOf(f, powers)), multiplicity: 1 }, ...powers];
}

/** Any two factors u − v and u + v make a difference of squares. */
function widerMove(f: Form, parts: readonly FormPower[]): LetterMove {
  const product = expressPowers(withConstant(f, parts));
  if (parts.length !== 2) return { kind: 'wider-field', chain: [f.express(), product] };
  const [p, q] = parts.map(({ factor }) => factor.monic());
  const [u, v] = [q.add(p), q.sub(p)].map((twice) => E.power(twice.divideExactly(number(f, 2)).express(), 2));
  return {
    kind: 'wider-squares',
    chain: [f.express(), E.product(f.field.express(f.leading), E.difference(u, v)), product],
  };
}

/** Factors a written polynomial, not zero, by the methods of school where they work, and else by the general algorithm. */
export function factorInLetters(
  expr: E.Expr,
  expand: Evaluator,
  factorer: Factorer,
  over?: WiderField,
): LetterFactoring {
  const school = new School(expand, factorer);
  school.written(expr, 1);
  const { moves } = school;
  const factors = collectPowers(school.found).flatMap(({ factor, multiplicity }) => {
    const parts = collectPowers(
      simple(...(over ? factorsOver(factor, over, factorer) : [factor]).map(tidyMultinomial)),
    );
    if (parts.length > 1) moves.push(widerMove(factor, parts));
    return parts.map((part) => ({ ...part, multiplicity }));
  });
  return { factors: collectPowers(factors), moves };
}
