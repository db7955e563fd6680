import { z } from 'zod';
import { translator } from '../../../../src/locales/translator.js';
import { shortened } from '../../../../src/solution/prose.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { proseToText } from '../../../../src/solution/text-view.js';
import { Collection } from '../../../../src/store/records.js';
import { Button, type Keyboard, SMALL_NUMBER } from '../../../../src/telegram/button.js';
import type { Services } from '../../../../src/telegram/context.js';
import { bold, code, fitted, html, MAX_CAPTION } from '../../../../src/telegram/html.js';
import type { Post } from '../../../../src/telegram/post.js';
import { withTextInstead } from '../fallback.js';
import { LIFETIME_MS, LivePosts } from '../live-posts.js';
import { listNames, nameOf } from '../members.js';
import { togetherRoutines } from '../work.js';
import {
  type Board,
  contributors,
  type Entry,
  FAULTS_SHOWN,
  movedBoard,
  openFaults,
  solvingEntry,
  withoutMember,
} from './board.js';
import type { DrawnBoard } from './picture.js';

/** Every board has this button, so it also tells which board a reply is to. */
export const solutionButton = new Button('board', z.tuple([z.string()]));
export const whyButton = new Button('board-why', z.tuple([z.string()]));
export const screenButton = new Button('board-screen', z.tuple([z.string(), SMALL_NUMBER]));

const MAX_TASK = 150;
const MAX_LINE = 40;
const MAX_REMARK = 160;

export const faultText = ({ fault }: Entry): string =>
  `${shortened(proseToText(fault?.line ?? ''), MAX_LINE)} — ${shortened(proseToText(fault?.why ?? ''), MAX_REMARK)}`;

function caption(board: Board, { progress }: DrawnBoard, t: Translator) {
  const authors = contributors(board);
  const faults = openFaults(board)
    .slice(-FAULTS_SHOWN)
    .reverse()
    .map((entry) => `${entry.outcome === 'wrong' ? '❌' : '🤔'} ${nameOf(entry.author, t)}: ${faultText(entry)}`);
  const parts = [
    html`${bold(t('board-title'))}: ${code(shortened(board.task, MAX_TASK))}`,
    shortened(proseToText(progress), MAX_REMARK),
    solvingEntry(board) ? t('board-closed') : t('board-invitation'),
    ...faults,
    authors.length > 0 ? t('board-authors', { names: listNames(authors, t) }) : '',
  ];
  return fitted(parts, MAX_CAPTION).html;
}

function keyboard(id: string, board: Board, { screen, hasEarlier }: DrawnBoard, t: Translator): Keyboard {
  return [
    [
      ...(hasEarlier ? [screenButton.labelled(t('board-earlier'), id, screen + 1)] : []),
      ...(screen > 0 ? [screenButton.labelled(t('board-later'), id, screen - 1)] : []),
    ],
    openFaults(board).length > 0 ? [whyButton.labelled(t('board-why'), id)] : [],
    [solutionButton.labelled(t('answer-in-private'), id)],
  ];
}

async function post(services: Services, id: string, board: Board): Promise<Post> {
  const t = translator(board.language);
  const drawn = await services.work(
    togetherRoutines.order('drawBoard', { message: board.task, language: board.language, board }),
  );
  const whole = { text: caption(board, drawn, t), keyboard: keyboard(id, board, drawn, t) };
  return withTextInstead(whole, { png: async () => drawn.png }, async () => drawn.asText);
}

/** The board that a message shows, opens or is a line of, by chat and message. */
export const homes = new Collection<string>('board-line', LIFETIME_MS);

export const boards = new LivePosts<Board>('board', {
  post,
  onSent: (transaction, id, { chatId, messageId }) => transaction.put(homes.at(chatId, messageId), id),
  moved: movedBoard,
  without: withoutMember,
});
