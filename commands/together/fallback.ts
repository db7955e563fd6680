import { html, MAX_CAPTION, MAX_TEXT, paragraphs, shortened } from '../chat/html.js';
import type { Picture, Post } from '../chat/post.js';

/** A post with a picture, whose lines come as text in a chat that allows no pictures. */
export function withTextInstead(post: Post, picture: Picture, lines: () => Promise<string>): Post {
  const instead = async (): Promise<Post> => ({
    text: paragraphs(post.text, html`<pre>${shortened(await lines(), MAX_TEXT - MAX_CAPTION - 2)}</pre>`),
  });
  return { ...post, picture: { ...picture, instead } };
}
