import { meetDeadline } from '../../../src/classroom/assignments.js';
import { giveDaily } from '../../../src/classroom/daily.js';
import { erasePerson } from '../../../src/classroom/erasure.js';
import { moveGroup } from '../../../src/classroom/groups.js';
import {
  dailyJob,
  deadlineJob,
  groupPostJob,
  letterJob,
  newsJob,
  roundJob,
  summaryJob,
} from '../../../src/classroom/jobs.js';
import { markBlocked } from '../../../src/classroom/people.js';
import { type Dealer, runRound } from '../../../src/classroom/rounds.js';
import type { JobHandler } from '../../../src/store/jobs.js';
import { type BotContext, isPrivate } from '../../../src/telegram/context.js';
import type { Feature, JobServices } from '../../../src/telegram/feature.js';
import { explainedButton, explainedCommand } from './access.js';
import { answer, hearAnswer } from './answer.js';
import { assign, onMeantButton, onPickButton, onPreviewButton } from './assign.js';
import { bank, hearBank, onEmptyButton } from './bank/command.js';
import { COURSE_BUTTONS, course } from './course.js';
import { daily } from './daily.js';
import { problemIn } from './exercise.js';
import { forget } from './forget.js';
import { grades } from './grades.js';
import { dropGroup, hearGroupReply, postInGroup } from './group-post.js';
import { HINT_BUTTONS, hint } from './hint.js';
import { openLink } from './join.js';
import { leave } from './leave.js';
import { sendLetter, sendNews } from './letters.js';
import { newcourse } from './newcourse.js';
import { progress } from './progress.js';
import { onNextButton, onOpenButton, onSimilarButton, quiz } from './quiz.js';
import { onSolutionButton } from './solution.js';
import { stats } from './stats.js';
import { onSubmitButton } from './submit.js';
import { sendSummary } from './summary.js';
import { onVisibilityButton, top } from './top.js';
import { withhold } from './withholding.js';
import { classroomRoutines } from './work.js';

/** The bot was blocked or removed, or that was undone. */
async function hearOwnStatus(ctx: BotContext): Promise<boolean> {
  if (ctx.myChatMember === undefined) return false;
  const { chat, new_chat_member: member } = ctx.myChatMember;
  const isOut = member.status === 'kicked' || member.status === 'left';
  if (isPrivate(ctx)) await markBlocked(ctx.services.store, chat.id, isOut);
  else if (isOut) await dropGroup(ctx.services, chat.id);
  // Other features may want to hear of it too.
  return false;
}

function jobs(services: JobServices): JobHandler[] {
  const { store, now, hasRead } = services;
  const deal: Dealer = (source, seeds) =>
    services.work(classroomRoutines.order('deal', { source, seeds, message: '', language: 'en' }));
  return [
    dailyJob.handledBy(({ courseId, at }) =>
      store.transact((transaction) => giveDaily(transaction, courseId, at, now())),
    ),
    deadlineJob.handledBy((about) => meetDeadline(store, about, hasRead, now)),
    roundJob.handledBy(async (round) => {
      // One who answered while the bot was down needs no reminder.
      if (round.purpose === 'reminder') await hasRead(round.at);
      await runRound(store, round, deal, now());
    }),
    letterJob.handledBy((letter) => sendLetter(services, letter)),
    groupPostJob.handledBy((about) => postInGroup(services, about)),
    summaryJob.handledBy((about) => sendSummary(services, about)),
    newsJob.handledBy((news) => sendNews(services, news)),
  ];
}

export const classroom: Feature = {
  routines: classroomRoutines,
  commands: [
    quiz,
    answer,
    hint,
    progress,
    top,
    leave,
    forget,
    newcourse,
    daily,
    assign,
    bank,
    course,
    grades,
    stats,
  ].map(explainedCommand),
  buttons: [
    ...[onNextButton, onSimilarButton, onSubmitButton, ...HINT_BUTTONS, onSolutionButton, onVisibilityButton],
    ...[onOpenButton, onPreviewButton, onPickButton, onMeantButton, onEmptyButton, ...COURSE_BUTTONS],
  ].map(explainedButton),
  listen: async (ctx) =>
    (await hearOwnStatus(ctx)) || (await hearGroupReply(ctx)) || (await hearBank(ctx)) || hearAnswer(ctx),
  openLink,
  jobs,
  withhold,
  problemIn,
  moveChat: ({ store }, from, to) => store.transact((transaction) => moveGroup(transaction, from, to)),
  forget: ({ store, now }, userId) => erasePerson(store, userId, now()),
};
