import { z } from 'zod';
import { assign as assignTo, hasRoom } from '../../../src/classroom/assignments.js';
import { runningCourse } from '../../../src/classroom/courses.js';
import { Denied } from '../../../src/classroom/denied.js';
import { type Assignment, assignmentKey, type Course, type Source } from '../../../src/classroom/records.js';
import { activeStudents } from '../../../src/classroom/results.js';
import { LIMITS } from '../../../src/limits.js';
import { digest } from '../../../src/store/digest.js';
import { Button, inRows, type Notice } from '../../../src/telegram/button.js';
import { type BotContext, deepLink, isPrivate, updateKey } from '../../../src/telegram/context.js';
import type { ChatCommand } from '../../../src/telegram/feature.js';
import { bold, code, html, lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { redraw, respond } from '../../../src/telegram/respond.js';
import { taskSolvers } from '../../solvers/task-solvers.js';
import { findTopic } from '../../solvers/topics.js';
import { textOf } from '../solving/problems.js';
import { clearProblem } from '../solving/readings.js';
import { coursePressed, courseTaught, senderId } from './access.js';
import { courseHeading, sourceStatement } from './problem-post.js';
import { requireTopic, splitNames, withoutLevel } from './topics.js';
import { dueLine, TOPICS, titleOf } from './wording.js';
import { classroomRoutines } from './work.js';

const PREVIEWS = 3;
const TOPIC_BUTTONS = 8;
const MAX_LISTED_WORDS = 12;
/** No digit, sign or lone letter, of which a problem has some. */
const ONLY_WORDS = /^(?!.*(?<!\S)[a-zх](?!\S))\/?\p{L}[\p{L}'’]*(?:[\s,;]+\/?\p{L}[\p{L}'’]*)*$/iu;

const topic = z.enum(TOPICS);
const level = z.coerce.number().pipe(z.literal([1, 2, 3]));

const previewButton = new Button('preview', z.tuple([z.string(), topic]));
/** Carries the seed of the previews and the number of the one chosen; 0 is a variant each. */
const pickButton = new Button(
  'pick',
  z.tuple([z.string(), topic, level, z.string(), z.coerce.number().int().min(0).max(PREVIEWS)]),
);

/** Carries the token of the reading that the teacher meant. */
const meantButton = new Button('meant', z.tuple([z.string(), z.string()]));

/** `cause` names the wish: however often it comes, the problem goes out once. */
async function give(ctx: BotContext, courseId: string, source: Source, cause: string): Promise<void> {
  const { services, t } = ctx;
  const number = await services.store.once(cause, async (transaction) => {
    const current = await runningCourse(transaction, courseId, senderId(ctx));
    if (!hasRoom(current)) throw new Denied('too-many-open', { limit: LIMITS.openProblems });
    return assignTo(transaction, current, source, services.now()).lastNumber;
  });
  const course = await coursePressed(ctx, courseId);
  const { deadline } = (await services.store.get(assignmentKey(courseId, number))) as Assignment;
  const count = (await activeStudents(services.store, courseId)).length;
  await respond(
    ctx,
    paragraphs(
      lines(courseHeading(course, number, t), sourceStatement(source, t)),
      lines(
        t('assign-sent', { count }),
        count === 0 && deepLink(services, course.joinCode),
        dueLine(deadline, course, t),
      ),
    ),
  );
}

async function samples({ services, t }: BotContext, source: Source, seed: string): Promise<string[]> {
  const seeds = Array.from({ length: PREVIEWS }, (_, k) => `${seed} ${k}`);
  const posed = await services.work(
    classroomRoutines.order('deal', { source, seeds, message: '', language: t.language }),
  );
  return posed.map(({ message }) => message);
}

async function previews(ctx: BotContext, { id, name, topics, level }: Course, topic: string): Promise<Post> {
  const { services, t } = ctx;
  const seed = updateKey(services.me.id, ctx.update).slice(0, 8);
  const messages = await samples(ctx, { topic, level }, seed);
  const pick = (label: string, choice: number) => pickButton.labelled(label, id, topic, level, seed, choice);
  const start = topics.indexOf(topic) + 1;
  const others = [...topics.slice(start), ...topics.slice(0, start)]
    .filter((other) => other !== topic)
    .slice(0, TOPIC_BUTTONS);
  return {
    text: paragraphs(
      lines(bold(name), ...messages.map((message, k) => html`${k + 1}. ${code(message)}`)),
      withCode(t('assign-choose')),
    ),
    picture: {
      png: () => services.work(classroomRoutines.order('drawChoice', { messages, message: '', language: t.language })),
    },
    keyboard: [
      messages.map((_, k) => pick(t('assign-send', { number: k + 1 }), k + 1)),
      [pick(t('assign-variants'), 0), previewButton.labelled(t('assign-others'), id, topic)],
      ...inRows(
        others.map((other) => previewButton.labelled(titleOf(other, t), id, other)),
        2,
      ),
    ],
  };
}

/** A topic, with a level or without, or a whole problem, which is refused here if it has no answer. Nothing, if it is doubtful. */
async function readSource(ctx: BotContext, argument: string, { id, level }: Course): Promise<Source | undefined> {
  const { services, t } = ctx;
  const { words, level: asked } = withoutLevel(argument);
  // After a command with its slash, a digit is the problem: `/prime 2`.
  const mayBeTopic = words !== '' && (asked === undefined || !words.startsWith('/'));
  const isTopic = mayBeTopic && findTopic(words).topic !== undefined;
  if (isTopic || (mayBeTopic && ONLY_WORDS.test(words))) {
    if (!isTopic && splitNames(words.split(/[\s,;]+/, MAX_LISTED_WORDS)).names.length > 1)
      throw new Denied('bad-problem');
    return { topic: requireTopic(words), level: asked ?? level };
  }
  if (argument.startsWith('/') ? !taskSolvers.callIn(argument) : !/\p{L}{3}/u.test(argument))
    throw new Denied('bad-problem');
  const message = await clearProblem(ctx, argument, (label, token) => meantButton.labelled(label, id, token));
  if (message === undefined) return undefined;
  if (message.length > LIMITS.assignedLength) throw new Denied('long-problem', { limit: LIMITS.assignedLength });
  const source = { topic: taskSolvers.callIn(message)?.solver.name as string, message };
  await services.work(classroomRoutines.order('deal', { source, seeds: [''], message, language: t.language }));
  return source;
}

export const assign: ChatCommand = {
  name: 'assign',
  aliases: ['задать'],
  section: 'teacher',
  async run(ctx, argument) {
    const course = await courseTaught(ctx);
    if (course.isClosed) throw new Denied('closed', { course: course.name });
    if (argument !== '') {
      const source = await readSource(ctx, argument, course);
      return source && give(ctx, course.id, source, updateKey(ctx.services.me.id, ctx.update));
    }
    if (!isPrivate(ctx)) throw new Denied('previews-in-private');
    return respond(ctx, await previews(ctx, course, course.topics[course.turn % course.topics.length]));
  },
};

export const onPreviewButton = previewButton.onPress(async (ctx, courseId, topic) =>
  redraw(ctx, await previews(ctx, await coursePressed(ctx, courseId), topic)),
);

export const onPickButton = pickButton.onPress(async (ctx, courseId, topic, level, seed, choice) => {
  await coursePressed(ctx, courseId);
  const variants = { topic, level };
  const source = choice === 0 ? variants : { topic, message: (await samples(ctx, variants, seed))[choice - 1] };
  await give(ctx, courseId, source, digest('picked', courseId, topic, seed, choice));
});

export const onMeantButton = meantButton.onPress(async (ctx, courseId, token): Promise<Notice> => {
  const course = await coursePressed(ctx, courseId);
  const message = await textOf(ctx.services, token);
  if (message === undefined) return { alert: ctx.t('answer-expired') };
  const source = await readSource(ctx, message, course);
  if (source) await give(ctx, courseId, source, digest('meant', ctx.chatId, ctx.msg?.message_id, token));
});
