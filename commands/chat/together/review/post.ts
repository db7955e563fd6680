import { z } from 'zod';
import { translator } from '../../../../src/locales/translator.js';
import { shortened } from '../../../../src/solution/prose.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { Collection } from '../../../../src/store/records.js';
import { Button, inRows, type Keyboard, pageTurners, SMALL_NUMBER } from '../../../../src/telegram/button.js';
import { cachedPicture } from '../../../../src/telegram/cached-picture.js';
import { type BotContext, isPrivate, type Services } from '../../../../src/telegram/context.js';
import { bold, type Content, fitted, MAX_CAPTION } from '../../../../src/telegram/html.js';
import type { Post } from '../../../../src/telegram/post.js';
import { repliedTo } from '../../../../src/telegram/typed-text.js';
import { withTextInstead } from '../fallback.js';
import { LIFETIME_MS, LivePosts } from '../live-posts.js';
import { listNames, nameOf } from '../members.js';
import { togetherRoutines } from '../work.js';
import { checkMessage, NO_MISTAKE, type Review, tally, winners, withoutMember } from './review.js';

export const voteButton = new Button('review-vote', z.tuple([z.string(), SMALL_NUMBER]));
export const revealButton = new Button('review-reveal', z.tuple([z.string()]));
export const pageButton = new Button('review-page', z.tuple([z.string(), SMALL_NUMBER]));
export const solutionButton = new Button('review-solve', z.tuple([z.string()]));

const VOTES_IN_ROW = 5;
const MAX_VERDICT = 400;

export const choiceName = (choice: number, t: Translator): string =>
  choice === NO_MISTAKE ? t('review-choice-none') : t('review-choice-line', { line: choice });

/** How the votes are split is kept back, so that nobody follows the crowd. */
const question = ({ author, votes }: Review, t: Translator): Content[] => [
  bold(t('review-title')),
  t('review-author', { name: nameOf(author, t) }),
  t('review-invitation'),
  t('review-votes', { count: votes.length }),
];

function result(review: Review, t: Translator): Content[] {
  const verdict = shortened(review.findings.verdict, MAX_VERDICT);
  if (review.votes.length === 0) return [verdict, t('review-no-votes')];
  const right = winners(review);
  const split = tally(review).map(([choice, votes]) => `${choiceName(choice, t)} — ${votes}`);
  return [
    verdict,
    right.length > 0 ? t('review-winners', { names: listNames(right, t) }) : t('review-no-winners'),
    t('review-tally', { split: split.join('; ') }),
  ];
}

function keyboard(id: string, { findings, isRevealed, page, task }: Review, t: Translator): Keyboard {
  const pageCount = findings.pageCounts[isRevealed ? 'revealed' : 'hidden'];
  const turning = pageTurners(page, pageCount, t, (label, to) => pageButton.labelled(label, id, to));
  if (isRevealed) return [turning, task === undefined ? [] : [solutionButton.labelled(t('answer-show-solution'), id)]];
  const lines = Array.from({ length: findings.lineCount }, (_, k) => voteButton.labelled(String(k + 1), id, k + 1));
  return [
    turning,
    ...inRows(lines, VOTES_IN_ROW),
    [voteButton.labelled(t('review-no-mistake'), id, NO_MISTAKE)],
    [revealButton.labelled(t('review-reveal'), id)],
  ];
}

async function post(services: Services, id: string, review: Review): Promise<Post> {
  const { task, lines, language, isRevealed, page } = review;
  const t = translator(language);
  const input = { message: checkMessage(review), language, task, lines, isRevealed, page };
  const draw = () => services.work(togetherRoutines.order('drawReview', input));
  const picture = await cachedPicture(services, ['review', input], async () => (await draw()).png);
  const text = fitted((isRevealed ? result : question)(review, t), MAX_CAPTION).html;
  return withTextInstead({ text, keyboard: keyboard(id, review, t) }, picture, async () => (await draw()).asText);
}

/** The review that a message shows, by chat and message. */
const shownIn = new Collection<string>('review-post', LIFETIME_MS);

export async function repliesToReview(ctx: BotContext): Promise<boolean> {
  const { store } = ctx.services;
  const replied = repliedTo(ctx.msg);
  if (replied === undefined || isPrivate(ctx)) return false;
  if (revealButton.valuesUnder(replied)) return true;
  return (await store.ifResponsive(() => store.get(shownIn.at(replied.chat.id, replied.message_id)))) !== undefined;
}

export const reviews = new LivePosts<Review>('review', {
  post,
  onSent: (transaction, id, { chatId, messageId }) => transaction.put(shownIn.at(chatId, messageId), id),
  moved: (review) => (review.isRevealed ? undefined : review),
  without: withoutMember,
});
