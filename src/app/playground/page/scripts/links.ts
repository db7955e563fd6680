import type { MessageView } from '../../protocol.js';
import { say } from './server.js';
import { conversationsOf, goTo, isGroup, state } from './state.js';

function openChat(inGroup: boolean): void {
  const conversation = conversationsOf(state.person).find((candidate) => isGroup(candidate) === inGroup);
  goTo({ conversationId: conversation?.id });
}

/** An invitation in a message, such as the link to a course. */
export const invitationIn = ({ text }: MessageView): string | undefined =>
  text.match(/https:\/\/t\.me\/\w+\?start=[\w-]+/)?.[0];

/** People here have no chats with each other, so a link reaches them through the group. */
export function shareInGroup(link: string): void {
  openChat(true);
  say('send', { text: link });
}

/** Opens the bot's chat, or the group, and presses Start there with a payload. */
export function startWith(payload: string | null, inGroup = false): void {
  openChat(inGroup);
  if (payload !== null) say('send', { text: `/start${inGroup ? `@${state.bot}` : ''} ${payload}` });
}

/** A link to the bot works inside the playground; any other web address opens in a new tab. */
export function follow(address: string): void {
  const { protocol, host, pathname, searchParams } = new URL(address, location.href);
  if (host === 't.me' && pathname === `/${state.bot}`) {
    const inGroup = searchParams.has('startgroup');
    startWith(searchParams.get(inGroup ? 'startgroup' : 'start'), inGroup);
  } else if (['http:', 'https:'].includes(protocol)) {
    open(address, '_blank', 'noopener');
  }
}
