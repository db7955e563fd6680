import { letter } from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { escapeProse } from '../solution/prose.js';
import type { Translator } from '../solution/solver.js';
import { Examination } from './examination.js';
import { withBracketsRestored } from './reading/brackets.js';
import { readDashes } from './reading/dashes.js';
import { withLaddersSpelled } from './reading/ladder.js';
import { readLines } from './reading/lines.js';
import type { CheckedLine, CheckedWorking } from './report.js';
import { settle } from './settle.js';
import type { Task } from './task.js';
import type { Occasion } from './working/claims.js';
import { writeReport } from './write-report.js';

type Lines = readonly string[];

function checkAsSpelled(texts: Lines, task: Task | undefined, t: Translator, occasion: Occasion): CheckedWorking {
  const marker = task?.newMarker();
  const indexed = (task?.letters ?? []).filter((name) => /\d$/.test(name)).map((name) => [name, letter(name)]);
  const own = marker?.ownLines?.(texts) ?? [];
  const usual = withLaddersSpelled(texts.map((text, k) => own[k]?.rest ?? text));
  const lines = readLines(usual, { ...Object.fromEntries(indexed), ...marker?.names }).map((line, k) =>
    own[k] ? { ...line, text: texts[k], display: `${line.display} ${own[k].display}`.trim(), own: own[k] } : line,
  );
  const examination = new Examination(lines, task, marker, occasion);
  const settlement = settle(examination, occasion);
  const report = writeReport(lines, settlement, marker && t(`check-format-${marker.format}`), t);
  const { obstacle } = report;
  if (obstacle !== undefined && settlement.outcomes[obstacle].cause?.reason === 'check-replaced')
    return asking(report, obstacle, t('error-check-replaced'), [
      texts.toSpliced(obstacle, 1),
      texts.slice(0, obstacle + 1),
    ]);
  // A witness among other tries is a guess too.
  const isClean = settlement.outcomes.every(({ fault }) => fault === undefined);
  return { ...report, hasWitness: isClean && examination.sheet?.hasWitness() };
}

/** A question about one line in place of all verdicts, which would give two tries for one. */
function asking(
  report: CheckedWorking,
  obstacle: number,
  question: string,
  readings: readonly Lines[],
): CheckedWorking {
  const explanation = escapeProse(question);
  const lines = report.lines.map(
    ({ display, number }, k): CheckedLine =>
      k === obstacle
        ? { status: 'unchecked', display, number, explanation, code: 'ambiguous' }
        : { status: 'words', display, number, explanation: '' },
  );
  return { verdict: 'unreadable', line: null, explanation, lines, obstacle, readings };
}

const firstWrong = ({ lines }: CheckedWorking): number => lines.findIndex(({ status }) => status === 'wrong');

/** The working with brackets that make its wrong line right, and the next few too. Undefined if none do. */
function withBrackets(
  lines: Lines,
  wrong: number,
  check: (lines: Lines) => CheckedWorking,
  most = 4,
): Lines | undefined {
  for (const line of wrong < 0 || most === 0 ? [] : withBracketsRestored(lines[wrong])) {
    const mended = lines.with(wrong, line);
    const report = check(mended);
    if (report.lines[wrong].status === 'right')
      return withBrackets(mended, firstWrong(report), check, most - 1) ?? mended;
  }
  return undefined;
}

/** Finds the first wrong line of a working and, given a task, judges its final answer too. */
export function checkLines(texts: Lines, task: Task | undefined, t: Translator, occasion: Occasion): CheckedWorking {
  if (texts.length > LIMITS.checkedLines) throw new Refusal('limit', 'check-lines', { limit: LIMITS.checkedLines });
  if (texts.some(({ length }) => length > LIMITS.length))
    throw new Refusal('limit', 'length', { limit: LIMITS.length });
  const check = (lines: Lines): CheckedWorking => {
    const report = checkAsSpelled(lines, task, t, occasion);
    // The comma of “x = 1,2” is decimal only as long as the answer does not lack a value.
    const listed = lines.map((text) => text.replace(/(?<![xх]_?\{?\d?)(?<=\d),(?=\d)/g, ', '));
    const second =
      report.verdict !== 'right' && listed.join() !== lines.join() && checkAsSpelled(listed, task, t, occasion);
    return second && second.verdict === 'right' ? second : report;
  };
  const isUnsigned = task?.newMarker().isUnsigned ?? false;
  const { asDash, asMinus, doubtful } = readDashes(texts, { isUnsigned, trustsSpacing: false });
  // The likely reading may pass where no attempts are counted, but never fails a line.
  const likely = readDashes(texts, { isUnsigned, trustsSpacing: true });
  const isLikely = occasion !== 'quiz' && doubtful.length > 0 && likely.doubtful.length === 0;
  const passed = isLikely ? check(likely.asDash) : undefined;
  if (passed?.verdict === 'right') return passed;
  const report = check(asDash);

  const dashed = doubtful.find((k) => !['words', 'unchecked'].includes(report.lines[k].status));
  if (dashed !== undefined) {
    const [first, second] = [asDash, asMinus].map((lines) => lines[dashed].trim());
    return asking(report, dashed, t('error-check-dash', { first, second }), [asDash, asMinus]);
  }
  const wrong = firstWrong(report);
  const meant = withBrackets(asDash, wrong, check);
  return meant ? asking(report, wrong, t('error-check-brackets', { meant: meant[wrong].trim() }), [meant]) : report;
}
