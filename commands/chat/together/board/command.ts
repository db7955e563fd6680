import type { Message } from 'grammy/types';
import { z } from 'zod';
import { askFor } from '../../../../src/telegram/asking.js';
import { Button, type ButtonHandler, type Notice } from '../../../../src/telegram/button.js';
import { type BotContext, isPrivate } from '../../../../src/telegram/context.js';
import type { ChatCommand } from '../../../../src/telegram/feature.js';
import { withCode } from '../../../../src/telegram/html.js';
import { respond } from '../../../../src/telegram/respond.js';
import { taskSolvers } from '../../../solvers/task-solvers.js';
import { privateLink, withheld } from '../../solving/answering.js';
import { readProblem, textOf } from '../../solving/problems.js';
import { clearProblem } from '../../solving/readings.js';
import { repliedTask } from '../../solving/replies.js';
import { solvingRoutines } from '../../solving/work.js';
import { idOpenedBy } from '../live-posts.js';
import { openFaults } from './board.js';
import { boards, faultText, screenButton, solutionButton, whyButton } from './post.js';
import { noteOpening } from './replies.js';

/** An edited command changes the problem only while nobody has written on the board. */
async function changeTask(ctx: BotContext, id: string, task: string): Promise<void> {
  const show = await boards.change(ctx.services, id, (old) =>
    old.entries.length === 0 ? { ...old, task } : undefined,
  );
  await (show ? show() : respond(ctx, ctx.t('board-in-use')));
}

/** Carries the token of the reading that was meant. */
const meantButton = new Button('boardas', z.tuple([z.string()]));

async function openBoard(ctx: BotContext, typed: string): Promise<unknown> {
  const { services, t } = ctx;
  const task = await clearProblem(ctx, typed, (label, token) => meantButton.labelled(label, token));
  if (task === undefined) return undefined;
  const instead = await withheld(ctx, await readProblem(services, task, t.language));
  if (instead) return respond(ctx, instead);
  // A problem with no answer is refused before anything is stored.
  await services.work(solvingRoutines.order('writeAnswer', { message: task, language: t.language }));

  const id = idOpenedBy(ctx.msg as Message);
  const opened = await boards.find(ctx, id);
  if (opened) return opened.task === task ? undefined : changeTask(ctx, id, task);
  await noteOpening(ctx, ctx.msg as Message);
  return boards.open(ctx, id, { task, language: t.language, entries: [], screen: 0 });
}

export const board: ChatCommand = {
  name: 'board',
  aliases: ['доска'],
  section: 'together',
  only: 'group',
  followsEdits: true,
  async run(ctx, argument) {
    const task = argument || (await repliedTask(ctx)) || '';
    const isWorded = /^[^/]/.test(task) && /\d/.test(task) && /\p{L}{3}/u.test(task);
    if (!isWorded && taskSolvers.callIn(task) === undefined) return askFor(ctx, 'board', withCode(ctx.t('board-ask')));
    return openBoard(ctx, task);
  },
};

export const BOARD_BUTTONS: readonly ButtonHandler[] = [
  meantButton.onPress(async (ctx, token): Promise<Notice> => {
    const task = await textOf(ctx.services, token);
    if (task === undefined || taskSolvers.callIn(task) === undefined || isPrivate(ctx))
      return { alert: ctx.t('answer-expired') };
    await openBoard(ctx, task);
  }),
  // In private, so that one impatient member spoils nothing for the rest.
  boards.onPress(solutionButton, async ({ services, t }, { state }) => ({
    url: await privateLink(services, await readProblem(services, state.task, t.language)),
  })),
  boards.onPress(whyButton, async (ctx, { state }) => {
    const own = openFaults(state).find(({ author }) => author?.id === ctx.from?.id);
    return { alert: own ? faultText(own) : ctx.t('board-no-fault') };
  }),
  boards.onTurn(screenButton, (state, screen) => ({ ...state, screen })),
];
