import { byId, element } from './dom.js';

export interface Suggestion {
  readonly title?: string;
  readonly detail?: string;
  readonly image?: string;
  readonly pick?: () => void;
}

const [list, input] = ['suggestions', 'input'].map(byId);
let options: readonly Suggestion[] = [];
let active = -1;

function activate(index: number): void {
  active = index;
  for (const [k, node] of [...list.children].entries()) node.setAttribute('aria-selected', String(k === index));
  const node = list.children[index];
  if (node) input.setAttribute('aria-activedescendant', node.id);
  else input.removeAttribute('aria-activedescendant');
  node?.scrollIntoView({ block: 'nearest' });
}

/** Shows a list above the input. */
export function suggest(offered: readonly Suggestion[]): void {
  options = offered;
  const draw = ({ title, detail, image, pick }: Suggestion, k: number): HTMLElement =>
    element(
      'div',
      { id: `suggestion-${k}`, role: 'option', onclick: () => pick?.() },
      image && element('img', { src: image, alt: '' }),
      title && element('b', {}, title),
      element('span', {}, detail),
    );
  list.replaceChildren(...options.map(draw));
  list.hidden = options.length === 0;
  list.scrollTop = 0;
  activate(-1);
}

export const isSuggesting = (): boolean => options.length > 0;

/** Arrows move, Tab takes the marked option or the first, Enter a marked one. Returns whether the key was used. */
export function steerSuggestions({ key, shiftKey }: KeyboardEvent): boolean {
  if (!isSuggesting() || shiftKey) return false;
  if (key === 'ArrowDown') activate((active + 1) % options.length);
  else if (key === 'ArrowUp') activate((active > 0 ? active : options.length) - 1);
  else if (key === 'Escape') suggest([]);
  else if (key === 'Tab' || (key === 'Enter' && active >= 0)) return pickSuggestion();
  else return false;
  return true;
}

export function pickSuggestion(): boolean {
  const pick = options[Math.max(active, 0)]?.pick;
  pick?.();
  return pick !== undefined;
}

// A press on the list must leave the caret in the input.
list.addEventListener('mousedown', (event) => event.preventDefault());
