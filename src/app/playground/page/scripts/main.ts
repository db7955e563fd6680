import { startChat } from './chat.js';
import { startComposer } from './composer.js';
import { byId } from './dom.js';
import { type IconName, icon } from './icons.js';
import { startOverlays } from './overlays.js';
import { connect } from './server.js';
import { startSidebar } from './sidebar.js';
import { on, state, t } from './state.js';

/** Puts the fixed parts of the page into the current person's language. */
function translatePage(): void {
  document.documentElement.lang = state.person.language;
  document.title = t('title');
  for (const node of document.querySelectorAll<HTMLElement>('[data-text], [data-label]')) {
    const { text, label } = node.dataset;
    if (text) node.textContent = t(text);
    if (label) node.setAttribute('aria-label', t(label));
    if (label && node.dataset.icon) node.title = t(label);
  }
  byId('app').hidden = false;
}

for (const node of document.querySelectorAll<HTMLElement>('[data-icon]'))
  node.append(icon(node.dataset.icon as IconName));
on('place', translatePage);
startChat();
startSidebar();
startComposer();
startOverlays();
connect();
