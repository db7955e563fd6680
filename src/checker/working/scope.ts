import { Effort } from '../../algebra/cost/effort.js';
import * as E from '../../algebra/expressions/expression.js';
import { factorInteger, totient } from '../../algebra/primes/factoring.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Marker } from '../answers/marker.js';
import { isOwnName } from '../reading/statement.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';
import { isNumeral } from '../values/forms.js';
import { applyFunction, derivative, integerOf } from '../values/functions.js';

interface Definition {
  readonly value: E.Expr;
  /** The x of `f(x) = …`. */
  readonly variable?: string;
}

const weights = new WeakMap<E.Expr, number>();

/** The number of nodes. Definitions share subtrees, so walking them all could take for ever. */
function weightOf(expr: E.Expr): number {
  const weight = weights.get(expr) ?? E.children(expr).reduce((sum, child) => sum + weightOf(child), 1);
  weights.set(expr, weight);
  if (weight > LIMITS.checkedNodes) throw new Refusal('limit', 'volume');
  return weight;
}

/** The names that a working has defined. */
export class Scope {
  private readonly definitions = new Map<string, Definition>();

  private readonly unread = new Set<string>();

  /** The marker has the last word on every expansion. */
  constructor(private readonly marker: Pick<Marker, 'evaluate' | 'sought'> = {}) {}

  has(name: string): boolean {
    return this.definitions.has(name);
  }

  /** Whether a definition has this free letter: the a of f = a(x − 1). */
  uses(letter: string): boolean {
    return [...this.definitions.values()].some(
      ({ value, variable }) =>
        variable !== letter && E.lettersOf(value).length > 1 && E.lettersOf(value).includes(letter),
    );
  }

  lookUp(name: string): E.Expr {
    return this.definitions.get(name)?.value ?? E.letter(name);
  }

  /** A name whose definition could not be read must not pass for a free letter. */
  markUnread(name: string): void {
    if (!this.has(name)) this.unread.add(name);
  }

  forget(name: string): void {
    this.definitions.delete(name);
    this.unread.add(name);
  }

  /** `value` is expanded already. Earlier definitions that use the name get its value. */
  define(name: string, value: E.Expr, variable?: string): void {
    const known = new Map([[name, value]]);
    for (const [other, definition] of this.definitions) {
      if (definition.variable === name || !E.lettersOf(definition.value).includes(name)) continue;
      const updated = E.substitute(definition.value, known);
      weightOf(updated);
      this.definitions.set(other, { ...definition, value: updated });
    }
    this.definitions.set(name, { value, variable });
  }

  /** Puts values for names and works out functions. Read `as products`, `g(x + 1)` is g times x + 1. */
  expand(expr: E.Expr, arithmetic: Arithmetic, reading?: 'as products'): E.Expr {
    const asProducts = reading !== undefined;
    const visit = (node: E.Expr): E.Expr => {
      const inner = E.mapChildren(node, visit);
      weightOf(inner);
      if (inner.kind === 'letter' && this.unread.has(inner.name) && !this.has(inner.name)) {
        throw new Refusal('syntax', 'check-undefined', { name: inner.name });
      }
      if (inner.kind === 'letter') return this.definitions.get(inner.name)?.value ?? inner;
      if (inner.kind !== 'call') return inner;
      return isOwnName(inner.name.replaceAll("'", ''))
        ? this.call(inner, arithmetic, asProducts)
        : applyFunction(inner, arithmetic);
    };
    const value = visit(expr);
    return this.marker.evaluate?.(value) ?? value;
  }

  private call({ name, args }: E.Expr & { kind: 'call' }, arithmetic: Arithmetic, asProducts: boolean): E.Expr {
    const letter = name.replaceAll("'", '');
    const definition = this.definitions.get(letter);
    const { sought } = this.marker;
    const given = !definition && args.length === 1 && sought?.names.test(name) && sought.valueAt(args[0]);
    if (given) return given;
    const n = !definition && name === 'varphi' && args.length === 1 ? integerOf(args[0]) : undefined;
    if (n !== undefined && n > 0n) return E.integer(totient(factorInteger(n, new Effort())));
    // f(x) = g(x)q(x) + r(x) comes before q and r are known.
    const isAwaited = !definition && !this.unread.has(name) && /^[qruvQRS]\d?$/.test(name);
    if (isAwaited && args.length === 1 && args[0].kind === 'letter') return E.letter(name);
    if (definition === undefined || args.length > 1) throw new Refusal('syntax', 'check-undefined', { name: letter });
    const variable = definition.variable ?? arithmetic.variableOf(definition.value);
    let { value } = definition;
    for (let order = letter.length; order < name.length; order++)
      value = derivative(value, arithmetic.with({ variable }));
    const [argument] = args;
    if (argument === undefined) return value;
    const isFactor = definition.variable === undefined && isConstant(value) && !/^[fg]/.test(name);
    // After `V = 2`, V(0) is no product.
    if (isFactor && /^[F-Z]/.test(name) && isNumeral(argument))
      throw new Refusal('syntax', 'check-undefined', { name });
    if (argument.kind !== 'letter' && (isFactor || (asProducts && !isConstant(argument))))
      return E.product(value, argument);
    const result = E.substitute(value, new Map([[variable, argument]]));
    weightOf(result);
    return result;
  }
}
