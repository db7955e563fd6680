import * as E from '../../../../src/algebra/expressions/expression.js';
import { expressPowers } from '../../../../src/algebra/factoring/multinomials.js';
import type { Assumption, Found, Move } from '../../../../src/algebra/systems/moves.js';
import type { Removal } from '../../../../src/algebra/systems/projection.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed } from '../equations.js';
import { equation, equations, letterTex, valueOfLetter, valuesOfLetters } from './writing.js';

/** The rest of a longer solution is only mentioned. */
const MAX_STEPS = 18;

function assumed(assumption: Assumption): Tex {
  if (assumption.kind === 'value') return valueOfLetter(assumption.found);
  return equation(assumption.form, assumption.kind === 'non-zero' ? '\\ne' : '=');
}

function rootsStep({ powers, roots }: Move & { kind: 'roots' }, t: Translator): Step {
  const isIrreducible = powers.length === 1 && powers[0].multiplicity === 1;
  const values = roots.filter(({ kind }) => kind === 'value');
  const higher = roots.filter(({ kind }) => kind === 'root');
  return step(
    t(isIrreducible ? 'params-solve' : 'params-factor'),
    ...(isIrreducible && higher.length > 0 ? [] : [`${brief(expressPowers(powers))} = 0`]),
    ...(values.length > 0 ? [listed(values.map(assumed))] : []),
    ...higher.map((root) => text(t('params-higher-roots', { equation: assumed(root) }))),
  );
}

/** A step of its own, or lines that close the step before. */
export function narrate(move: Move | Removal, t: Translator): Step | Block[] {
  switch (move.kind) {
    case 'reduce': {
      const { form, letter } = move.by;
      const power = toTex(E.power(E.letter(letter), form.degreeIn(letter)));
      const left = equations(move.left);
      return step(t(left.length > 0 ? 'params-reduce' : 'params-reduce-all', { from: equation(form), power }), ...left);
    }
    case 'aside':
      return [text(t('params-aside', { from: equation(move.pivot.form), letter: letterTex(move.pivot.letter) }))];
    case 'express': {
      const left = equations(move.left);
      const values = { from: equation(move.from), found: valueOfLetter(move.found) };
      // Nobody derives σ = a from σ − a = 0.
      const isPlain = left.length > 0 && values.from.replace(/ = 0$/, '').replace(' - ', ' = ') === values.found;
      const how = isPlain || values.from === values.found ? 'known' : 'express';
      if (left.length > 0) return step(t(`params-${how}-substitute`, values), ...left);
      return how === 'known' ? [] : step(t('params-express', values));
    }
    case 'case': {
      const opening = t('params-case', { number: move.path.join('.'), assumption: assumed(move.assumption) });
      const left = equations(move.left);
      if (move.path.length === 0) return left.length > 0 ? [text(t('params-others-become')), ...left] : [];
      return step(opening, ...left);
    }
    case 'roots':
      return rootsStep(move, t);
    case 'factor': {
      const dropped = move.powers.filter(({ factor }) => !move.possible.includes(factor));
      const notes = dropped.map(({ factor }) => text(t('params-factor-not-zero', { factor: toTex(factor) })));
      return step(t('params-factor'), `${toTex(expressPowers(move.powers))} = 0`, ...notes);
    }
    case 'gcd':
    case 'resultant':
    case 'remainder':
      return step(t(`params-by-${move.kind}`, { letter: letterTex(move.letter) }), equation(move.result));
    case 'relation':
      return step(t('params-relation', { letter: letterTex(move.relation.letter) }), equation(move.relation.form));
    case 'contradiction':
    case 'repeat':
      return [text(t(`params-${move.kind}`))];
    case 'excluded':
      return [
        text(move.latest ? t('params-excluded-value', { found: valueOfLetter(move.latest) }) : t('params-excluded')),
      ];
    case 'solution': {
      const { field, values, root } = move.component;
      const found = [...values]
        .filter(([letter]) => letter !== root?.variable)
        .map(([letter, value]): Found => [letter, field.express(value)]);
      if (values.size < 2) return [];
      const origin = root ? { equation: `${brief(root)} = 0` } : undefined;
      return [text(t(root ? 'params-back-root' : 'params-back', { values: valuesOfLetters(found), ...origin }))];
    }
  }
}

/** The opening of a case, with nothing under it, shares its number with the step that follows. */
export const afterOpening = (opening: Step, next: Step): Step => ({ ...next, text: `${opening.text} ${next.text}` });

/** Adds the moves of an elimination to the steps so far, of which there is at least one. */
export function withMoves<M extends Move | Removal>(
  before: readonly Step[],
  moves: readonly M[],
  t: Translator,
  tell: (move: M, t: Translator, previous?: M) => Step | Block[] = narrate,
): Step[] {
  const steps = [...before];
  let isOpening = false;
  for (const [k, move] of moves.entries()) {
    const next = tell(move, t, moves[k - 1]);
    const last = steps[steps.length - 1];
    if (Array.isArray(next)) steps[steps.length - 1] = { ...last, blocks: [...last.blocks, ...next] };
    else if (isOpening) steps[steps.length - 1] = afterOpening(last, next);
    else if (steps.push(next) > MAX_STEPS) return steps.with(-1, step(t('params-and-so-on')));
    isOpening = move.kind === 'case' && steps[steps.length - 1].blocks.length === 0;
  }
  return steps;
}
