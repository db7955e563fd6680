import { startChat } from './chat.js';
import { startComposer } from './composer.js';
import { byId } from './dom.js';
import { icon } from './icons.js';
import { startOverlays } from './overlays.js';
import { connect } from './server.js';
import { startSidebar } from './sidebar.js';
import { on, state, t } from './state.js';

/** Puts the fixed parts of the page into the current person's language. */
function translatePage() {
  document.documentElement.lang = state.person.language;
  document.title = t('title');
  for (const node of document.querySelectorAll('[data-text]')) node.textContent = t(node.dataset.text);
  for (const node of document.querySelectorAll('[data-label]')) {
    node.setAttribute('aria-label', t(node.dataset.label));
    if (node.dataset.icon) node.title = t(node.dataset.label);
  }
  byId('app').hidden = false;
}

for (const node of document.querySelectorAll('[data-icon]')) node.append(icon(node.dataset.icon));
on('place', translatePage);
startChat();
startSidebar();
startComposer();
startOverlays();
connect();
