import { streakOf } from '../../../src/classroom/attempts.js';
import { openProblems } from '../../../src/classroom/desk.js';
import { coursesOf } from '../../../src/classroom/people.js';
import { isWeak } from '../../../src/classroom/practice.js';
import { type Course, seatOf } from '../../../src/classroom/records.js';
import { scoresOf, sheetsOf } from '../../../src/classroom/results.js';
import { endedUnfinished, isSolved, SCORING, share } from '../../../src/classroom/scoring.js';
import type { BotContext } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, type Html, lines, paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { similarButton } from '../solving/keyboard.js';
import { senderId } from './access.js';
import { senderDesk } from './exercise.js';
import { nextButton } from './problem-post.js';
import { percent, TOPICS, titleOf } from './wording.js';

const BAR_CELLS = 5;
const MAX_COURSES = 8;

const bar = (part: number): string => '▰'.repeat(Math.round(part * BAR_CELLS)).padEnd(BAR_CELLS, '▱');

async function courseResults(ctx: BotContext, { id, name }: Course): Promise<Html> {
  const work = await sheetsOf(ctx.services.store, id, seatOf(id, senderId(ctx)));
  const scores = scoresOf(work, ctx.services.now());
  const values = {
    points: scores.reduce((sum, score) => sum + score, 0),
    possible: scores.length * SCORING.full,
    solved: work.filter(isSolved).length,
    given: work.length,
  };
  const count = work.filter((sheet) => endedUnfinished(sheet, ctx.services.now())).length;
  return lines(bold(name), ctx.t('progress-course', values), count > 0 && ctx.t('progress-unfinished', { count }));
}

export const progress: ChatCommand = {
  name: 'progress',
  aliases: ['прогресс', 'успехи'],
  section: 'student',
  only: 'private',
  async run(ctx) {
    const { services, t } = ctx;
    const desk = await senderDesk(ctx);
    const attended = (await coursesOf(services.store, senderId(ctx), 'attends')).slice(0, MAX_COURSES);
    const topics = Object.entries(desk.recent).sort(([, a], [, b]) => share(a) - share(b));
    const mastery = topics.map(
      ([topic, scores]) => `${bar(share(scores))} ${percent(share(scores))} ${titleOf(topic, t)}`,
    );
    const weakest = topics.find(([topic, scores]) => isWeak(scores) && TOPICS.includes(topic))?.[0];
    const open = openProblems(desk, services.now()).length;
    return respond(ctx, {
      text: paragraphs(
        ...(await Promise.all(attended.map((course) => courseResults(ctx, course)))),
        t('progress-streak', { days: streakOf(desk, services.now()) }),
        mastery.length > 0 ? lines(bold(t('progress-mastery')), ...mastery) : t('progress-none'),
        open > 0 && t('verdict-more-open', { count: open }),
      ),
      keyboard: [
        [nextButton.labelled(t('problem-next'))],
        weakest ? [similarButton.labelled(t('progress-practise', { title: titleOf(weakest, t) }), weakest)] : [],
      ],
    });
  },
};
