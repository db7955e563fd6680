import type { AboutAssignment } from '../../../src/classroom/jobs.js';
import { assignmentKey, courses, type Sheet, seatOf } from '../../../src/classroom/records.js';
import { commonSlips, scoresOf, workOn } from '../../../src/classroom/results.js';
import { isSolved, share } from '../../../src/classroom/scoring.js';
import type { Services } from '../../../src/telegram/context.js';
import { lines, paragraphs } from '../../../src/telegram/html.js';
import { courseHeading, sourceStatement } from './problem-post.js';
import { push } from './pushing.js';
import { percent, shortName } from './wording.js';

const MAX_NAMES = 25;
const MAX_SLIPS = 3;

const ENDINGS = ['unfinished', 'failed', 'silent'] as const;

const endingOf = ({ isUnfinished, attempts }: Sheet): (typeof ENDINGS)[number] =>
  isUnfinished ? 'unfinished' : attempts.length > 0 ? 'failed' : 'silent';

/** Tells one teacher how an assignment went. */
export async function sendSummary(
  services: Services,
  { courseId, number, seat }: AboutAssignment & { seat: string },
): Promise<void> {
  const course = await services.store.get(courses.at(courseId));
  const assignment = await services.store.get(assignmentKey(courseId, number));
  const teacher = course?.teachers.find((userId) => seatOf(courseId, userId) === seat);
  if (course === undefined || assignment === undefined || teacher === undefined) return;
  const work = await workOn(services.store, course, number);
  const sheets = work.map(({ sheet }) => sheet);
  const unsolved = work.filter(({ sheet }) => !isSolved(sheet));

  await push(services, teacher, (t) => {
    const named = (key: string, members: typeof work): string | false => {
      const names = members.slice(0, MAX_NAMES).map(({ person }) => shortName(person.name));
      const count = members.length;
      return count > 0 && t(key, { count, names: names.join(', ') + (count > MAX_NAMES ? ', …' : '') });
    };
    const slips = commonSlips(sheets)
      .slice(0, MAX_SLIPS)
      .map(({ slip, count }) => `${t(`slip-${slip}`)} (${count})`);
    const figures = {
      solved: work.length - unsolved.length,
      given: work.length,
      clean: sheets.filter((sheet) => isSolved(sheet) && sheet.attempts.length === 1 && sheet.hints === 0).length,
      percent: percent(share(scoresOf(sheets, services.now()))),
    };
    return {
      text: paragraphs(
        lines(courseHeading(course, number, t), sourceStatement(assignment.source, t)),
        lines(t('summary-figures', figures), slips.length > 0 && t('summary-slips', { slips: slips.join('; ') })),
        lines(
          ...ENDINGS.map((ending) =>
            named(
              `summary-${ending}`,
              unsolved.filter(({ sheet }) => endingOf(sheet) === ending),
            ),
          ),
        ),
        t('summary-more'),
      ),
    };
  });
}
