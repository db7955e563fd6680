import type Fraction from 'fraction.js';
import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { radicalParts } from '../../../../src/algebra/expressions/surd-value.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { Arithmetic, isConstant } from '../../../../src/checker/values/arithmetic.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { inSeveralLetters, shapeOf, withoutOneLetter } from './letters.js';

/** A formula, known by its value. */
export interface Value {
  /**
   * Values that give one another away share a key. A formula loses its scale and its letters, a sum of radicals its
   * rational factor, and x − c is the point c.
   */
  readonly keys: readonly string[];
  /** Its keys after x → −x. */
  readonly mirrored: readonly string[];
  readonly kind: 'rational' | 'irrational' | 'formula';
  /** About how many digits it takes to write: the more, the less likely it is to turn up by chance. */
  readonly weight: number;
  readonly whole?: bigint;
  /** Whether there is no arithmetic left to do in it. */
  readonly isLiteral: boolean;
  /** What it is made of. The coefficients of a literal polynomial are no parts of it. */
  readonly parts: readonly Value[];
}

type Identity = Omit<Value, 'isLiteral' | 'parts'>;

/** No chance brings in a number this long, or one too big to work out. */
export const UNIQUE_WEIGHT = 12;

/** Higher powers of a bracket are slow to expand, and are known by their spelling and their parts. */
const MAX_EXPONENT = 30n;
const MAX_DEPTH = 6;
const MAX_PARTS = 12;

const isHighPower = (node: E.Expr): boolean =>
  node.kind === 'power' &&
  !['letter', 'number'].includes(E.unsigned(node.base).kind) &&
  !(node.exponent.kind === 'number' && node.exponent.value.n <= MAX_EXPONENT);

const digitsIn = (text: string): number => text.replace(/\^\d+|\D/g, '').length;

function weightOf(expr: E.Expr): number {
  if (expr.kind === 'quotient' && !isConstant(expr)) return weightOf(expr.numerator) + weightOf(expr.denominator);
  const terms = E.termsOf(expr.kind === 'quotient' && expr.numerator.kind === 'sum' ? expr.numerator : expr);
  return terms.reduce((sum, term) => sum + Math.max(1, digitsIn(plain(term))), 0);
}

/** The rational factor of the first term. */
function leadingFactor(expr: E.Expr): Fraction {
  if (expr.kind === 'number') return expr.value;
  if (expr.kind === 'negation') return leadingFactor(expr.operand).neg();
  if (expr.kind === 'sum') return leadingFactor(expr.terms[0]);
  if (expr.kind === 'product') return expr.factors.map(leadingFactor).reduce((a, b) => a.mul(b));
  return expr.kind === 'quotient' ? leadingFactor(expr.numerator).div(leadingFactor(expr.denominator)) : rational(1);
}

export const rationalKey = (value: Fraction): string => value.toFraction();

function constantIdentity(expr: E.Expr): Identity {
  const exact = new Arithmetic();
  const simple = exact.simplified(expr);
  const value = rationalValue(simple);
  if (value) {
    const [key, whole] = [rationalKey(value), value.d === 1n ? value.s * value.n : undefined];
    return { keys: [key], mirrored: [key, rationalKey(value.neg())], kind: 'rational', weight: digitsIn(key), whole };
  }
  // 8i and 27i are no more alike than 8 and 27.
  const isSum = E.nodesOf(simple).some(({ kind }) => kind === 'sum');
  const factor = isSum ? leadingFactor(simple) : rational(leadingFactor(simple).s);
  const scaled = factor.n === 0n ? simple : exact.simplified(E.quotient(simple, E.rational(factor)));
  return { keys: [plain(scaled)], mirrored: [plain(scaled)], kind: 'irrational', weight: weightOf(scaled) };
}

function formulaIdentity(expr: E.Expr, modulus?: bigint): Identity {
  const arithmetic = new Arithmetic({ modulus });
  const { numerator, denominator } = arithmetic.domain(expr).ratio(expr).reduced();
  const value = E.quotient(numerator.express(), denominator.express());
  if (modulus === undefined && isConstant(value)) return constantIdentity(value);
  const { field } = numerator;
  const [top, bottom] = [numerator.isZero ? numerator : numerator.monic(), denominator];
  const isPoint = top.degree === 1 && bottom.degree === 0 && E.lettersOf(value).length === 1;
  const point = isPoint ? field.express(field.neg(top.coefficient(0))) : undefined;
  const formula = { kind: 'formula', weight: weightOf(value) } as const;
  if (point && isConstant(point) && modulus === undefined)
    return { ...formula, keys: constantIdentity(point).keys, mirrored: constantIdentity(E.negate(point)).keys };
  const keyWith = (sign: unknown): string => {
    const sides = [top, bottom].map((side) => (side.isZero ? side : side.compose(side.monomial(sign, 1)).monic()));
    return `${modulus ?? ''} ${sides.map((side) => plain(side)).join(' / ')}`;
  };
  return { ...formula, keys: [keyWith(field.one)], mirrored: [keyWith(field.neg(field.one))] };
}

function withSeveralLetters(expr: E.Expr, identity: Identity): Identity {
  const f = inSeveralLetters(expr);
  if (f === undefined) return identity;
  const faces = withoutOneLetter(f).flatMap((face) => formulaIdentity(inStandardLetters(face)).keys);
  // As a polynomial in x alone, (x − 4)(y + 3) would be any other multiple of x − 4.
  return { ...identity, keys: [shapeOf(f), ...(f.degreeIn('x') > 1 ? identity.keys : []), ...faces] };
}

/** With x for its variable, and the same names for its other letters whatever they were. */
function inStandardLetters(expr: E.Expr): E.Expr {
  const variable = new Arithmetic().variableOf(expr);
  const others = E.lettersOf(expr).filter((name) => name !== variable);
  const names = [[variable, E.letter('x')] as const, ...others.map((name, k) => [name, E.letter(`a${k}`)] as const)];
  return E.substitute(expr, new Map(names));
}

function kindByLook(expr: E.Expr): Value['kind'] {
  if (!isConstant(expr)) return 'formula';
  return E.nodesOf(expr).some(({ kind }) => ['constant', 'root', 'call'].includes(kind)) ? 'irrational' : 'rational';
}

function identityOf(typed: E.Expr, modulus: bigint | undefined): Identity {
  const expr = inStandardLetters(typed);
  const isSlow = E.nodesOf(expr).some(isHighPower) && !isConstant(expr);
  const found = isSlow
    ? undefined
    : attempt(() => {
        checkSize(expr);
        return isConstant(expr) ? constantIdentity(expr) : withSeveralLetters(expr, formulaIdentity(expr));
      });
  if (found === undefined || found instanceof Refusal) {
    const keys = [plain(E.unsigned(expr))];
    const weight = found === undefined || found.code === 'limit' ? UNIQUE_WEIGHT : weightOf(expr);
    return { keys, mirrored: keys, kind: kindByLook(expr), weight };
  }
  const residue = modulus !== undefined && !isConstant(expr) && attempt(() => formulaIdentity(expr, modulus));
  return !residue || residue instanceof Refusal ? found : { ...found, keys: [...found.keys, ...residue.keys] };
}

const isRadical = (expr: E.Expr): boolean => {
  const radical = attempt(() => radicalParts(expr));
  return radical !== undefined && !(radical instanceof Refusal);
};

/** A term such as −3√2·x²/5. */
function isMonomial(expr: E.Expr): boolean {
  if (expr.kind === 'sum' || expr.kind === 'call') return false;
  if (expr.kind === 'quotient') return expr.denominator.kind === 'number' && isMonomial(expr.numerator);
  if (expr.kind === 'power' && !isRadical(expr)) return expr.base.kind === 'letter';
  return E.children(expr).every(isMonomial);
}

const isUnknown = (expr: E.Expr): boolean => expr.kind === 'letter' || (expr.kind === 'call' && expr.name.length === 1);

function partsOf(expr: E.Expr): E.Expr[] {
  const { kind } = E.unsigned(expr);
  const radical = isRadical(expr) && radicalParts(expr);
  if (radical) return [radical.radicand, E.integer(radical.index)];
  if (isMonomial(expr) && !(kind === 'quotient' && isConstant(expr))) return [];
  // The 5x of cos 5x is no equation, and the A of (x² + 1)A is only what is sought.
  if (expr.kind === 'call' && !isConstant(expr)) return expr.args.filter((arg) => !isMonomial(arg));
  if (expr.kind === 'product') return expr.factors.filter((factor) => !isUnknown(factor));
  if (expr.kind !== 'sum') return [...E.children(expr)];
  const others = expr.terms.filter((term) => !isMonomial(term));
  const literal = E.sum(...expr.terms.filter(isMonomial));
  return others.length === 0 || E.isZero(literal) ? others : [literal, ...others];
}

export function readValue(expr: E.Expr, modulus?: bigint, depth = 0): Value {
  const parts = depth < MAX_DEPTH ? partsOf(expr).slice(0, MAX_PARTS) : [];
  return {
    ...identityOf(expr, modulus),
    isLiteral: E.termsOf(expr).every(isMonomial),
    parts: parts.map((part) => readValue(part, modulus, depth + 1)),
  };
}

/** A problem about xⁿ − c alone is one about the n-th roots of c. */
export function readLoneValue(expr: E.Expr, modulus?: bigint): Value {
  const value = readValue(expr, modulus);
  const found = E.lettersOf(expr).length === 1 && value.isLiteral && attempt(() => new Arithmetic().polynomials(expr));
  const f = found instanceof Refusal || !found ? undefined : found[0];
  if (f === undefined || f.degree < 2 || f.terms().length !== 2 || f.field.isZero(f.coefficient(0))) return value;
  const radicand = f.field.express(f.field.neg(f.monic().coefficient(0)));
  return { ...value, isLiteral: false, parts: [radicand, E.integer(f.degree)].map((part) => readValue(part)) };
}

/** One congruence of a system, which is nothing without its own modulus. */
export function readCongruence(expr: E.Expr, modulus: bigint): Value {
  const parts = [readValue(expr, modulus), readValue(E.integer(modulus))];
  const keys = parts[0].keys.map((key) => `${key} mod ${modulus}`);
  return { keys, mirrored: keys, kind: 'formula', weight: parts[0].weight + parts[1].weight, isLiteral: true, parts };
}

/** A point, or another row of a table. */
export function readRow(cells: readonly E.Expr[]): Value {
  const keys = [`(${cells.map((cell) => plain(cell))})`];
  return { keys, mirrored: keys, kind: 'formula', weight: digitsIn(keys[0]), isLiteral: true, parts: [] };
}

/** These values and all their parts. */
export const withParts = (values: readonly Value[]): Value[] =>
  values.flatMap((value) => [value, ...withParts(value.parts)]);
