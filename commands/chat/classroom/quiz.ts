import { z } from 'zod';
import { DEFAULT_SETTINGS } from '../../../src/classroom/courses.js';
import { isSameProblem, openProblems, problemsInHand } from '../../../src/classroom/desk.js';
import { coursesOf } from '../../../src/classroom/people.js';
import { chooseLevel, chooseTopic, startPractice } from '../../../src/classroom/practice.js';
import { courses, type ProblemRef } from '../../../src/classroom/records.js';
import { Random } from '../../../src/solution/random.js';
import type { Level } from '../../../src/solution/solver.js';
import { Button, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, deepLink, isPrivate, once, updateKey } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { respond } from '../../../src/telegram/respond.js';
import { findTopic } from '../../solvers/topics.js';
import { similarButton } from '../solving/keyboard.js';
import { senderId } from './access.js';
import { openExerciseAt, senderDesk } from './exercise.js';
import { nextButton, problemPost, respondAbout } from './problem-post.js';
import { requireTopic, withoutLevel } from './topics.js';
import { DEFAULT_TOPICS, TOPICS, titleOf } from './wording.js';
import { classroomRoutines } from './work.js';

/** Starts the payload of a link that does what `/quiz` does; the rest is the topic and the level, if any. */
export const QUIZ_LINK = 'quiz-';

const MAX_OTHERS = 5;

const openButton = new Button('open', z.tuple([z.string(), z.coerce.number().int().min(0)]));

/** One who is stuck on the most urgent problem can turn to another. */
async function otherProblems(ctx: BotContext, shown: ProblemRef): Promise<Keyboard> {
  const { services, t } = ctx;
  const others = openProblems(await senderDesk(ctx), services.now())
    .filter((other) => !isSameProblem(other, shown))
    .slice(0, MAX_OTHERS);
  const found = await services.store.getMany(others.map(({ courseId }) => courses.at(courseId)));
  return others.map(({ courseId, number }, k) => [
    openButton.labelled(t('problem-switch', { number, course: found[k]?.name ?? '' }), courseId, number),
  ]);
}

export async function showProblem(ctx: BotContext, ref: ProblemRef): Promise<void> {
  const post = await problemPost(ctx.services, await openExerciseAt(ctx, ref), ctx.t);
  await respondAbout(ctx, ref, { ...post, keyboard: [...(post.keyboard ?? []), ...(await otherProblems(ctx, ref))] });
}

async function practise(ctx: BotContext, asked?: string, askedLevel?: Level): Promise<void> {
  const { services, t } = ctx;
  const desk = await senderDesk(ctx);
  const [course] = await coursesOf(services.store, senderId(ctx), 'attends');
  const { topics, level: base } = course ?? { ...DEFAULT_SETTINGS, topics: DEFAULT_TOPICS };
  const seed = updateKey(services.me.id, ctx.update);
  const topic = asked ?? chooseTopic(desk, topics, TOPICS, new Random(`topic ${seed}`));
  const source = { topic, level: askedLevel ?? chooseLevel(desk, topic, base) };
  const [posed] = await services.work(
    classroomRoutines.order('deal', { source, seeds: [seed], message: '', language: t.language }),
  );
  await showProblem(ctx, await once(ctx, (transaction) => startPractice(transaction, senderId(ctx), posed)));
}

/** A marked problem comes before practice. */
async function giveProblem(ctx: BotContext, keepsPractice: boolean): Promise<void> {
  const desk = await senderDesk(ctx);
  const now = ctx.services.now();
  const ref = openProblems(desk, now)[0] ?? (keepsPractice ? problemsInHand(desk, now, now).at(0) : undefined);
  await (ref ? showProblem(ctx, ref) : practise(ctx));
}

export const quiz: ChatCommand = {
  name: 'quiz',
  aliases: ['practice', 'задача', 'тренировка'],
  section: 'student',
  run(ctx, argument) {
    const { services, t } = ctx;
    const { words, level } = withoutLevel(argument);
    const meant = findTopic(words).candidates.filter((one) => TOPICS.includes(one));
    // These buttons carry no level, so with one the topics are only listed.
    if (meant.length > 0 && level === undefined) {
      const keyboard = meant.map((one) => [similarButton.labelled(titleOf(one, t), one)]);
      return respond(ctx, { text: t('quiz-which'), keyboard });
    }
    const topic = words === '' ? undefined : requireTopic(words);
    if (!isPrivate(ctx)) {
      const payload = QUIZ_LINK + [topic, level].filter(Boolean).join('-');
      const link = { text: t('chat-open-private'), url: deepLink(services, payload) };
      return respond(ctx, { text: t('quiz-in-private'), keyboard: [[link]] });
    }
    return topic || level ? practise(ctx, topic, level) : giveProblem(ctx, true);
  },
};

export const onNextButton = nextButton.onPress(async (ctx) => {
  if (!isPrivate(ctx)) return { url: deepLink(ctx.services, QUIZ_LINK) };
  await giveProblem(ctx, false);
});

export const onOpenButton = openButton.onPress(async (ctx, courseId, number) => {
  if (!isPrivate(ctx)) return ctx.t('chat-private-only');
  await showProblem(ctx, { courseId, number });
});

export const onSimilarButton = similarButton.onPress(async (ctx, name) => {
  const topic = requireTopic(name);
  if (!isPrivate(ctx)) return { url: deepLink(ctx.services, QUIZ_LINK + topic) };
  await practise(ctx, topic);
});
