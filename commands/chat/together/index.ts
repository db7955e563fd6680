import type { Feature } from '../../../src/telegram/feature.js';
import { BOARD_BUTTONS, board } from './board/command.js';
import { boards } from './board/post.js';
import { boardAt, hearReply } from './board/replies.js';
import { REVIEW_BUTTONS, review } from './review/command.js';
import { reviews } from './review/post.js';
import { togetherRoutines } from './work.js';

const POSTS = [boards, reviews];

/** Solving and checking as a group. */
export const together: Feature = {
  routines: togetherRoutines,
  commands: [board, review],
  buttons: [...BOARD_BUTTONS, ...REVIEW_BUTTONS],
  listen: hearReply,
  jobs: (services) => POSTS.flatMap((posts) => posts.jobs(services)),
  async problemIn(ctx, message) {
    const id = await boardAt(ctx, message);
    return id && (await boards.find(ctx, id))?.task;
  },
  async moveChat(services, from, to) {
    for (const posts of POSTS) await posts.moveChat(services, from, to);
  },
  async forget(services, userId) {
    for (const posts of POSTS) await posts.forget(services, userId);
  },
};
