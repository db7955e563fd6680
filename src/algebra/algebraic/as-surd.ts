import { LIMITS } from '../../limits.js';
import * as E from '../expressions/expression.js';
import { radicalParts, surdValue } from '../expressions/surd-value.js';
import * as S from '../fields/surd.js';
import { SurdField, unlessTowerIsFull } from '../fields/surd-field.js';

/** A tower that gives up early. Each radical makes its arithmetic five times slower, which `RadicalField` bounds. */
export const lowTower = (): SurdField => new SurdField(LIMITS.polarRadicals);

function isMadeOfSquareRoots(node: E.Expr): boolean {
  if (node.kind === 'call') return ['conj', 're', 'im'].includes(node.name);
  const index = radicalParts(node)?.index ?? 1;
  return (index & (index - 1)) === 0 && !(node.kind === 'constant' && node.name === 'pi');
}

/** The value of a constant, if it is written with square roots alone and the tower has room for them. */
export function asSurd(expr: E.Expr, field: SurdField): S.Surd | undefined {
  return E.nodesOf(expr).every(isMadeOfSquareRoots) ? unlessTowerIsFull(() => surdValue(expr, field)) : undefined;
}

/** The principal square root, where it can be written with no nested radical. */
export function denestedRoot(radicand: E.Expr): E.Expr | undefined {
  const field = lowTower();
  const root = asSurd(E.root(radicand), field);
  return root && S.isFlat(root) ? field.express(root) : undefined;
}
