import * as E from '../../../src/algebra/expressions/expression.js';
import { polynomialForm } from '../../../src/checker/answers/final-forms.js';
import type { Part, Stated } from '../../../src/checker/answers/parts.js';
import { fault, type Note, note } from '../../../src/checker/outcome.js';
import { isList } from '../../../src/checker/reading/clauses.js';
import type { Task } from '../../../src/checker/task.js';
import { isConstant } from '../../../src/checker/values/arithmetic.js';
import { commonFault, divides, isSameCommon } from '../../../src/checker/values/comparison.js';
import { denominatorsOf } from '../../../src/checker/values/forms.js';
import { applyFunction, integersOf } from '../../../src/checker/values/functions.js';
import { isInLetters, keepsWholeFactor } from '../../../src/checker/values/letters.js';

/** The `check-format-…` of a gcd or lcm. */
export const formatOf = ({ args }: Task): string =>
  args.every(isConstant) ? 'number' : isInLetters(args) ? 'gcd-letters' : 'gcd';

const NAMING = {
  gcd: {
    names: /^[dD]$/,
    words: /нод|gcd|hcf|gcf|common factor|ненулевой остаток|last non-?zero|общий делитель|common divisor/,
    bracket: '(',
  },
  lcm: { names: /^[mMlL]$/, words: /нок|lcm|общее кратное|common multiple/, bracket: '[' },
};

export const namesOf = ({ args, letters }: Task): Record<string, E.Expr> =>
  Object.fromEntries(
    args.flatMap((arg, k) =>
      [
        ['fgh'[k], arg],
        [`f${k + 1}`, arg],
        [args.every(isConstant) && 'ab'[k], arg],
      ].filter(([name]) => name && !(letters.length > 1 && letters.includes(name as string))),
    ),
  );

/** Whether this is the gcd or lcm of the task's own arguments, by name or written out. */
function isAskedFor(head: E.Expr, name: string, bracket: string, args: readonly E.Expr[], task: Task): boolean {
  if (head.kind !== 'call' || head.name !== (isList(head) ? bracket : name)) return false;
  const named = head.args.map((arg) => (arg.kind === 'call' && arg.args.length === 1 ? E.letter(arg.name) : arg));
  const typed = named.map((arg) => E.substitute(arg, new Map(Object.entries(namesOf(task)))));
  const isName = (arg: E.Expr): boolean => arg.kind === 'letter' && task.hasForeignLetters(arg);
  return typed.every(isName) || args.every((arg) => typed.some((other) => task.arithmetic.equal(arg, other)));
}

const commonOf = (name: 'gcd' | 'lcm', args: readonly E.Expr[], task: Task): E.Expr =>
  applyFunction({ kind: 'call', name, args }, task.arithmetic);

/** In several letters the whole factor is a part of the answer, and only the sign is free. */
function formInLetters(expected: E.Expr, value: E.Expr, { args, arithmetic }: Task): Note | undefined {
  if (!denominatorsOf(value).every(isConstant)) return note('work-out');
  const isWhole = [expected, E.negate(expected)].some((signed) => arithmetic.equal(signed, value));
  return isWhole || !keepsWholeFactor(args, arithmetic) ? undefined : note('whole-factor');
}

export function commonPart(name: 'gcd' | 'lcm', args: readonly E.Expr[], task: Task): Part {
  const { arithmetic } = task;
  const { bracket, ...naming } = NAMING[name];
  const expected = task.answer[name] === undefined ? commonOf(name, args, task) : task.value(name);
  return {
    ...naming,
    key: name,
    isReachedFrom: (head) => isAskedFor(head, name, bracket, args, task),
    fault: (value) =>
      isSameCommon(expected, value, args, arithmetic) ? undefined : commonFault(name, args, value, arithmetic),
    form: (value) => (isInLetters(args) ? formInLetters(expected, value, task) : polynomialForm(value, task)),
  };
}

/** u and v with uf + vg = h. Any pair will do, and with no h, so will any scaling of the gcd. */
export function bezoutParts(task: Task, h: E.Expr | undefined, isOptional: boolean): Part[] {
  const { arithmetic } = task;
  const [f, g] = task.args;
  const target = h ?? commonOf('gcd', [f, g], task);
  const areIntegers = arithmetic.setting.modulus === undefined && integersOf([f, g, target]) !== undefined;
  const isTarget = (value: E.Expr, stated: Stated): boolean =>
    h
      ? arithmetic.equal(h, value)
      : [stated.get('gcd'), undefined].some((d) => isSameCommon(d ?? target, value, [f, g], arithmetic));
  /** Whether some second coefficient would complete this one. */
  const canComplete = (product: E.Expr, other: E.Expr): boolean => {
    if (h || areIntegers) return divides(other, E.difference(target, product), arithmetic);
    const [a, b, d] = arithmetic.polynomials(product, other, target) ?? [];
    return a !== undefined && (b.isZero || a.mod(b).monic().equals(d.mod(b).monic()));
  };
  const part = (key: string, own: E.Expr, otherKey: string, other: E.Expr): Part => ({
    key,
    names: new RegExp(`^[${key}${areIntegers ? { u: 'x', v: 'y' }[key] : ''}]$`, 'i'),
    isOptional,
    partner: otherKey,
    fault(value, stated) {
      const isInRing = areIntegers ? integersOf([value]) : arithmetic.polynomials(value, f, g);
      if (!isInRing) return fault(areIntegers ? 'not-whole' : 'not-polynomial');
      const partner = stated.get(otherKey);
      const product = E.product(value, own);
      const fits = partner ? isTarget(E.sum(product, E.product(partner, other)), stated) : canComplete(product, other);
      if (fits) return undefined;
      const isSwapped = arithmetic.equal(value, task.value(otherKey));
      const isNegated = arithmetic.equal(E.negate(value), task.value(key));
      return fault(
        partner ? 'bezout-pair' : 'bezout-single',
        { name: key },
        isSwapped ? 'swapped' : isNegated ? 'sign' : undefined,
      );
    },
  });
  return [part('u', f, 'v', g), part('v', g, 'u', f)];
}

/** What multiplies `target` where it first stands, through any brackets: in (f − 2g)/3, for g, −2/3. */
function multiplierOf(expr: E.Expr, isTarget: (part: E.Expr) => boolean): E.Expr | undefined {
  if (isTarget(expr)) return E.ONE;
  const parts = expr.kind === 'quotient' ? [expr.numerator] : expr.kind === 'power' ? [] : E.children(expr);
  for (const [k, part] of parts.entries()) {
    const inner = multiplierOf(part, isTarget);
    if (inner === undefined) continue;
    if (expr.kind === 'product') return E.product(...parts.with(k, inner));
    if (expr.kind === 'quotient') return E.quotient(inner, expr.denominator);
    return expr.kind === 'negation' ? E.negate(inner) : inner;
  }
  return undefined;
}

/** Reads u and v off d = uf + vg. */
export function splitBezout(sides: readonly E.Expr[], { args, arithmetic }: Task): Record<string, E.Expr> | undefined {
  for (const side of sides.toReversed()) {
    const [u, v] = args.map((arg) => multiplierOf(side, (part) => part !== side && arithmetic.equal(part, arg)));
    if (u && v && arithmetic.equal(side, E.sum(E.product(u, args[0]), E.product(v, args[1])))) return { u, v };
  }
  return undefined;
}
