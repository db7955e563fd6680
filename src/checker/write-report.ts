import { Refusal } from '../refusal.js';
import { escapeProse } from '../solution/prose.js';
import type { Prose } from '../solution/solution.js';
import type { Translator } from '../solution/solver.js';
import type { Note, Outcome, Remainder } from './outcome.js';
import type { Line } from './reading/lines.js';
import type { CheckedLine, CheckedWorking } from './report.js';

export interface Findings {
  /** One for each line. */
  readonly outcomes: readonly (Outcome | Refusal)[];
  readonly remainder?: Remainder;
}

/** Sentences after which the likely slip would only say the same again. */
const NAMES_ITS_SLIP = /^(not-greatest|not-least|root-lost|wrong-multiplicity)/;

function say({ key, values = {} }: Note, t: Translator): Prose {
  return t(`check-${key}`, 'part' in values ? { ...values, part: t(`check-part-${values.part}`) } : values);
}

function describe(outcome: Outcome | Refusal, t: Translator): Omit<CheckedLine, 'display' | 'number'> {
  if (outcome instanceof Refusal) {
    const { code, reason, values } = outcome;
    return { status: 'unreadable', explanation: escapeProse(t(`error-${reason}`, values)), code };
  }
  if (outcome.status === 'follows') return { status: 'follows', explanation: t('check-follows') };
  if (outcome.status !== 'wrong') return { status: outcome.status === 'words' ? 'words' : 'right', explanation: '' };
  const { notes, slip } = outcome;
  const guess =
    slip && !NAMES_ITS_SLIP.test(notes[0]?.key)
      ? [t('check-likely-slip', { slip: t(`slip-${slip}`).replace(/^./, (first) => first.toLowerCase()) })]
      : [];
  return { status: 'wrong', explanation: [...notes.map((note) => say(note, t)), ...guess].join(' '), slip };
}

/** Puts findings into words. `format` tells how to type the answer, where there is a task. */
export function writeReport(
  read: readonly Line[],
  { outcomes, remainder }: Findings,
  format: Prose | undefined,
  t: Translator,
): CheckedWorking {
  let count = 0;
  const lines = read.map(({ display }, k): CheckedLine => {
    const described = describe(outcomes[k], t);
    const named = display.replace(/(?<=\\operatorname\{)(gcd|lcm)(?=\})/g, (name) => t(`check-operator-${name}`));
    return { ...described, display: named, number: described.status === 'words' ? undefined : ++count };
  });
  const wrong = lines.find(({ status }) => status === 'wrong') ?? lines.find(({ status }) => status === 'follows');
  if (wrong)
    return { verdict: 'wrong', line: wrong.number ?? null, explanation: wrong.explanation, slip: wrong.slip, lines };

  const unread = lines.find(({ status }) => status === 'unreadable');
  if (unread || count === 0) {
    const cause = unread?.explanation ?? t(format ? 'check-no-answer-read' : 'check-no-statements');
    return { verdict: 'unreadable', line: null, explanation: [cause, format ?? []].flat().join(' '), lines };
  }
  const isProved =
    format !== undefined || outcomes.some((outcome) => 'status' in outcome && outcome.status === 'right');
  if (isProved && !remainder)
    return { verdict: 'right', line: null, explanation: t(format ? 'check-solved' : 'check-all-true'), lines };
  const explanation = [say(remainder ?? { key: 'only-premises' }, t), (remainder?.key === 'no-answer' && format) || []]
    .flat()
    .join(' ');
  const unfinishedLine = remainder?.index === undefined ? undefined : lines[remainder.index].number;
  return { verdict: 'unfinished', line: null, unfinishedLine, explanation, slip: remainder?.slip, lines };
}
