import * as E from '../../../../src/algebra/expressions/expression.js';
import { expressFactorization } from '../../../../src/algebra/factoring/factorization.js';
import type { LetterMove } from '../../../../src/algebra/factoring/letters/by-school.js';
import type { Form, FormPower } from '../../../../src/algebra/factoring/letters/rewriting.js';
import { constantOf, expressPowers } from '../../../../src/algebra/factoring/multinomials.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, listed } from '../equations.js';
import { factoringSteps } from '../factoring/index.js';

const MAX_MOVES = 14;
const MAX_TERMS = 24;

/** f as a number times these powers. */
export const productOf = (f: Form, powers: readonly FormPower[]): E.Expr =>
  E.product(f.field.express(constantOf(f, powers)), expressPowers(powers));

/** The same for the JSON answer. */
export const productData = (f: Form, powers: readonly FormPower[]): Working['data'] => ({
  constant: plain(f.field.express(constantOf(f, powers))),
  factors: powers.map(({ factor, multiplicity }) => ({ factor: plain(factor), multiplicity })),
});

/** With the middle of each long sum left out. */
export function briefly(expr: E.Expr): Tex {
  const dotted = (node: E.Expr): E.Expr =>
    node.kind === 'sum' && node.terms.length > MAX_TERMS ? { ...node, isDotted: true } : E.mapChildren(node, dotted);
  return toTex(dotted(expr));
}

const lineOf = (sides: readonly E.Expr[]): Tex => chain(...sides.map(briefly));

function substitutionSteps(move: LetterMove & { kind: 'substitution' }, t: Translator): Step[] {
  const { u, v, factoring } = move;
  const { polynomial } = factoring;
  const change = tex`${E.letter(polynomial.variable)} = ${E.quotient(u.express(), v.express())}`;
  const power = toTex(v.pow(polynomial.degree));
  const kind = v.isConstant ? 'plain' : 'homogeneous';
  return [
    step(t(`letters-substitution-${kind}`, { change, power }), brief(polynomial)),
    ...factoringSteps(factoring, t),
    step(
      t(`letters-back-${kind}`, { power }),
      tex`${brief(polynomial)} = ${briefly(expressFactorization(factoring, polynomial))}`,
      lineOf(move.chain),
    ),
  ];
}

function moveSteps(move: LetterMove, t: Translator): Step[] {
  const [line, key] = [lineOf(move.chain), `letters-${move.kind}`];
  const letter = 'letter' in move ? toTex(E.letter(move.letter)) : '';
  switch (move.kind) {
    case 'one-letter':
      return factoringSteps(move.factoring, t);
    case 'substitution':
      return substitutionSteps(move, t);
    case 'middle-term':
      return [step(t(key, { halves: toTex(E.sum(...move.halves)) }), line)];
    case 'vanishes':
      return [step(t(key, { letter, root: toTex(move.root) }), line)];
    case 'trinomial': {
      const roots = listed(move.roots.map((root) => tex`${move.unknown} = ${root}`));
      return [step(t(key, { letter: toTex(move.unknown) }), `D = ${lineOf(move.discriminant)}`, roots, line)];
    }
    default:
      return [step(t(key, { letter }), line)];
  }
}

/** How polynomials in several letters were factored. The caller writes the products that come of it. */
export function letterSteps(moves: readonly LetterMove[], t: Translator): Step[] {
  // A move that changes nothing on paper, or was shown already, is left out.
  const lines = moves.map((move) => lineOf(move.chain));
  const shown = moves.filter((_, k) => lines[k].includes(' = ') && lines.indexOf(lines[k]) === k);
  const steps = shown.slice(0, MAX_MOVES).flatMap((move) => moveSteps(move, t));
  return shown.length > MAX_MOVES ? [...steps, step(t('factor-and-so-on'))] : steps;
}
