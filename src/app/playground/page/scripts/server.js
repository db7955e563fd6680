import { byId } from './dom.js';
import { showNotice } from './overlays.js';
import { receivers, state, t } from './state.js';

/** The browser reconnects by itself, and each connection starts with a whole snapshot. */
export function connect() {
  const events = new EventSource('events');
  for (const [name, receive] of Object.entries(receivers)) {
    events.addEventListener(name, ({ data }) => receive(JSON.parse(data)));
  }
  for (const name of ['open', 'error']) {
    events.addEventListener(name, () => {
      byId('offline').hidden = name === 'open';
    });
  }
}

let lastPosted = Promise.resolve();

async function post(body) {
  try {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch('actions', { method: 'POST', headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(response.statusText);
    return await response.json();
  } catch {
    showNotice(t('failed'));
    return undefined;
  }
}

const actor = () => ({ person: state.person.id, conversation: state.conversation.id });

/** Does something as the current person in the open chat. On a failure, says so and resolves to nothing. */
export const act = (type, details) => post({ type, ...actor(), ...details });

/** The same for what makes a message: these must arrive in the order they were made. */
export function say(type, details) {
  const body = { type, ...actor(), ...details };
  lastPosted = lastPosted.then(() => post(body));
  return lastPosted;
}

export const fileUrl = (fileId) => `files/${fileId}`;
