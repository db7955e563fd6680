import { euclidChain } from '../../../../src/algebra/division/euclid.js';
import { deflate } from '../../../../src/algebra/factoring/exponents.js';
import type { Poly } from '../../../../src/algebra/factoring/moves.js';
import { type SquarefreeStage, squarefreeStages } from '../../../../src/algebra/factoring/squarefree.js';
import { brackets, brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { applied, chainLines } from '../../steps/euclid.js';

type Stages = readonly SquarefreeStage<unknown>[];

const MAX_STAGES = 9;
/** Euclid's divisions are written out only for so low a degree, and for the first few gcds. */
const MAX_EUCLID_DEGREE = 12;
const MAX_EUCLID_CHAINS = 3;

const indexed = (letter: string, k: number): Tex => `${letter}_{${k}}`;

/** The next link of the chain: the gcd of `previous`, which goes by `name`, and its derivative. */
function gcdStep(previous: Poly, name: Tex, k: number, d: Poly, t: Translator): Step {
  const derivative = previous.derivative();
  const isShown = k <= MAX_EUCLID_CHAINS && derivative.degree > 0 && previous.degree <= MAX_EUCLID_DEGREE;
  const chain = isShown ? euclidChain(previous, derivative) : undefined;
  return step(
    t(k === 1 ? 'squarefree-first-gcd' : 'squarefree-next-gcd', { name }),
    tex`${name}' = ${brief(derivative)}`,
    ...(chain ? chainLines(chain) : []),
    tex`${indexed('d', k)} = ${applied('gcd', [name, `${name}'`], t)} = ${brief(d)}`,
  );
}

function factorStep(stages: Stages, t: Translator): Step {
  const lines = stages.map(({ factor }, k) => {
    const e = indexed('e', k + 1);
    const quotient = k + 1 < stages.length ? tex`${e} / ${indexed('e', k + 2)}` : e;
    return tex`${indexed('F', k + 1)} = ${quotient} = ${brief(factor)}`;
  });
  return step(t('squarefree-factors'), ...lines);
}

/** The course's chain of gcds with derivatives, right where the characteristic is 0 or above every multiplicity. */
function chainSteps(f: Poly, name: Tex, stages: Stages, t: Translator): Step[] {
  const above = (k: number): Tex => (k === 0 ? name : indexed('d', k));
  const gcds = stages.map(({ d }, k) => gcdStep(stages[k - 1]?.d ?? f, above(k), k + 1, d, t));
  if (stages.length === 1) return [...gcds, step(t('squarefree-already'))];
  const quotients = stages.map(({ e }, k) => tex`${indexed('e', k + 1)} = ${above(k)} / ${above(k + 1)} = ${brief(e)}`);
  return [...gcds, step(t('squarefree-quotients'), ...quotients), factorStep(stages, t)];
}

/** In characteristic p a derivative misses p-th powers, so they are left over and have their root taken. */
function modularSteps(f: Poly, name: Tex, stages: Stages, t: Translator): Step[] {
  const p = Number(f.field.characteristic);
  const steps: Step[] = [];
  if (stages.length > 0) {
    const lines = stages.flatMap(({ d, e }, k) => {
      const [dk, ek] = [indexed('d', k), indexed('e', k)];
      if (k === 0) return [tex`e_{1} = ${name} / d_{1} = ${brief(e)}`];
      const next = indexed('e', k + 1);
      return [
        tex`${next} = ${applied('gcd', [ek, dk], t)} = ${brief(e)}`,
        tex`${indexed('d', k + 1)} = ${dk} / ${next} = ${brief(d)}`,
      ];
    });
    steps.push(
      gcdStep(f, name, 1, stages[0].d, t),
      step(t('squarefree-modular', { p }), ...lines),
      factorStep(stages, t),
    );
  }
  const rest = stages.at(-1)?.d ?? f;
  if (rest.degree === 0) return steps;
  const root = deflate(rest, p);
  const restName = stages.length > 0 ? indexed('d', stages.length) : name;
  const rootName = name.startsWith('h') ? `h_{${Number(name.replace(/\D/g, '') || 1) + 1}}` : 'h';
  const power = step(
    t('squarefree-power', { name: restName, p }),
    tex`${brief(rest)} = ${brackets(brief(root))}^{${p}}`,
    ...(root.degree > 1 ? [text(t('squarefree-root', { root: tex`${rootName} = ${brief(root)}`, p }))] : []),
  );
  return [...steps, power, ...(root.degree > 1 ? separationSteps(root, rootName, t) : [])];
}

/** How the repeated factors of a monic f of degree 1 or more are separated. */
export function separationSteps(f: Poly, name: Tex, t: Translator): Step[] {
  const stages: SquarefreeStage<unknown>[] = [];
  for (const stage of squarefreeStages(f)) {
    if (stages.push(stage) > MAX_STAGES) return [gcdStep(f, name, 1, stages[0].d, t), step(t('squarefree-long'))];
  }
  const p = f.field.characteristic;
  const isPlain = p === 0n || (stages.length < p && stages.at(-1)?.d.degree === 0);
  return isPlain ? chainSteps(f, name, stages, t) : modularSteps(f, name, stages, t);
}
