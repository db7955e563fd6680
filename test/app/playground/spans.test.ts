import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asTyped, spansOf } from '../../../src/app/playground/page/scripts/spans.js';
import { asSentFromApp, parseMarkup } from '../../../src/app/playground/telegram/entities.js';

const outline = (spans) =>
  spans.map((span) => (typeof span === 'string' ? span : `[${span.entity.type} ${outline(span.children)}]`)).join('');

function outlineOf(markup) {
  const { text, entities } = parseMarkup(markup, 'HTML');
  return outline(spansOf(text, entities));
}

test('entities nest, and are counted in UTF-16 units', () => {
  expect(outlineOf('😀 <b>send <i>a</i> /div</b> <code>x</code>')).toBe(
    '😀 [bold send [italic a] [bot_command /div]] [code x]',
  );
});

test('a bare address is a link without the full stop after it, but not in code', () => {
  expect(outlineOf('See t.me/polybot?start=a-1. <code>t.me/polybot</code>')).toBe(
    'See [text_link t.me/polybot?start=a-1]. [code t.me/polybot]',
  );
});

test('no text is lost or repeated, however entities overlap', () => {
  const flatten = (spans) => spans.map((span) => (typeof span === 'string' ? span : flatten(span.children))).join('');
  const entity = fc.record({ type: fc.constant('bold'), offset: fc.nat(20), length: fc.nat(20) });
  fc.assert(
    fc.property(fc.string({ maxLength: 20 }), fc.array(entity), (text, entities) => {
      expect(flatten(spansOf(text, entities))).toBe(text);
    }),
  );
});

test('a message comes back for editing with the stars that the app took for bold', () => {
  const typed = '/roots x**4+x**3+x**2+x**1-4';
  expect(asSentFromApp(typed).text).not.toBe(typed);
  expect(asTyped(asSentFromApp(typed))).toBe(typed);
});
