import { stringify } from 'csv-stringify/sync';
import type { Translator } from '../solution/solver.js';
import type { Store } from '../store/store.js';
import { localTime } from './calendar.js';
import { assignments, type Course } from './records.js';
import { type Member, roster, scoresOf, sheetsOf } from './results.js';
import { endedUnfinished, finalScore, isSolved, SCORING, share } from './scoring.js';

/** Students whose sheets are read side by side. */
const READ_AT_ONCE = 50;

const withDecimalComma = (value: number): string => String(Math.round(value * 10) / 10).replace('.', ',');

/**
 * A row for each student and a column for each problem, as a Russian Excel opens it: UTF-8 with a byte-order mark,
 * semicolons and decimal commas. A cell is empty if the problem was not given to that student or is still open.
 * If any answer was left unfinished, a last column lists such problems.
 */
export async function gradebook(store: Store, course: Course, now: number, t: Translator): Promise<Buffer> {
  const given = (await store.list(assignments.at(course.id))).map(({ value }) => value);
  const columns = given.map(({ number, source, givenAt }) => {
    const date = localTime(givenAt, course.timeZone).toFormat('dd.MM.yyyy');
    return t('grades-problem', { number, topic: source.topic, date });
  });
  const headings = (...names: string[]): string[] => names.map((name) => t(`grades-column-${name}`));
  const last = headings('total', 'possible', 'percent', 'solved', 'note', 'unfinished');
  const rows: (string | number)[][] = [[...headings('name', 'username'), ...columns, ...last]];

  const rowOf = async ({ seat, status, person }: Member): Promise<(string | number)[]> => {
    const work = await sheetsOf(store, course.id, seat);
    const byNumber = new Map(work.map((sheet) => [sheet.number, finalScore(sheet, now)]));
    const scores = scoresOf(work, now);
    const note = status === 'active' && person.hasBlockedBot ? 'blocked' : status;
    return [
      person.name,
      person.username ?? '',
      ...given.map(({ number }) => byNumber.get(number) ?? ''),
      scores.reduce((sum, score) => sum + score, 0),
      scores.length * SCORING.full,
      scores.length > 0 ? withDecimalComma(100 * share(scores)) : '',
      work.filter(isSolved).length,
      note === 'active' ? '' : t(`student-${note}`),
      work
        .flatMap((sheet) => (endedUnfinished(sheet, now) ? t('grades-number', { number: sheet.number }) : []))
        .join(', '),
    ];
  };
  const members = await roster(store, course);
  for (let k = 0; k < members.length; k += READ_AT_ONCE) {
    rows.push(...(await Promise.all(members.slice(k, k + READ_AT_ONCE).map(rowOf))));
  }
  const hasUnfinished = rows.slice(1).some((row) => row.at(-1) !== '');
  const table = hasUnfinished ? rows : rows.map((row) => row.slice(0, -1));
  return Buffer.from(
    stringify(table, { bom: true, delimiter: ';', record_delimiter: 'windows', escape_formulas: true }),
  );
}
