import { activeStudents, commonSlips, resultsByTopic, scoresOf, sheetsOf } from '../../../src/classroom/results.js';
import { endedUnfinished, share } from '../../../src/classroom/scoring.js';
import { text } from '../../../src/solution/blocks.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Block, Tone } from '../../../src/solution/solution.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, lines, paragraphs } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { courseTaught } from './access.js';
import { percent, titleOf } from './wording.js';
import { classroomRoutines } from './work.js';

/** What one page holds. */
const MAX_TOPICS = 7;
const MAX_SLIPS = 4;
/** Leaves room in a caption for the other lines. */
const MAX_OTHERS_LENGTH = 700;

const toneOf = (part: number): Tone => (part >= 0.75 ? 'right' : part >= 0.5 ? 'accent' : 'wrong');

export const stats: ChatCommand = {
  name: 'stats',
  aliases: ['статистика'],
  section: 'teacher',
  only: 'private',
  async run(ctx, name) {
    const { services, t } = ctx;
    const course = await courseTaught(ctx, name);
    const work = await sheetsOf(services.store, course.id);
    const students = (await activeStudents(services.store, course.id)).length;
    const heading = lines(bold(course.name), t('course-counts', { students, problems: course.lastNumber }));
    const topics = resultsByTopic(work, services.now());
    const slips = commonSlips(work).slice(0, MAX_SLIPS);
    if (topics.length + slips.length === 0) return respond(ctx, paragraphs(heading, t('stats-none')));

    const topicBars = topics.map(({ topic, solved, given, share: part }) => ({
      label: titleOf(topic, t),
      value: t('stats-topic', { percent: percent(part), solved, given }),
      share: part,
      tone: toneOf(part),
    }));
    const slipBars = slips.map(({ slip, count }) => ({
      label: t(`slip-${slip}`),
      value: String(count),
      share: count / slips[0].count,
      tone: 'muted' as const,
    }));
    const section = (key: string, bars: typeof topicBars): Block[] =>
      bars.length > 0 ? [text(t(key), 'accent'), { kind: 'bars', bars }] : [];
    const problem = [...section('stats-topics', topicBars.slice(0, MAX_TOPICS)), ...section('stats-slips', slipBars)];
    const others = topics.slice(MAX_TOPICS).map(({ topic, share: part }) => `${titleOf(topic, t)} ${percent(part)}`);
    const unfinished = work.filter((sheet) => endedUnfinished(sheet, services.now())).length;
    const caption = lines(
      heading,
      topics.length > 0 && t('stats-mean', { percent: percent(share(scoresOf(work, services.now()))) }),
      unfinished > 0 && t('progress-unfinished', { count: unfinished }),
      others.length > 0 && t('stats-other-topics', { topics: shortened(others.join(', '), MAX_OTHERS_LENGTH) }),
    );
    return respond(ctx, {
      text: caption,
      picture: {
        png: () =>
          services.work(
            classroomRoutines.order('drawReport', {
              title: t('stats-title'),
              problem,
              message: '',
              language: t.language,
            }),
          ),
        instead: async () => ({ text: paragraphs(caption, blocksToText(problem)) }),
      },
    });
  },
};
