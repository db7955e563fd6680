export const byId = (id) => document.getElementById(id);

const isPresent = (value) => value !== undefined && value !== null && value !== false;

/** Makes an element. Strings become text nodes, never markup; `onclick` and the like are listeners. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (isPresent(value)) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(isPresent));
  return node;
}

export const button = (attributes, ...children) => element('button', { type: 'button', ...attributes }, ...children);

/** A piece of running text that acts as a button: a real one could not break across lines. */
export function pressable(tag, attributes, act, ...children) {
  const onclick = (event) => act(event.currentTarget);
  const onkeydown = (event) => {
    if (event.target !== event.currentTarget || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    onclick(event);
  };
  return element(tag, { role: 'button', tabindex: 0, onclick, onkeydown, ...attributes }, ...children);
}

/** Redraws part of the page; the focus passes to the new element with the same `data-key`. */
export function keepingFocus(container, redraw) {
  const key = container.contains(document.activeElement) && document.activeElement.dataset.key;
  redraw();
  if (key) container.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** On a touch screen Enter makes a new line, and focus would raise the keyboard unasked. */
export const hasKeyboard = () => matchMedia('(hover: hover)').matches || navigator.maxTouchPoints === 0;
