import { startTyping } from './composer.js';
import { button, element } from './dom.js';
import { icon } from './icons.js';
import { follow } from './links.js';
import { copy, showAlert, showNotice } from './overlays.js';
import { act } from './server.js';
import { state, t } from './state.js';

async function askBot(message, data, node) {
  node.setAttribute('aria-busy', 'true');
  const answer = await act('press', { message: message.id, data });
  node.removeAttribute('aria-busy');
  if (answer?.isUnanswered) showNotice(t('unanswered'));
  else if (answer?.url) follow(answer.url);
  else if (answer?.text) (answer.show_alert ? showAlert : showNotice)(answer.text);
}

function press(message, key, node) {
  if (key.url) follow(key.url);
  else if (key.copy_text) copy(key.copy_text.text);
  else if (key.callback_data) askBot(message, key.callback_data, node);
  else startTyping(`@${state.bot} ${key.switch_inline_query_current_chat ?? key.switch_inline_query ?? ''}`);
}

/** The buttons under a message. */
export function keyboardOf(message) {
  const draw = (key, place) =>
    button(
      { 'data-key': `${message.id} ${place}`, onclick: ({ currentTarget }) => press(message, key, currentTarget) },
      key.text,
      key.url && icon('link'),
    );
  const rows = message.keyboard
    .filter((keys) => keys.length > 0)
    .map((keys, row) =>
      element(
        'div',
        {},
        keys.map((key, column) => draw(key, `${row} ${column}`)),
      ),
    );
  return element('div', { class: 'keyboard' }, rows);
}
