import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { escapeProse } from '../solution/prose.js';
import type { Translator } from '../solution/solver.js';
import { Examination } from './examination.js';
import { readDashes } from './reading/dashes.js';
import { withLaddersSpelled } from './reading/ladder.js';
import { readLines } from './reading/lines.js';
import type { CheckedWorking } from './report.js';
import { settle } from './settle.js';
import type { Task } from './task.js';
import type { Occasion } from './working/claims.js';
import { writeReport } from './write-report.js';

function checkAsSpelled(
  texts: readonly string[],
  task: Task | undefined,
  t: Translator,
  occasion: Occasion,
): CheckedWorking {
  const marker = task?.newMarker();
  const lines = readLines(withLaddersSpelled(texts), marker?.names ?? {});
  const examination = new Examination(lines, task, marker, occasion);
  const settlement = settle(examination, occasion);
  const report = writeReport(lines, settlement, marker && t(`check-format-${marker.format}`), t);
  const { obstacle } = report;
  if (obstacle !== undefined && settlement.outcomes[obstacle].cause?.reason === 'check-replaced') {
    const lines = report.lines.with(obstacle, { ...report.lines[obstacle], code: 'ambiguous' });
    return { ...report, lines, readings: [texts.toSpliced(obstacle, 1), texts.slice(0, obstacle + 1)] };
  }
  // A witness among other tries is a guess too.
  const isClean = settlement.outcomes.every(({ fault }) => fault === undefined);
  return { ...report, hasWitness: isClean && examination.sheet?.hasWitness() };
}

/** The comma of “x = 1,2” is decimal only as long as the answer does not lack a value. */
function checkWithCommas(
  texts: readonly string[],
  task: Task | undefined,
  t: Translator,
  occasion: Occasion,
): CheckedWorking {
  const report = checkAsSpelled(texts, task, t, occasion);
  const listed = texts.map((text) => text.replace(/(?<![xх]_?\{?\d?)(?<=\d),(?=\d)/g, ', '));
  if (report.verdict === 'right' || listed.join() === texts.join()) return report;
  const second = checkAsSpelled(listed, task, t, occasion);
  return second.verdict === 'right' ? second : report;
}

/** Finds the first wrong line of a working and, given a task, judges its final answer too. */
export function checkLines(
  texts: readonly string[],
  task: Task | undefined,
  t: Translator,
  occasion: Occasion,
): CheckedWorking {
  if (texts.length > LIMITS.checkedLines) throw new Refusal('limit', 'check-lines', { limit: LIMITS.checkedLines });
  if (texts.some(({ length }) => length > LIMITS.length))
    throw new Refusal('limit', 'length', { limit: LIMITS.length });
  const { asDash, asMinus, doubtful } = readDashes(texts, task?.newMarker().isUnsigned ?? false);
  const report = checkWithCommas(asDash, task, t, occasion);
  const index = doubtful.find((k) => !['words', 'unchecked'].includes(report.lines[k].status));
  if (index === undefined) return report;
  // Neither reading is judged, as that would give two tries for one.
  const [first, second] = [asDash, asMinus].map((lines) => lines[index].trim());
  const explanation = escapeProse(t('error-check-dash', { first, second }));
  const lines = report.lines.map(({ display, number }, k) =>
    k === index
      ? { status: 'unchecked' as const, display, number, explanation, code: 'ambiguous' as const }
      : { status: 'words' as const, display, number, explanation: '' },
  );
  return { verdict: 'unreadable', line: null, explanation, lines, obstacle: index, readings: [asDash, asMinus] };
}
