import { compoundFractions, denominatorReach, partReach, stackedFractions } from './denominators.js';
import type { Doubt, Typing } from './doubt.js';
import { coefficientRows, severalItems, spacedArguments, unnamedVariable } from './lists.js';
import { lostBrackets } from './lost-brackets.js';
import { SPELLING_RULES } from './spellings.js';

/** In the order in which doubts are settled: single numbers first, then how they are grouped. */
export const DOUBT_RULES: readonly ((typing: Typing) => Doubt | undefined)[] = [
  severalItems,
  ...SPELLING_RULES,
  coefficientRows,
  spacedArguments,
  ({ refusal }) => refusal && { others: refusal.readings },
  partReach,
  compoundFractions,
  stackedFractions,
  lostBrackets,
  denominatorReach,
  unnamedVariable,
];
