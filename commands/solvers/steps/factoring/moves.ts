import { factorByHand, type Ground } from '../../../../src/algebra/factoring/by-hand.js';
import { factorizationOf, once } from '../../../../src/algebra/factoring/factorization.js';
import { radicalsIn } from '../../../../src/algebra/factoring/factorize.js';
import { type Move, type MoveOf, splits } from '../../../../src/algebra/factoring/moves.js';
import { brief, tex, toTex, words } from '../../../../src/notation/tex.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { variableTex } from '../equations.js';
import { hornerTable } from '../horner.js';
import { rationalRootSteps, type Subject } from '../rational-roots.js';
import {
  cyclotomicStep,
  ferrariStep,
  groupingStep,
  noSquaresStep,
  powersStep,
  quadraticStep,
  squaresStep,
  substitutionStep,
} from './identities.js';
import { groundTex, moveTex, productTex, residuesTex, valueTex } from './notation.js';
import { degreePatternStep, eisensteinSteps, undeterminedSteps } from './proofs.js';

/** Puts more under the last of the steps. */
const endedWith = (steps: readonly Step[], ...blocks: Block[]): Step[] =>
  steps.map((one, k) => (k < steps.length - 1 ? one : { ...one, blocks: [...one.blocks, ...blocks] }));

function residueRootStep(move: MoveOf<'residue-roots'>, t: Translator): Step {
  const { polynomial: f, rows } = move;
  const continues = rows.slice(0, -1).some(({ value }) => f.field.isZero(value)) ? ` ${t('ratroots-continue')}` : '';
  return step(
    t('factor-residue-roots', { polynomial: brief(f), field: groundTex(f, []) }) + continues,
    hornerTable(f, rows, 'roots'),
    splits(move) ? moveTex(move) : text(t('factor-no-roots-found')),
  );
}

function trialDivisionStep(move: MoveOf<'trial-division'>, t: Translator): Step {
  const { polynomial: f, divisions } = move;
  const rows = divisions.map(({ divisor, remainder }): Cell[] =>
    [divisor, remainder].map((cell) => ({ tex: toTex(cell), tone: remainder.isZero ? 'accent' : 'normal' })),
  );
  return step(
    t('factor-trial-division', { polynomial: brief(f), half: f.degree >> 1 }),
    table([[words(t('factor-divisor')), words(t('factor-remainder'))], ...rows], { headerRows: 1 }),
    splits(move) ? moveTex(move) : text(t('factor-trial-division-none')),
  );
}

function degreeClassStep(move: MoveOf<'degree-classes'>, t: Translator): Step {
  const { polynomial: f, classes } = move;
  const x = variableTex(f);
  const values = {
    polynomial: brief(f),
    binomial: tex`${x}^{${f.field.characteristic}^{d}} - ${x}`,
    half: f.degree >> 1,
  };
  if (!splits(move)) return step(t('factor-degree-classes-none', values));
  const isMixed = classes.some(({ degree, product }) => product.degree > degree);
  return step(
    t('factor-degree-classes', values),
    ...classes.map(({ degree, product }) => tex`d = ${degree}:\quad ${brief(product, 9)}`),
    ...(isMixed ? [text(t('factor-equal-degrees'))] : []),
    moveTex(move),
  );
}

function imageSteps({ polynomial: f, image }: MoveOf<'irreducible-image'>, t: Translator): Step[] {
  const p = image.field.characteristic;
  const monic = image.monic();
  const product = productTex(factorizationOf(image, [once(monic)]), image);
  return [
    step(t('factor-image', { p: `${p}`, field: residuesTex(p) }), tex`${brief(f)} \equiv ${product} \pmod{${p}}`),
    ...factorByHand(monic).moves.flatMap((move) => moveSteps(move, [], t)),
  ];
}

function liftingStep(move: MoveOf<'lifting'>, t: Translator): Step {
  const { polynomial: f, modular } = move;
  const { field } = modular[0];
  const values = { polynomial: brief(f), p: `${field.characteristic}` };
  if (modular.length === 1) return step(t('factor-lifting-irreducible', values));
  return step(
    t('factor-lifting', values),
    productTex({ constant: 1n, factors: modular.map(once) }, modular[0]),
    ...(splits(move) ? [text(t('factor-lifting-found')), formula(moveTex(move))] : [text(t('factor-lifting-none'))]),
  );
}

/** How one move is written out. */
export function moveSteps(move: Move, ground: Ground, t: Translator, subject?: Subject): Step[] {
  const f = move.polynomial;
  const polynomial = brief(f);
  switch (move.kind) {
    case 'common-factor':
    case 'repeated':
      return [step(t(`factor-${move.kind}`), moveTex(move))];
    case 'quadratic':
      return [quadraticStep(move, ground, t)];
    case 'squares':
    case 'complete-square':
      return [squaresStep(move, t)];
    case 'ferrari':
      return [ferrariStep(move, t)];
    case 'no-squares':
      return [noSquaresStep(move, ground, t)];
    case 'powers':
      return [powersStep(move, t)];
    case 'cyclotomic':
      return [cyclotomicStep(move, t)];
    case 'grouping':
      return [groupingStep(move, t)];
    case 'substitution':
      return [substitutionStep(move, t)];
    case 'rational-roots':
      return endedWith(
        rationalRootSteps(move.search, t, subject),
        splits(move) ? formula(moveTex(move)) : text(t('ratroots-none')),
      );
    case 'residue-roots':
      return [residueRootStep(move, t)];
    case 'guessed-root': {
      const root = valueTex(f, move.rows[0].point);
      return [step(t('factor-guessed-root', { polynomial, root }), hornerTable(f, move.rows, 'roots'), moveTex(move))];
    }
    case 'no-roots':
      return [step(t('factor-no-roots', { polynomial, degree: f.degree, field: groundTex(f, []) }))];
    case 'eisenstein':
      return eisensteinSteps(move, t);
    case 'irreducible-image':
      return imageSteps(move, t);
    case 'degree-patterns':
      return [degreePatternStep(move, t)];
    case 'undetermined':
      return undeterminedSteps(move, t);
    case 'trial-division':
      return [trialDivisionStep(move, t)];
    case 'degree-classes':
      return [degreeClassStep(move, t)];
    case 'lifting':
      return [liftingStep(move, t)];
    case 'norm': {
      const values = { polynomial, field: groundTex(f, typeof ground === 'string' ? radicalsIn(f) : ground) };
      return [splits(move) ? step(t('factor-norm', values), moveTex(move)) : step(t('factor-norm-none', values))];
    }
    case 'odd-degree': {
      const values = { polynomial, degree: f.degree, extension: move.degree, field: groundTex(f, ground) };
      return [step(t('factor-odd-degree', values))];
    }
    case 'surd-roots': {
      const roots = move.roots.map((root, k) => tex`${variableTex(f)}_{${k + 1}} = ${valueTex(f, root)}`);
      return [step(t('factor-surd-roots', { polynomial }), ...roots, text(t(`factor-from-roots-${ground}`)))];
    }
  }
}
