import type { Key, MessageView } from '../../protocol.js';
import { startTyping } from './composer.js';
import { button, element } from './dom.js';
import { icon } from './icons.js';
import { follow } from './links.js';
import { copy, showAlert, showNotice } from './overlays.js';
import { act } from './server.js';
import { state, t } from './state.js';

async function askBot(message: MessageView, data: string, node: HTMLElement): Promise<void> {
  node.setAttribute('aria-busy', 'true');
  const answer = await act('press', { message: message.id, data });
  node.removeAttribute('aria-busy');
  if (answer?.isUnanswered) showNotice(t('unanswered'));
  else if (answer?.url) follow(answer.url);
  else if (answer?.text) (answer.show_alert ? showAlert : showNotice)(answer.text);
}

function press(message: MessageView, key: Key, node: HTMLElement): void {
  if (key.url) follow(key.url);
  else if (key.copy_text) copy(key.copy_text.text);
  else if (key.callback_data) askBot(message, key.callback_data, node);
  else startTyping(`@${state.bot} ${key.switch_inline_query_current_chat ?? key.switch_inline_query ?? ''}`);
}

/** The buttons under a message, if it has any. */
export function keyboardOf(message: MessageView): HTMLElement | undefined {
  const draw = (key: Key, place: string): HTMLElement => {
    const node = button(
      { 'data-key': `${message.id} ${place}`, onclick: () => press(message, key, node) },
      key.text,
      key.url && icon('link'),
    );
    return node;
  };
  const rows = message.keyboard
    ?.filter((keys) => keys.length > 0)
    .map((keys, row) =>
      element(
        'div',
        {},
        keys.map((key, column) => draw(key, `${row} ${column}`)),
      ),
    );
  return rows && element('div', { class: 'keyboard' }, rows);
}
