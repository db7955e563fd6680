import type { Language, Prose } from '../../../../src/solution/solution.js';
import { distinct, type Member } from '../members.js';

export const FAULTS_SHOWN = 3;

/** `solved`: right, and with it the working reaches the answer. */
export type Outcome = 'right' | 'solved' | 'wrong' | 'unreadable';

export interface Mark {
  readonly outcome: Outcome;
  /** For a reply that is set aside: its line at fault, and why. */
  readonly fault?: { readonly line: Prose; readonly why: Prose };
}

/** One message of a member's, with one line or several. */
export interface Reply {
  /** Lost when the group becomes a supergroup. */
  readonly messageId?: number;
  /** Lost when they ask to be forgotten. */
  readonly author?: Member;
  readonly lines: readonly string[];
  /** When it was written or last edited. */
  readonly at: number;
}

export interface Entry extends Reply, Mark {}

export interface Board {
  /** A whole solver command. */
  readonly task: string;
  readonly language: Language;
  /** In the order of the chat. Those set aside are no part of the working. */
  readonly entries: readonly Entry[];
  /** How many screens back from the latest lines the picture is turned. */
  readonly screen: number;
}

/** Marks a reply that follows these lines. Mere talk gets no mark. */
export type MarkReply = (working: readonly string[], lines: readonly string[]) => Promise<Mark | undefined>;

/** A line written this soon after the answer was on its way before its author could know. */
const GRACE_MS = 3000;
const MAX_SET_ASIDE = 40;

export const isAccepted = ({ outcome }: Mark): boolean => outcome === 'right' || outcome === 'solved';

export const workingOf = (entries: readonly Entry[]): string[] =>
  entries.filter(isAccepted).flatMap(({ lines }) => lines);

export const solvingEntry = ({ entries }: Board): Entry | undefined =>
  entries.find(({ outcome }) => outcome === 'solved');

export const contributors = ({ entries }: Board): Member[] =>
  distinct(entries.filter(isAccepted).map(({ author }) => author));

/** Whether the board was closed before this reply came. A line that is on it may still be edited. */
export function isLate(board: Board, { messageId, at }: Reply): boolean {
  const solving = solvingEntry(board);
  return (
    solving !== undefined && at > solving.at + GRACE_MS && !board.entries.some((entry) => entry.messageId === messageId)
  );
}

/** The replies set aside that are still their authors' last word, oldest first. */
export function openFaults({ entries }: Board): Entry[] {
  const lastWords = new Map(entries.toSorted((a, b) => a.at - b.at).map((entry) => [entry.author?.id, entry]));
  return [...lastWords.values()].filter((entry) => !isAccepted(entry)).sort((a, b) => a.at - b.at);
}

/** Puts a new or edited reply in its place, and marks it and all that may depend on it. */
export async function withReply(board: Board, reply: Reply, mark: MarkReply): Promise<Board> {
  const isEarlier = ({ messageId = 0 }: Reply): boolean => messageId < (reply.messageId ?? 0);
  const entries = board.entries.filter(isEarlier);
  const later = board.entries.filter((entry) => !isEarlier(entry) && entry.messageId !== reply.messageId);
  for (const { messageId, author, lines, at } of [reply, ...later]) {
    const marked = await mark(workingOf(entries), lines);
    if (marked) entries.push({ messageId, author, lines, at, ...marked });
  }
  const dropped = entries.filter((entry) => !isAccepted(entry)).slice(0, -MAX_SET_ASIDE);
  return { ...board, entries: entries.filter((entry) => !dropped.includes(entry)), screen: 0 };
}

/** Others have built on a person's right lines, so those stay, unsigned. */
export function withoutMember(board: Board, userId: number): Board | undefined {
  if (!board.entries.some(({ author }) => author?.id === userId)) return undefined;
  const entries = board.entries.flatMap((entry) => {
    if (entry.author?.id !== userId) return [entry];
    return isAccepted(entry) ? [{ ...entry, author: undefined }] : [];
  });
  return { ...board, entries };
}

export const movedBoard = (board: Board): Board | undefined =>
  solvingEntry(board)
    ? undefined
    : { ...board, entries: board.entries.map((entry) => ({ ...entry, messageId: undefined })) };
