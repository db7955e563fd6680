import type { Expr } from '../../../src/algebra/expressions/expression.js';
import type { TaskTerms } from '../../../src/checker/task-solver.js';
import { integerOf } from '../../../src/checker/values/functions.js';
import { LIMITS } from '../../../src/limits.js';
import type { Input } from '../../../src/notation/input.js';
import { Refusal } from '../../../src/refusal.js';

/** The modulus, typed as `mod m` or as this argument. It need not be prime. */
export function modulusOf(input: Input, argument: Expr | undefined): bigint {
  const modulus = argument ? input.integer(argument) : input.options.modulus;
  if (modulus === undefined) throw new Refusal('syntax', 'modulus-missing', {}, input.message.trimEnd().length);
  if (modulus <= 0n) throw new Refusal('domain', 'modulus-not-positive', {}, argument?.at);
  if (`${modulus}`.length > LIMITS.modulusDigits)
    throw new Refusal('limit', 'modulus-digits', { limit: LIMITS.modulusDigits }, argument?.at);
  return modulus;
}

/** For a command whose second argument, if it has one, is the modulus. */
export const modulusTerms = ([, modulus]: readonly Expr[]): TaskTerms => ({ modulus: modulus && integerOf(modulus) });
