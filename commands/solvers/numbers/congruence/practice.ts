import { gcd } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { expressed } from './problem.js';

/** None divides another, so no congruence of a system follows from the rest. Some share a factor. */
const MODULI = [
  '3 4 5',
  '3 5 7',
  '4 5 7',
  '3 5 8',
  '3 4 7',
  '4 5 9',
  '3 7 8',
  '3 5 11',
  '4 6 5',
  '4 6 7',
  '6 9 5',
  '4 10 3',
];

const unitsModulo = (m: bigint): bigint[] => residuesModulo(m).filter((unit) => unit > 1n && gcd(unit, m) === 1n);

const written = (a: bigint, b: bigint, m: bigint): string => `${plain(expressed([0n, a], 'x'))} = ${b} mod ${m}`;

function systemExercise(random: Random): string {
  const moduli = random.pick(MODULI).split(' ').map(BigInt);
  const [x, scaled] = [BigInt(random.integer(12, 500)), random.integer(0, 2)];
  const congruences = moduli.map((m, k) => {
    const a = k === scaled ? random.pick(unitsModulo(m)) : 1n;
    return written(a, (a * x) % m, m);
  });
  return congruences.join('; ');
}

export function practice(random: Random, level: Level): string {
  if (level === 3 && random.pick([true, false])) return systemExercise(random);
  const count = BigInt(level === 1 ? 1 : random.integer(2, level + 1));
  const modulus = BigInt(level === 3 ? random.integer(13, 31) : random.integer(5, 12));
  const a = random.pick(unitsModulo(modulus));
  const b = (a * BigInt(random.integer(2, Number(modulus) - 1))) % modulus;
  return written(a * count, b * count, modulus * count);
}
