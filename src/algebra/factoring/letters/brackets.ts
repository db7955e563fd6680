import * as E from '../../expressions/expression.js';
import { Multinomial } from '../../multinomials/multinomial.js';
import type { Evaluator } from '../../multinomials/multiplying-out.js';
import { inLetters } from '../../multinomials/relettering.js';
import type { Form } from './rewriting.js';

/** A sum with a new letter in place of each bracket, so that the school identities apply to brackets as to letters. */
export interface Masked {
  readonly form: Form;
  readonly brackets: ReadonlyMap<string, E.Expr>;
  /** Whether some bracket was a multiple of another, as b − a is of a − b. */
  readonly isRescaled: boolean;
}

const MAX_BRACKETS = 6;

/** Sorts after every letter, so that a bracket is written last in its term. */
const maskName = (k: number): string => `~${k}`;

export const hasBrackets = (sum: E.Expr): boolean =>
  E.nodesOf(sum).some((node) => node !== sum && node.kind === 'sum' && E.lettersOf(node).length > 0);

export const unmasked = (expr: E.Expr, { brackets }: Masked): E.Expr => E.substitute(expr, brackets);

/** Undefined where there are too many brackets. The letters go as they are written, terms with a plus first. */
export function masked(sum: E.Expr, expand: Evaluator): Masked | undefined {
  const found: { expr: E.Expr; value: Form }[] = [];
  let isRescaled = false;
  const mask = (node: E.Expr): E.Expr => {
    if (E.lettersOf(node).length === 0) return node;
    if (node.kind !== 'sum') return E.mapChildren(node, mask);
    const value = expand(node);
    if (value.terms.length <= 1) return value.express();
    const place = found.findIndex((other) => other.value.monic().equals(value.monic()));
    if (place < 0) return E.letter(maskName(found.push({ expr: node, value }) - 1));
    const scale = value.field.express(value.field.div(value.leading, found[place].value.leading));
    isRescaled ||= !E.isOne(scale);
    return E.product(scale, E.letter(maskName(place)));
  };
  const expr = E.mapChildren(sum, mask);
  if (found.length === 0 || found.length > MAX_BRACKETS) return undefined;
  const terms = E.termsOf(expr).toSorted((a, b) => Number(a.kind === 'negation') - Number(b.kind === 'negation'));
  const letters = new Set(
    terms.flatMap((term) => E.nodesOf(term)).flatMap((node) => (node.kind === 'letter' ? [node.name] : [])),
  );
  return {
    form: expand(expr, Multinomial.zero(found[0].value.field, [...letters])),
    brackets: new Map(found.map((bracket, k) => [maskName(k), bracket.expr])),
    isRescaled,
  };
}

/** The same sum with a bracket taken out of the terms that lack it: a(x + y) + bx + by is a(x + y) + b(x + y). */
export function withHiddenBracket(sum: Masked, expand: Evaluator): Masked | undefined {
  for (const [name, bracket] of sum.brackets) {
    const [loose] = sum.form.coefficientsIn(name);
    const value = expand(unmasked(loose.express(), sum));
    const quotient = value.isZero ? undefined : value.tryDivide(expand(bracket));
    if (quotient === undefined || quotient.terms.length > 2 || loose.terms.length > 4) continue;
    const letters = [...new Set([...sum.form.letters, ...value.letters])];
    const [kept, multiplier] = [sum.form.sub(loose), quotient].map((part) => inLetters(part, letters));
    return { ...sum, form: kept.add(multiplier.mul(kept.letter(name))), isRescaled: true };
  }
  return undefined;
}
