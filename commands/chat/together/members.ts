import type { Message, User } from 'grammy/types';
import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { fullName } from '../../../src/telegram/context.js';

/** A person, or a group or channel that someone writes as. */
export interface Member {
  readonly id: number;
  readonly name: string;
  readonly username?: string;
}

const MAX_NAME = 32;
const MAX_LISTED = 12;

/** Without the controls that would turn the text around a name backwards. */
const tidyName = (name: string): string => shortened(name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').trim(), MAX_NAME);

export const memberOf = (user: User): Member => ({
  id: user.id,
  name: tidyName(fullName(user)),
  username: user.username,
});

export function authorOf({ from, sender_chat: chat, author_signature: signature }: Message): Member | undefined {
  return chat ? { id: chat.id, name: tidyName(signature ?? chat.title ?? '') } : from && memberOf(from);
}

export const nameOf = (member: Member | undefined, t: Translator): string => member?.name || t('together-someone');

/** Each once, in the order of their first appearance. */
export const distinct = (members: readonly (Member | undefined)[]): Member[] => [
  ...new Map(members.flatMap((member) => (member ? [[member.id, member] as const] : []))).values(),
];

export function listNames(members: readonly Member[], t: Translator): string {
  const names = members
    .slice(0, MAX_LISTED)
    .map((member) => nameOf(member, t))
    .join(', ');
  return members.length > MAX_LISTED ? t('together-and-more', { names, count: members.length - MAX_LISTED }) : names;
}
