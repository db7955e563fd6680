import { byId, element, select } from './dom.js';
import { t } from './state.js';

const NOTICE_MS = 2000;
const NOTICE_MS_PER_LETTER = 40;

const alert = select('#alert', HTMLDialogElement);
const viewer = select('#viewer', HTMLDialogElement);
let noticeTimer: number | undefined;

export function showNotice(text: string): void {
  const notice = byId('notice');
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), NOTICE_MS + NOTICE_MS_PER_LETTER * text.length);
}

export function showAlert(text: string): void {
  byId('alert-text').textContent = text;
  alert.showModal();
}

function setZoom(isZoomed: boolean): void {
  byId('canvas').classList.toggle('zoomed', isZoomed);
  byId('zoom').setAttribute('aria-pressed', String(isZoomed));
}

const toggleZoom = (): void => setZoom(!byId('canvas').classList.contains('zoomed'));

export function showPicture(src: string, alt: string): void {
  byId('canvas').replaceChildren(element('img', { src, alt, onclick: toggleZoom }));
  select('#save', HTMLAnchorElement).href = src;
  setZoom(false);
  viewer.showModal();
}

/** The old way, which unlike `navigator.clipboard` also works on a phone that opens the page by plain HTTP. */
export function copy(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  // Safari copies nothing unless something is selected.
  getSelection()?.selectAllChildren(byId('heading'));
  document.addEventListener('copy', fill);
  showNotice(t(document.execCommand('copy') ? 'copied' : 'not-copied'));
  document.removeEventListener('copy', fill);
  getSelection()?.removeAllRanges();
}

export function startOverlays(): void {
  const canvas = byId('canvas');
  select('#alert button', HTMLButtonElement).addEventListener('click', () => alert.close());
  byId('close-viewer').addEventListener('click', () => viewer.close());
  byId('zoom').addEventListener('click', toggleZoom);
  canvas.addEventListener('click', ({ target }) => target === canvas && viewer.close());
}
