import { byId, element } from './dom.js';
import { t } from './state.js';

const NOTICE_MS = 2000;
const NOTICE_MS_PER_LETTER = 40;

let noticeTimer;

export function showNotice(text) {
  const notice = byId('notice');
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MS + NOTICE_MS_PER_LETTER * text.length);
}

export function showAlert(text) {
  byId('alert-text').textContent = text;
  byId('alert').showModal();
}

function setZoom(isZoomed) {
  byId('canvas').classList.toggle('zoomed', isZoomed);
  byId('zoom').setAttribute('aria-pressed', isZoomed);
}

const toggleZoom = () => setZoom(!byId('canvas').classList.contains('zoomed'));

export function showPicture(src, alt) {
  byId('canvas').replaceChildren(element('img', { src, alt, onclick: toggleZoom }));
  byId('save').href = src;
  setZoom(false);
  byId('viewer').showModal();
}

/** The old way, which unlike `navigator.clipboard` also works on a phone that opens the page by plain HTTP. */
export function copy(text) {
  const fill = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  // Safari copies nothing unless something is selected.
  getSelection().selectAllChildren(byId('heading'));
  document.addEventListener('copy', fill);
  showNotice(t(document.execCommand('copy') ? 'copied' : 'not-copied'));
  document.removeEventListener('copy', fill);
  getSelection().removeAllRanges();
}

export function startOverlays() {
  const [alert, viewer, canvas] = ['alert', 'viewer', 'canvas'].map(byId);
  alert.querySelector('button').addEventListener('click', () => alert.close());
  byId('close-viewer').addEventListener('click', () => viewer.close());
  byId('zoom').addEventListener('click', toggleZoom);
  canvas.addEventListener('click', ({ target }) => target === canvas && viewer.close());
}
