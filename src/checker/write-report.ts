import { escapeProse } from '../solution/prose.js';
import type { Prose } from '../solution/solution.js';
import type { Translator } from '../solution/solver.js';
import type { Note, Outcome } from './outcome.js';
import type { Line } from './reading/lines.js';
import type { CheckedLine, CheckedWorking } from './report.js';
import type { Settlement } from './settle.js';
import { writeProof } from './write-proof.js';

/** Sentences after which the likely slip would only say the same again. */
const NAMES_ITS_SLIP = /^(not-greatest|not-least|root-lost|wrong-multiplicity)/;

const MOST_PROVED = 3;

function say({ key, values = {} }: Note, t: Translator): Prose {
  return t(`check-${key}`, 'part' in values ? { ...values, part: t(`check-part-${values.part}`) } : values);
}

function describe({ status, fault, cause }: Outcome, t: Translator): Omit<CheckedLine, 'display' | 'number'> {
  if (status === 'unchecked' && cause) {
    const { code, reason, values } = cause;
    const explanation = escapeProse(t(`error-${reason}`, values));
    return { status, explanation, code, isSentence: reason === 'check-sentence' || reason === 'check-conclusion' };
  }
  if (status === 'follows') return { status, explanation: t('check-follows') };
  if (status !== 'wrong' || !fault) return { status: status === 'words' ? 'words' : 'right', explanation: '' };
  const { notes, slip } = fault;
  const guess =
    slip && !NAMES_ITS_SLIP.test(notes[0]?.key)
      ? [t('check-likely-slip', { slip: t(`slip-${slip}`).replace(/^./, (first) => first.toLowerCase()) })]
      : [];
  return { status, explanation: [...notes.map((note) => say(note, t)), ...guess].join(' '), slip };
}

/** Puts a settlement into words. `format` tells how to type the answer, where there is a task. */
export function writeReport(
  read: readonly Line[],
  { outcomes, remainder, obstacle, isAnswerRight }: Settlement,
  format: Prose | undefined,
  t: Translator,
): CheckedWorking {
  let count = 0;
  const lines = read.map(({ display }, k): CheckedLine => {
    const described = describe(outcomes[k], t);
    const named = display.replace(/(?<=\\operatorname\{)(gcd|lcm)(?=\})/g, (name) => t(`check-operator-${name}`));
    const { multiple } = outcomes[k];
    // In a longer working the proof is the sender's own.
    const proof = multiple && format === undefined && read.length <= MOST_PROVED ? writeProof(multiple, t) : undefined;
    return { ...described, proof, display: named, number: described.status === 'words' ? undefined : ++count };
  });
  const wrong = lines.find(({ status }) => status === 'wrong') ?? lines.find(({ status }) => status === 'follows');
  if (wrong) {
    const { number = null, explanation, slip } = wrong;
    return {
      verdict: 'wrong',
      line: number,
      explanation,
      slip,
      isAnswerRight: isAnswerRight && format !== undefined,
      lines,
    };
  }
  if (obstacle !== undefined || count === 0) {
    const cause = lines[obstacle ?? -1]?.explanation ?? t(format ? 'check-no-answer-read' : 'check-no-statements');
    return { verdict: 'unreadable', line: null, explanation: [cause, format ?? []].flat().join(' '), obstacle, lines };
  }
  const isProved = format !== undefined || outcomes.some(({ status }) => status === 'right');
  if (isProved && !remainder) {
    const explanation = t(format ? 'check-solved' : 'check-all-true');
    return { verdict: 'right', line: null, explanation, isAnswerRight: format !== undefined, lines };
  }
  const explanation = [say(remainder ?? { key: 'only-premises' }, t), (remainder?.key === 'no-answer' && format) || []]
    .flat()
    .join(' ');
  const unfinishedLine = remainder?.index === undefined ? undefined : lines[remainder.index].number;
  return { verdict: 'unfinished', line: null, unfinishedLine, explanation, slip: remainder?.slip, lines };
}

/** The numbers of the statements that are not checked. */
export const uncheckedIn = ({ lines }: CheckedWorking): number[] =>
  lines.flatMap(({ status, number }) => (status === 'unchecked' ? (number ?? []) : []));

/** The sentence that tells of them, if there are any. */
export function sayUnchecked(report: CheckedWorking, t: Translator): Prose {
  const numbers = uncheckedIn(report);
  return numbers.length === 0 ? '' : t('check-unchecked', { count: numbers.length, lines: numbers.join(', ') });
}
