import type { Author, ConversationView } from '../../protocol.js';
import { button, element } from './dom.js';

const SVG = 'http://www.w3.org/2000/svg';
const PERSON_COLOURS = 6;

const DRAWINGS = {
  clip: 'M16 7v9a4 4 0 0 1-8 0V6a2.7 2.7 0 0 1 5.4 0v9.5a1.4 1.4 0 0 1-2.8 0V8',
  close: 'M6 6l12 12M18 6L6 18',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  edit: 'M5 19l1-4L16 5l3 3L9 18zM14 7l3 3',
  link: 'M8 16l8-8M9 8h7v7',
  list: 'M4 7h16M4 12h16M4 17h16',
  reply: 'M10 6l-6 5 6 5M4 11h9a7 7 0 0 1 7 7',
  send: 'M12 19V5M6 11l6-6 6 6',
  slash: 'M7 4h10a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3zM14 8l-4 8',
  zoom: 'M4 10a6 6 0 1 0 12 0 6 6 0 1 0-12 0M15 15l5 5M10 8v4M8 10h4',
};

export type IconName = keyof typeof DRAWINGS;

export function icon(name: IconName): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS(SVG, tag));
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', DRAWINGS[name]);
  svg.append(path);
  return svg;
}

export const iconButton = (name: IconName, label: string, onclick: () => void): HTMLElement =>
  button({ class: 'round', title: label, 'aria-label': label, onclick }, icon(name));

export const colourOf = ({ id, isBot }: Author): string => (isBot ? 'colour-bot' : `colour-${id % PERSON_COLOURS}`);

const initials = (text: string, colour: string): HTMLElement =>
  element('span', { class: `avatar ${colour}`, 'aria-hidden': 'true' }, text);

const botAvatar = (): HTMLElement => element('img', { class: 'avatar', src: 'icon.svg', alt: '' });

export const avatarOf = (person: Author): HTMLElement =>
  person.isBot ? botAvatar() : initials(person.name.replace(/(\S)\S*\s*/g, '$1'), colourOf(person));

export const chatAvatar = ({ kind }: ConversationView): HTMLElement =>
  kind === 'bot' ? botAvatar() : initials('#', `colour-${kind}`);
