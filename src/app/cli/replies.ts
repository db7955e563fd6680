import { openingOf, type StatedProblem, type Unanswered } from '../../../commands/solvers/statements.js';
import { LIMITS } from '../../limits.js';
import { translator } from '../../locales/translator.js';
import { isQuestionAfterCommand, readCommandLine } from '../../notation/command-line.js';
import { type Failure, failureToText, questionToText } from '../../solution/failure.js';
import type { Language } from '../../solution/solution.js';
import type { Translator } from '../../solution/solver.js';
import { failureToJson } from '../work/json-reply.js';
import { appRoutines, type WorkerPool } from '../work/pool.js';
import type { Report } from '../work/routines.js';

function refused(failure: Failure, t: Translator): Report {
  if (failure.trace !== undefined) console.error(failure.trace);
  return { json: failureToJson(failure, t), text: failureToText(failure, t), pages: [] };
}

/** The report on a problem that was stated in words, which starts with how they were understood. */
function opened({ json, text, pages }: Report, stated: StatedProblem, t: Translator): Report {
  const { message: understood, short, passed, readings } = stated;
  const opening = [...openingOf(stated, t), ...(readings.length > 0 ? [questionToText(readings, t)] : [])].join('\n');
  const others =
    json.ok && readings.length > 0
      ? { readings: [...readings, ...(json.readings ?? [])].slice(0, LIMITS.readings) }
      : {};
  return {
    json: { ...json, ...others, understood, short: short?.replaceAll('`', ''), passed },
    text: `${opening}\n\n${text}`,
    pages,
  };
}

/** The reply to any message. For several problems its JSON is that of the first, with the others in `more`. */
export async function replyTo(
  message: string,
  language: Language,
  withPages: boolean,
  pool: WorkerPool,
): Promise<Report & { isWhole: boolean }> {
  const t = translator(language);
  const reportOn = async (command: string): Promise<Report> => {
    const outcome = await pool.run(appRoutines.order('report', { message: command, language, withPages }));
    return outcome.ok ? outcome.value : refused(outcome.failure, t);
  };
  const whole = (report: Report): Report & { isWhole: boolean } => ({ ...report, isWhole: report.json.ok });
  const asTyped =
    readCommandLine(message)?.hasSlash && !isQuestionAfterCommand(message) ? await reportOn(message) : undefined;
  if (asTyped && (asTyped.json.ok || ['limit', 'internal'].includes(asTyped.json.error.code))) return whole(asTyped);
  const stated = await pool.run(appRoutines.order('understand', { message, language }));
  if (!stated.ok) return whole(refused(stated.failure, t));
  if (stated.value === undefined) return whole(asTyped ?? (await reportOn(message)));

  const { parts, omitted } = stated.value;
  const answer = async (part: StatedProblem | Unanswered): Promise<Report> =>
    part.kind === 'problem' ? opened(await reportOn(part.message), part, t) : refused(part.failure, t);
  const reports: Report[] = [];
  for (const part of parts) reports.push(await answer(part));
  const [first, ...more] = reports.map(({ json }) => json);
  const note = omitted > 0 ? [t('reading-omitted', { limit: LIMITS.problems, count: omitted })] : [];
  return {
    json: { ...first, more: more.length > 0 ? more : undefined, omitted: omitted || undefined },
    text: [...reports.map(({ text }) => text), ...note].join('\n\n\n'),
    pages: reports.flatMap(({ pages }) => pages),
    isWhole: omitted === 0 && reports.every(({ json }) => json.ok),
  };
}
