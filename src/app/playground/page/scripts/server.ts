import type { Action, Answers } from '../../protocol.js';
import { byId } from './dom.js';
import { showNotice } from './overlays.js';
import { fromJson, receivers, state, t } from './state.js';

type Actor = Pick<Action, 'person' | 'conversation'>;
type AnswerTo<Type> = Type extends keyof Answers ? Answers[Type] : object;
export type Details<Type> = Omit<Extract<Action, { type: Type }>, 'type' | keyof Actor>;
export type Saying = Extract<Action['type'], 'send' | 'attach' | 'edit' | 'choose'>;

/** The browser reconnects by itself, and each connection starts with a whole snapshot. */
export function connect(): void {
  const events = new EventSource('events');
  for (const [name, receive] of Object.entries(receivers)) {
    events.addEventListener(name, ({ data }: MessageEvent<string>) => receive(fromJson(data)));
  }
  for (const name of ['open', 'error']) {
    events.addEventListener(name, () => {
      byId('offline').hidden = name === 'open';
    });
  }
}

let lastPosted: Promise<object | undefined> = Promise.resolve(undefined);

async function post<Answer>(body: object): Promise<Answer | undefined> {
  try {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch('actions', { method: 'POST', headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(response.statusText);
    return fromJson<Answer>(await response.text());
  } catch {
    showNotice(t('failed'));
    return undefined;
  }
}

const actor = (): Actor => ({ person: state.person.id, conversation: state.conversation.id });

/** Does something as the current person in the open chat. On a failure, says so and resolves to nothing. */
export const act = <Type extends Action['type']>(
  type: Type,
  details: Details<Type>,
): Promise<AnswerTo<Type> | undefined> => post({ type, ...actor(), ...details });

/** The same for what makes a message: these must arrive in the order they were made. */
export function say<Type extends Saying>(type: Type, details: Details<Type>): Promise<object | undefined> {
  const body = { type, ...actor(), ...details };
  lastPosted = lastPosted.then(() => post<object>(body));
  return lastPosted;
}

export const fileUrl = (fileId: string): string => `files/${fileId}`;
