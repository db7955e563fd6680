import type { Backend } from './backend.js';

const PAGE_OF_KEYS = 1000;

/** The lasting keys in a range, by default all, in order and a page at a time. No page is empty. */
export async function* keyPages(backend: Backend, from = ' ', to = '\x7f'): AsyncGenerator<string[]> {
  for (let start = from; ; ) {
    const keys = await backend.keys(start, to, PAGE_OF_KEYS);
    if (keys.length > 0) yield keys;
    if (keys.length < PAGE_OF_KEYS) return;
    // A space sorts before every character of a key.
    start = `${keys[keys.length - 1]} `;
  }
}
