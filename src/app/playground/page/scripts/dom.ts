export type Tag = keyof HTMLElementTagNameMap;
type Attributes = Readonly<Record<string, string | number | undefined | EventListener>>;
export type Child = Node | string | false | undefined;
type Children = (Child | Child[])[];

/** An element that the page cannot be without. */
export function select<Kind extends Element>(selector: string, kind: new () => Kind): Kind {
  const node = document.querySelector(selector);
  if (!(node instanceof kind)) throw new Error(`No ${kind.name} at ${selector}`);
  return node;
}

export const byId = (id: string): HTMLElement => select(`#${id}`, HTMLElement);

export const isPresent = <Value>(value: Value | false | undefined): value is Value =>
  value !== undefined && value !== false;

/** Makes an element. Strings become text nodes, never markup; `onclick` and the like are listeners. */
export function element(tag: Tag, attributes: Attributes = {}, ...children: Children): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name.slice(2), value);
    else if (value !== undefined) node.setAttribute(name, String(value));
  }
  node.append(...children.flat().filter(isPresent));
  return node;
}

export const button = (attributes: Attributes, ...children: Children): HTMLElement =>
  element('button', { type: 'button', ...attributes }, ...children);

/** A piece of running text that acts as a button: a real one could not break across lines. */
export function pressable(
  tag: Tag,
  attributes: Attributes,
  act: (node: HTMLElement) => void,
  ...children: Children
): HTMLElement {
  const node = element(tag, { role: 'button', tabindex: 0, onclick: () => act(node), ...attributes }, ...children);
  node.addEventListener('keydown', (event) => {
    if (event.target !== node || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    act(node);
  });
  return node;
}

/** Redraws part of the page; the focus passes to the new element with the same `data-key`. */
export function keepingFocus(container: HTMLElement, redraw: () => void): void {
  const key = container.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  redraw();
  if (key) container.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** On a touch screen Enter makes a new line, and focus would raise the keyboard unasked. */
export const hasKeyboard = (): boolean => matchMedia('(hover: hover)').matches || navigator.maxTouchPoints === 0;
