import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Translator } from '../solution/solver.js';
import type { Marker } from './answers/marker.js';
import { saysNone } from './answers/words.js';
import { attempt } from './attempt.js';
import { note, type Outcome, outcomeOf, type Remainder, WORDS, worstOf } from './outcome.js';
import { withLaddersSpelled } from './reading/ladder.js';
import { type Line, readLines } from './reading/lines.js';
import { statementsOf } from './reading/statements.js';
import type { CheckedWorking } from './report.js';
import type { Task } from './task.js';
import { HornerTable } from './working/horner-table.js';
import { Reasoning } from './working/reasoning.js';
import { type Findings, writeReport } from './write-report.js';

function examine(
  lines: readonly Line[],
  task: Task | undefined,
  marker: Marker | undefined,
  isGrowing: boolean,
): Findings {
  const statements = lines.map(({ clauses }, index) => statementsOf(clauses, index));
  const reasoning = new Reasoning(statements.flat(), task, marker, isGrowing);
  const table = new HornerTable(reasoning.context);
  const hear = (line: string): Outcome | undefined => {
    if (marker) return marker.hear?.(line);
    const isAboutAll = saysNone(line) && !/рацион|цел|других|больше|rational|integer|other|more/.test(line);
    return isAboutAll ? [...reasoning.context.equations.values()].at(-1)?.denyRoots() : undefined;
  };
  const outcomes = lines.map(({ text, name, row, refusal }, index): Outcome | Refusal => {
    if (row) return attempt(() => table.check(row, index));
    const checked = statements[index].map((statement) => attempt(() => reasoning.check(statement)));
    const found = [...checked, attempt(() => hear(text.toLowerCase()) ?? WORDS)];
    const outcome = worstOf(found.flatMap((one) => (one instanceof Refusal ? [] : [one])));
    const unread = refusal ?? found.find((one) => one instanceof Refusal);
    if (unread) reasoning.interrupt(name);
    return outcome.status === 'wrong' ? outcome : (unread ?? outcome);
  });

  let remainder: Remainder | undefined = marker?.remainder();
  const isReal = task?.input.options.over === 'R' || statements.flat().some(({ options }) => options.over === 'R');
  for (const equation of reasoning.context.equations.values()) {
    const loss = attempt(() => equation.loss(task === undefined));
    if (loss instanceof Refusal) remainder ??= note('unproved');
    // With a task, the marker tells of roots that are only not listed yet.
    else if (loss === undefined || (task && (loss.isListing || !remainder)) || (loss.isComplex && isReal)) continue;
    else if (loss.isComplex) remainder ??= note('complex-roots');
    else outcomes[loss.index] = outcomeOf(loss.fault);
  }
  if (!task && reasoning.context.unknowns.isOpen) remainder ??= note('open-conditions');
  if (!task && reasoning.breaksOff) remainder ??= note('breaks-off');
  return { outcomes, remainder };
}

/**
 * Finds the first wrong line of a working and, given a task, judges its final answer too.
 * `isGrowing`: more lines are to come, so a lone definition is not taken for the answer.
 */
export function checkLines(
  texts: readonly string[],
  task: Task | undefined,
  t: Translator,
  isGrowing = false,
): CheckedWorking {
  if (texts.length > LIMITS.checkedLines) throw new Refusal('limit', 'check-lines', { limit: LIMITS.checkedLines });
  if (texts.some(({ length }) => length > LIMITS.length))
    throw new Refusal('limit', 'length', { limit: LIMITS.length });
  const check = (spelled: readonly string[]): CheckedWorking => {
    const marker = task?.newMarker();
    const lines = readLines(withLaddersSpelled(spelled), marker?.names ?? {});
    return writeReport(lines, examine(lines, task, marker, isGrowing), marker && t(`check-format-${marker.format}`), t);
  };
  const report = check(texts);
  // The comma of “x = 1,2” is decimal only as long as the answer does not lack a value.
  const listed = texts.map((text) => text.replace(/(?<![xх]_?\{?\d?)(?<=\d),(?=\d)/g, ', '));
  const second = task && report.verdict !== 'right' && listed.join() !== texts.join() ? check(listed) : undefined;
  return second?.verdict === 'right' ? second : report;
}
