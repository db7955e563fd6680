import type { Message, User } from 'grammy/types';
import type { Submission } from '../../../../src/solution/solver.js';
import { isGroupAdmin } from '../../../../src/telegram/admins.js';
import type { ButtonHandler, Notice } from '../../../../src/telegram/button.js';
import type { BotContext } from '../../../../src/telegram/context.js';
import type { ChatCommand } from '../../../../src/telegram/feature.js';
import { withCode } from '../../../../src/telegram/html.js';
import type { Post } from '../../../../src/telegram/post.js';
import { respond } from '../../../../src/telegram/respond.js';
import { repliedTo } from '../../../../src/telegram/typed-text.js';
import { readSubmission } from '../../../solvers/checking/submission.js';
import { answerProblem, withheld } from '../../solving/answering.js';
import { readProblem } from '../../solving/problems.js';
import { submissionIn } from '../../solving/replies.js';
import { idOpenedBy } from '../live-posts.js';
import { authorOf, memberOf } from '../members.js';
import { togetherRoutines } from '../work.js';
import { choiceName, pageButton, revealButton, reviews, solutionButton, voteButton } from './post.js';
import { checkMessage, type Review, withVote } from './review.js';

const withheldVerdict = async (ctx: BotContext, submission: Submission): Promise<Post | undefined> =>
  withheld(ctx, await readProblem(ctx.services, checkMessage(submission), ctx.t.language));

export const review: ChatCommand = {
  name: 'review',
  aliases: ['разбор'],
  section: 'together',
  only: 'group',
  followsEdits: true,
  async run(ctx, argument) {
    const { language } = ctx.t;
    const command = ctx.msg as Message;
    const id = idOpenedBy(command);
    if (await reviews.find(ctx, id)) return ctx.editedMessage && respond(ctx, ctx.t('review-in-use'));
    const submission = await submissionIn(ctx, argument);
    if (submission.lines.length === 0) return respond(ctx, withCode(ctx.t('review-how')));
    const instead = await withheldVerdict(ctx, submission);
    if (instead) return respond(ctx, instead);

    const findings = await ctx.services.work(
      togetherRoutines.order('examineReview', {
        message: checkMessage(submission),
        language,
        ...submission,
      }),
    );
    const author = authorOf((readSubmission(argument).lines.length === 0 && repliedTo(command)) || command);
    return reviews.open(ctx, id, { ...submission, language, author, findings, votes: [], isRevealed: false, page: 0 });
  },
};

async function vote(ctx: BotContext, id: string, { findings }: Review, choice: number): Promise<Notice> {
  const { services, t } = ctx;
  if (choice > findings.lineCount) return t('chat-stale-button');
  const cast = { voter: memberOf(ctx.from as User), choice };
  const show = await reviews.change(services, id, (old) => (old.isRevealed ? undefined : withVote(old, cast)));
  await show?.();
  return show ? t('review-voted', { choice: choiceName(choice, t) }) : t('review-over');
}

async function reveal(ctx: BotContext, id: string, found: Review): Promise<Notice> {
  const { services, t } = ctx;
  if (found.author?.id !== ctx.from?.id && !(await isGroupAdmin(ctx))) return { alert: t('review-not-yours') };
  const instead = await withheldVerdict(ctx, found);
  if (instead) return void (await respond(ctx, instead));
  const show = await reviews.change(services, id, (old) =>
    old.isRevealed ? undefined : { ...old, isRevealed: true, page: 0 },
  );
  await show?.();
  return t('review-over');
}

export const REVIEW_BUTTONS: readonly ButtonHandler[] = [
  reviews.onPress(voteButton, (ctx, { id, state }, choice) => vote(ctx, id, state, choice)),
  reviews.onPress(revealButton, (ctx, { id, state }) => reveal(ctx, id, state)),
  reviews.onTurn(pageButton, (state, page) => ({ ...state, page })),
  reviews.onPress(solutionButton, async (ctx, { state: { task, isRevealed } }) => {
    if (task === undefined || !isRevealed) return ctx.t('chat-stale-button');
    await answerProblem(ctx, task);
    return undefined;
  }),
];
