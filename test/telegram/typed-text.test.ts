import { expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { asSentFromApp } from '../../src/app/playground/telegram/entities.js';
import { repliedTo, typedText } from '../../src/telegram/typed-text.js';

const bold = (offset, length) => ({ type: 'bold', offset, length });

test.each([
  '/roots x**2+x**3',
  '/roots x ** 2 + x ** 3',
  '/roots (x+1)**(2)+(x-1)**(3)',
  '/roots x**4 + x**3 + x**2',
  '/div x**3-1; x**2-1',
  '/gcd х**4-1 и х**2-1',
  '/simplify x**-1 + x**-2',
  '/mod 2**100 + 3**100; 7',
  '/sum 1/k**2 - 1/(k+1)**2',
  '/check\n(x+1)**2 = x**2+2x+1\nx**2 * x**3 = x^5',
  '/check 👍 x**2 = x**2',
  '/simplify sqrt(2)**2 + pi**2',
  'x**2+x**3',
  'div x**3; x**2',
])('powers that became bold are restored in %j', (typed) => {
  const sent = asSentFromApp(typed);
  expect(sent.text).not.toBe(typed);
  expect(typedText(sent)).toBe(typed);
});

test.each([
  '/roots **x^2-1**',
  '/roots **x^2** - 1',
  '/div **x^2-1**; **x-1**',
  '/roots x^2 + **2x** + 1',
  '/roots x^2 + 2**x** + 1',
  '/factor **x^2+1** mod 5',
  '/factor x^2+1 mod **5**',
  '/gcd 12 и **18** и 30',
  '/check\n**x = 2**\n2x = 4',
  '/check Ответ **x = 2** верный',
  '**/roots** x^2-1',
])('deliberate bold is left alone in %j', (typed) => {
  expect(typedText(asSentFromApp(typed))).toBe(typed.replaceAll('**', ''));
});

test('bold that Telegram cut around a "command" is one span, in a caption too', () => {
  const entities = [bold(1, 7), { type: 'bot_command', offset: 8, length: 2 }, bold(8, 2), bold(10, 2)];
  expect(typedText({ caption: 'x2+(x+1)/2+x3', caption_entities: entities })).toBe('x**2+(x+1)/2+x**3');
});

test('a product that became a link is restored, and a real link is not', () => {
  const linked = (url) =>
    typedText({ text: '/roots x+1', entities: [{ type: 'text_link', offset: 7, length: 3, url }] });
  expect(linked('http://x-2/')).toBe('/roots [x+1](x-2)');
  expect(linked('x%5E2-2')).toBe('/roots [x+1](x^2-2)');
  expect(linked('https://example.com/')).toBe('/roots x+1');
});

test.each([
  ['/simplify 😔x+1)', '/simplify 3(x+1)'],
  ['/simplify x — 1', '/simplify x - 1'],
  ['/simplify [x+1](x-2)', '/simplify (x+1)(x-2)'],
])('what an app replaces while one types is read back in %s', (damaged, typed) => {
  expect(solveMessage(damaged, 'en').data).toEqual(solveMessage(typed, 'en').data);
});

test('the message that opened a topic is not one that was replied to', () => {
  expect(repliedTo({ reply_to_message: { forum_topic_created: { name: 'Homework' } } })).toBeUndefined();
  expect(repliedTo({ reply_to_message: { text: 'x' } })).toEqual({ text: 'x' });
});
