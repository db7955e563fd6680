import type { MessageView } from '../../protocol.js';
import { complete, inlineQueryIn } from './completion.js';
import { byId, element, hasKeyboard, isPresent, select } from './dom.js';
import { type IconName, icon, iconButton } from './icons.js';
import { showNotice } from './overlays.js';
import { type Details, type Saying, say } from './server.js';
import { asTyped } from './spans.js';
import { drafts, isGroup, isMine, messagesIn, on, placeKey, state, t } from './state.js';
import { isSuggesting, pickSuggestion, steerSuggestions } from './suggestions.js';

/** What goes with the text: the message it is a `reply` to and a `file`, or else the message it will `edit`. */
interface Extras {
  readonly reply?: MessageView;
  readonly file?: Pick<Details<'attach'>, 'name' | 'base64'>;
  readonly edit?: MessageView;
}

const MAX_TEXT = 4096;
const MAX_CAPTION = 1024;
const MAX_FILE_BYTES = 20 << 20;

const input = select('#input', HTMLTextAreaElement);

let extras: Extras = {};

function strip(name: IconName, title: string, detail: string, cancel: () => void): HTMLElement {
  const parts = [element('b', {}, title), element('span', {}, detail)];
  return element('div', { class: 'context' }, icon(name), parts, iconButton('close', t('cancel'), cancel));
}

function setExtras(given: Extras): void {
  const endsEdit = extras.edit && !given.edit;
  extras = given;
  if (endsEdit) setText(drafts[placeKey()] ?? '');
  const { reply, edit, file } = extras;
  const without = (name: keyof Extras) => (): void => {
    setExtras({ ...extras, [name]: undefined });
    input.focus();
  };
  const strips = [
    reply && strip('reply', reply.author.name, reply.quote || t('picture'), without('reply')),
    edit && strip('edit', t('editing'), edit.quote, without('edit')),
    file && strip('clip', t('file'), file.name, without('file')),
  ];
  byId('contexts').replaceChildren(...strips.filter(isPresent));
  input.placeholder = t(file ? 'caption' : 'message');
  input.setAttribute('aria-label', input.placeholder);
}

/** A formula that is already typed stays, as the command's argument. */
const setCommand = (name: string): void => startTyping(`/${name} ${input.value.replace(/^\/\S*\s*/, '')}`);

const choose = (result: string): Promise<void> => deliver('choose', { result });

const offerFor = (text: string): Promise<void> => complete(text, { type: startTyping, setCommand, choose });

function onTyped(): void {
  if (!extras.edit) drafts[placeKey()] = input.value;
  input.style.height = 'auto';
  if (input.value !== '') input.style.height = `${input.scrollHeight}px`;
  offerFor(extras.edit ? '' : input.value);
}

function setText(text: string): void {
  input.value = text;
  onTyped();
}

export function startTyping(text: string): void {
  setText(text);
  input.focus();
}

export function startReply(message: MessageView): void {
  setExtras({ file: extras.file, reply: message });
  input.focus();
}

export function startEdit(message: MessageView): void {
  setExtras({ edit: message });
  startTyping(asTyped(message));
}

function attach(file: File | undefined): void {
  if (file === undefined) return;
  if (file.size > MAX_FILE_BYTES) {
    showNotice(t('file-too-big'));
    return;
  }
  const reader = new FileReader();
  reader.onload = () => {
    const [, base64 = ''] = String(reader.result).split(';base64,');
    setExtras({ reply: extras.reply, file: { name: file.name, base64 } });
    input.focus();
  };
  reader.onerror = () => showNotice(t('failed'));
  reader.readAsDataURL(file);
}

/** Clears the composer at once, and gives everything back if the sending fails. */
async function deliver<Type extends Saying>(type: Type, details: Details<Type>): Promise<void> {
  const before = { text: input.value, extras, place: placeKey() };
  setText('');
  setExtras({});
  const placement: Pick<Details<'send'>, 'replyTo'> = { replyTo: before.extras.reply?.id };
  const isSent = await say(type, { ...details, ...placement });
  if (isSent || input.value !== '' || placeKey() !== before.place) return;
  setExtras(before.extras);
  setText(before.text);
}

function submit(): void {
  const text = input.value.trim();
  const { edit, file } = extras;
  if (text.length > (file || edit?.document ? MAX_CAPTION : MAX_TEXT)) showNotice(t('too-long'));
  else if (file) deliver('attach', { text, ...file });
  else if (text === '') input.focus();
  else if (edit) deliver('edit', { text, message: edit.id });
  else if (inlineQueryIn(input.value) !== undefined) pickSuggestion();
  else deliver('send', { text });
}

function editLatest(): void {
  const latest = messagesIn(state.conversation).findLast((message) => isMine(message) && !message.via);
  if (latest) startEdit(latest);
}

/** Returns whether the key was used. */
function onKey(event: KeyboardEvent): boolean {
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
function obeyForcedReply(message: MessageView | undefined): void {
  if (!message?.asksForReply || message.conversation !== state.conversation.id || extras.edit) return;
  if (!isGroup() || !message.replyTo || isMine(message.replyTo)) setExtras({ ...extras, reply: message });
}

function onPlace(): void {
  setExtras({});
  setText(drafts[placeKey()] ?? '');
  obeyForcedReply(messagesIn(state.conversation).at(-1));
  if (hasKeyboard()) input.focus();
}

function listenForFiles(): void {
  const picker = select('#file', HTMLInputElement);
  byId('attach').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    attach(picker.files?.[0]);
    picker.value = '';
  });
  const withFiles =
    (use?: typeof attach) =>
    (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      use?.(event.dataTransfer.files[0]);
    };
  addEventListener('dragover', withFiles());
  addEventListener('drop', withFiles(attach));
}

export function startComposer(): void {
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
