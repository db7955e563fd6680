import { shortened } from '../../../src/solution/prose.js';
import type { Solution } from '../../../src/solution/solution.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import { html, MAX_CAPTION, MAX_TEXT, paragraphs } from '../../../src/telegram/html.js';
import type { Picture, Post } from '../../../src/telegram/post.js';

/** The task and the lines of a page whose lines carry their own numbers. */
export const linesAsText = ({ problem, steps }: Solution): string =>
  blocksToText([...problem, ...steps.flatMap(({ blocks }) => blocks)]);

/** A post with a picture, whose lines come as text in a chat that allows no pictures. */
export function withTextInstead(post: Post, picture: Picture, lines: () => Promise<string>): Post {
  const instead = async (): Promise<Post> => ({
    text: paragraphs(post.text, html`<pre>${shortened(await lines(), MAX_TEXT - MAX_CAPTION - 2)}</pre>`),
  });
  return { ...post, picture: { ...picture, instead } };
}
