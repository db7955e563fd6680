import { complete, inlineQueryIn } from './completion.js';
import { byId, element, hasKeyboard } from './dom.js';
import { icon, iconButton } from './icons.js';
import { showNotice } from './overlays.js';
import { say } from './server.js';
import { asTyped } from './spans.js';
import { drafts, isGroup, isMine, messagesIn, on, placeKey, state, t } from './state.js';
import { isSuggesting, pickSuggestion, steerSuggestions } from './suggestions.js';

const MAX_TEXT = 4096;
const MAX_CAPTION = 1024;
const MAX_FILE_BYTES = 20 << 20;

const input = byId('input');

/** What goes with the text: the message it is a `reply` to and a `file`, or else the message it will `edit`. */
let extras = {};

function strip(name, title, detail, cancel) {
  const parts = [element('b', {}, title), element('span', {}, detail)];
  return element('div', { class: 'context' }, icon(name), parts, iconButton('close', t('cancel'), cancel));
}

function setExtras(given) {
  const endsEdit = extras.edit && !given.edit;
  extras = given;
  if (endsEdit) setText(drafts[placeKey()] ?? '');
  const { reply, edit, file } = extras;
  const without = (name) => () => {
    setExtras({ ...extras, [name]: undefined });
    input.focus();
  };
  const strips = [
    reply && strip('reply', reply.author.name, reply.quote || t('picture'), without('reply')),
    edit && strip('edit', t('editing'), edit.quote, without('edit')),
    file && strip('clip', t('file'), file.name, without('file')),
  ];
  byId('contexts').replaceChildren(...strips.filter(Boolean));
  input.placeholder = t(file ? 'caption' : 'message');
  input.setAttribute('aria-label', input.placeholder);
}

/** A formula that is already typed stays, as the command's argument. */
const setCommand = (name) => startTyping(`/${name} ${input.value.replace(/^\/\S*\s*/, '')}`);

const choose = (result) => deliver('choose', { result });

const offerFor = (text) => complete(text, { type: startTyping, setCommand, choose });

function onTyped() {
  if (!extras.edit) drafts[placeKey()] = input.value;
  input.style.height = 'auto';
  if (input.value !== '') input.style.height = `${input.scrollHeight}px`;
  offerFor(extras.edit ? '' : input.value);
}

function setText(text) {
  input.value = text;
  onTyped();
}

export function startTyping(text) {
  setText(text);
  input.focus();
}

export function startReply(message) {
  setExtras({ file: extras.file, reply: message });
  input.focus();
}

export function startEdit(message) {
  setExtras({ edit: message });
  startTyping(asTyped(message));
}

function attach(file) {
  if (file === undefined) return;
  if (file.size > MAX_FILE_BYTES) return showNotice(t('file-too-big'));
  const reader = new FileReader();
  reader.onload = () => {
    setExtras({ reply: extras.reply, file: { name: file.name, base64: reader.result.split(';base64,')[1] ?? '' } });
    input.focus();
  };
  reader.onerror = () => showNotice(t('failed'));
  reader.readAsDataURL(file);
}

/** Clears the composer at once, and gives everything back if the sending fails. */
async function deliver(type, details) {
  const before = { text: input.value, extras, place: placeKey() };
  setText('');
  setExtras({});
  const isSent = await say(type, { ...details, replyTo: before.extras.reply?.id });
  if (isSent || input.value !== '' || placeKey() !== before.place) return;
  setExtras(before.extras);
  setText(before.text);
}

function submit() {
  const text = input.value.trim();
  const { edit, file } = extras;
  if (text.length > (file || edit?.document ? MAX_CAPTION : MAX_TEXT)) showNotice(t('too-long'));
  else if (file) deliver('attach', { text, ...file });
  else if (text === '') input.focus();
  else if (edit) deliver('edit', { text, message: edit.id });
  else if (inlineQueryIn(input.value) !== undefined) pickSuggestion();
  else deliver('send', { text });
}

function editLatest() {
  const latest = messagesIn(state.conversation).findLast((message) => isMine(message) && !message.via);
  if (latest) startEdit(latest);
}

/** Returns whether the key was used. */
function onKey(event) {
  const { key, shiftKey, isComposing } = event;
  if (isComposing) return false;
  if (steerSuggestions(event)) return true;
  if (key === 'Enter' && !shiftKey && hasKeyboard()) submit();
  else if (key === 'Escape') setExtras({});
  else if (key === 'ArrowUp' && input.value === '' && !extras.file) editLatest();
  else return false;
  return true;
}

/** When the bot asks this person a question, their next message is the reply. */
function obeyForcedReply(message) {
  if (!message?.asksForReply || message.conversation !== state.conversation.id || extras.edit) return;
  if (!isGroup() || !message.replyTo || isMine(message.replyTo)) setExtras({ ...extras, reply: message });
}

function onPlace() {
  setExtras({});
  setText(drafts[placeKey()] ?? '');
  obeyForcedReply(messagesIn(state.conversation).at(-1));
  if (hasKeyboard()) input.focus();
}

function listenForFiles() {
  const picker = byId('file');
  byId('attach').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    attach(picker.files[0]);
    picker.value = '';
  });
  const withFiles = (use) => (event) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    use?.(event.dataTransfer.files[0]);
  };
  addEventListener('dragover', withFiles());
  addEventListener('drop', withFiles(attach));
}

export function startComposer() {
  on('place', onPlace);
  on('shown', ({ message, isNew }) => isNew && obeyForcedReply(message));
  input.addEventListener('input', onTyped);
  input.addEventListener('keydown', (event) => onKey(event) && event.preventDefault());
  byId('composer').addEventListener('submit', (event) => {
    event.preventDefault();
    submit();
  });
  // Sending must not take the focus, or a phone would put its keyboard away.
  byId('send').addEventListener('mousedown', (event) => event.preventDefault());
  byId('menu').addEventListener('click', () => {
    offerFor(isSuggesting() ? '' : '/');
    if (hasKeyboard()) input.focus();
  });
  byId('scroller').addEventListener('pointerdown', () => offerFor(''));
  listenForFiles();
}
