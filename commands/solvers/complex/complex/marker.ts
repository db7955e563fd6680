import { readAngle } from '../../../../src/algebra/algebraic/angle.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { fault, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { factorsOf, productOfFactors } from '../../../../src/checker/values/forms.js';
import { provably } from '../../../../src/refusal.js';
import { isWorkedOutNumber } from './worked-out.js';

const isCall = (expr: E.Expr, name: string): expr is E.Expr & { kind: 'call' } =>
  expr.kind === 'call' && expr.name === name;

const modulusOf = (z: E.Expr): E.Expr => E.root(E.product(z, E.call('conj', z)));
const unitAt = (angle: E.Expr): E.Expr => E.sum(E.call('cos', angle), E.product(E.I, E.call('sin', angle)));

/** The r and φ of r(cos φ + i sin φ) or r·exp(iφ), whatever their values. */
function polarParts(value: E.Expr): Record<string, E.Expr> | undefined {
  const factors = factorsOf(value);
  const unit = factors.find(
    ({ base, exponent }) =>
      exponent === 1 && E.nodesOf(base).some((node) => isCall(node, 'sin') || isCall(node, 'exp')),
  );
  if (unit === undefined) return undefined;
  const modulus = productOfFactors(factors.filter((factor) => factor !== unit));
  const [angle] = E.nodesOf(unit.base).flatMap((node) => (isCall(node, 'cos') ? node.args : []));
  if (angle) return { modulus, argument: angle };
  const [exponent] = isCall(unit.base, 'exp') ? unit.base.args : [];
  const withoutI = exponent && factorsOf(exponent).filter(({ base }) => !E.isI(base));
  return withoutI && { modulus, argument: productOfFactors(withoutI) };
}

/** A number to work out is wanted as a + bi; one that is given so, by its modulus and argument. */
export function complexMarker(task: Task): Marker {
  const { arithmetic } = task;
  const [z] = task.args;
  const wantsPolar = isWorkedOutNumber(z) && !E.hasCall(z);
  const expected = task.value('value');
  const isZero = E.isZero(expected);
  const argument = isZero ? E.ZERO : task.value('argument');
  const agrees = (name: string, angle: E.Expr): boolean =>
    arithmetic.equal(E.call(name, angle), E.call(name, argument));
  /** On the way to (1 + i)⁸, a working gives z, r and φ to 1 + i. */
  const isOfPart = (test: (part: E.Expr) => boolean): boolean =>
    !wantsPolar && E.nodesOf(z).some((part) => provably(() => test(part)));
  const parts: Part[] = [
    {
      key: 'answer',
      names: /^[zw]$/,
      isOptional: wantsPolar && !isZero,
      fits: () => !wantsPolar,
      isReachedFrom: (_, { isToThePoint }) => isToThePoint === true,
      isAside: (value) => isOfPart((part) => arithmetic.equal(part, value)),
      fault: (value) => mismatch(task, 'answer', expected, value),
      form: (value) => (wantsPolar || isWorkedOutNumber(value) ? undefined : note('algebraic-form')),
    },
    {
      key: 'modulus',
      names: /^r$/,
      words: /модул|modulus|absolute/,
      isOptional: !wantsPolar || isZero,
      isAside: (value) => isOfPart((part) => arithmetic.equal(modulusOf(part), value)),
      isReachedFrom: (head) => isCall(head, 'abs'),
      fault: (value) => mismatch(task, 'modulus', task.value('modulus'), value),
    },
    {
      key: 'argument',
      names: /^(varphi|theta)$/,
      words: /аргумент|argument/,
      isOptional: !wantsPolar || isZero,
      isAside: (angle) => isOfPart((part) => arithmetic.equal(part, E.product(modulusOf(part), unitAt(angle)))),
      isReachedFrom: (head) => isCall(head, 'arg'),
      fault(value) {
        if (readAngle(value) === undefined) return fault('wrong-argument');
        const [cosine, sine] = ['cos', 'sin'].map((name) => agrees(name, value));
        const isMirrored = cosine || sine || provably(() => agrees('tan', value));
        return cosine && sine ? undefined : fault('wrong-argument', {}, isMirrored ? 'quadrant' : undefined);
      },
    },
  ];
  const split = (sides: readonly E.Expr[]) =>
    provably(() => arithmetic.equal(sides[0], expected)) ? sides.map(polarParts).findLast(Boolean) : undefined;
  const marker = new PartsMarker(task, parts, {
    format: wantsPolar ? 'polar' : 'complex',
    names: { z },
    split,
    sole: wantsPolar ? undefined : 'number',
  });
  return adapted(marker, (claim) => {
    const isNumber =
      (claim.isBare || claim.name === 'z') &&
      claim.values.length === 1 &&
      !(wantsPolar && !claim.name && !polarParts(claim.values[0]) && !arithmetic.equal(claim.values[0], expected));
    const outcome = marker.claim(isNumber && claim.isBare && !claim.name ? { ...claim, name: 'z' } : claim);
    if (isNumber && outcome?.status === 'right')
      marker.notice({
        sides: claim.values,
        values: claim.values,
        written: claim.isWritten ? claim.values : [],
        index: claim.statement.index,
      });
    return outcome;
  });
}
