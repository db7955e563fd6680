import * as E from '../../../../src/algebra/expressions/expression.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { otherModulus } from '../../../../src/notation/options.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, system } from '../../steps/equations.js';
import { congruent } from '../writing.js';
import { CongruenceMarker } from './marker.js';
import { practice } from './practice.js';
import { type Congruence, commonModulus, readCongruences, statement } from './problem.js';
import { type Solved, solveSingle } from './single.js';
import { solveSystem } from './system.js';
import { substitutionCheck } from './verification.js';
import { wording } from './wording.js';

const MAX_LISTED = 40;

function answerOf(variable: string, modulus: bigint, { solutions, general }: Solved, t: Translator): Block[] {
  if (solutions.length === 0) return [text(t('congruence-none'))];
  const listed = congruent([E.letter(variable), commaList(solutions)], modulus);
  if (solutions.length <= MAX_LISTED) return [formula(listed)];
  return [text(t('congruence-count', { count: solutions.length })), formula(general ?? listed)];
}

export const congruence: TaskSolver<readonly Congruence[]> = {
  name: 'congruence',
  aliases: ['cong', 'сравнение'],
  shortForms: { crt: 'crt' },
  subject: 'numbers',
  methods: { substitution: ['подстановк'], crt: ['chinese', 'remainder', 'theorem', 'китайск', 'кто'] },
  modular: true,
  takesModuli: true,
  fields: ['Z'],
  wording,
  takesOver: { from: 'roots', when: ({ options }) => otherModulus(options) !== undefined },
  examples: [
    '/congruence 6x = 4 mod 10',
    '/congruence 17x + 3 = 8 mod 43',
    '/congruence x^2 = 1 mod 8',
    '/congruence x = 2 mod 5; 3x = 1 mod 7; x = 3 mod 4',
  ],
  suits: { equation: 2 },

  read: readCongruences,

  solve(given, context) {
    const { t } = context;
    const [first] = given;
    const modulus = commonModulus(given);
    const ofSystem = given.length > 1 ? solveSystem(given, context) : undefined;
    const solved = ofSystem ?? solveSingle(first, t);
    return {
      problem: [...(ofSystem ? [text(t('congruence-system-problem'))] : []), ...system(given.map(statement))],
      steps: solved.steps,
      answer: answerOf(first.variable, modulus, solved, t),
      verification: ofSystem?.verification ?? substitutionCheck(given, solved.solutions, t),
      data: { solutions: solved.solutions.map(String), modulus: `${modulus}` },
      methods: ofSystem?.methods,
    };
  },

  practice,

  marker: (task) => new CongruenceMarker(task),
  terms: (_, { modulus }) => ({ modulus: BigInt(modulus as string) }),
};
