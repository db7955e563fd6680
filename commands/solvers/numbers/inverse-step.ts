import { backSubstitution } from '../../../src/algebra/integers/integer-euclid.js';
import { tex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { integerDivisionLine } from '../steps/euclid.js';
import { backSubstitutionStep, shortDivisions } from '../steps/integer-chain.js';
import { briefNumber, congruent } from './writing.js';

/** Up to this modulus an inverse is found at sight. */
const MAX_GUESSED_MODULUS = 12n;
const MAX_DIVISIONS = 12;

/** How the inverse of the residue a is found. */
export function inverseSteps(a: bigint, inverse: bigint, m: bigint, t: Translator): Step[] {
  const values = { a: briefNumber(a), m: briefNumber(m) };
  const name = tex`${a}^{-1}`;
  if (m <= MAX_GUESSED_MODULUS || a === 1n) {
    const product = congruent([tex`${a} \cdot ${inverse} = ${a * inverse}`, 1n % m], m);
    return [step(t('inverse-guess', values), briefNumber(product), briefNumber(congruent([name, inverse], m)))];
  }
  const divisions = shortDivisions(m, a);
  if (divisions === undefined || divisions.length > MAX_DIVISIONS)
    return [step(t('inverse-long', values), briefNumber(congruent([name, inverse], m)))];
  const { v } = backSubstitution(divisions)[divisions.length - 2];
  return [
    step(t('inverse-euclid', values), ...divisions.slice(0, -1).map(integerDivisionLine)),
    ...(divisions.length > 2 ? [backSubstitutionStep(divisions, t)] : []),
    step(t('inverse-coefficient', values), congruent([name, v, inverse], m)),
  ];
}
