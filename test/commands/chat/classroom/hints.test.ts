import { expect, test } from 'vitest';
import * as routines from '../../../../commands/chat/classroom/routines.js';
import { TOPICS } from '../../../../commands/chat/classroom/wording.js';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import { hintsFrom } from '../../../../src/classroom/hints.js';
import { stepToText } from '../../../../src/solution/text-view.js';

const hintsOn = (message) =>
  hintsFrom(solveMessage(message, 'en'), (value) => judgeAnswer(message, value, 'en').verdict === 'right').map(
    stepToText,
  );

test.each([
  ['/div x^3-2x+5; x-2', /x\^3\/x = x\^2/, /9|x\^2 \+ 2x/],
  ['/gcd x^3+3x^2-5x-4; x^2+5x+4', /Divide/, /(?<!5)x \+ 4/],
  ['/gcd x^5-x^4-3x^3-2x^2+17x-4; x^4+x^3-2x^2-8x', /r1 =/, /x\^2 \+ 3x \+ 4/],
  ['/horner 3x^4+x^3-2x-11; -1', /3 \| +-2/, /-7|-4/],
  ['/diff 4x^3-4x^2+x+1', /term by term/, /12x/],
  ['/minpoly 4+2sqrt(6)', /square/, /x\^2 - 8x - 8/],
  ['/roots x^3-7x+6', /±6/, /x\d =|-3/],
  ['/gcd x^2-y^2; x^3-y^3', /two squares/, /x - y/],
  ["/interp f(0) = 1, f'(0) = 2, f(1) = 6", /a0 \+ a1 \+ a2 = 6/, /a2 = 3/],
])('the hints on %s show the way and not the answer', (message, way, answer) => {
  const hints = hintsOn(message).join('\n');
  expect(hints).toMatch(way);
  expect(hints).not.toMatch(answer);
});

test('the hint on a question with few possible answers is the same whatever the answer', () => {
  const sentences = (message) => routines.hintSentences({ message, language: 'en' });
  expect(sentences('/prime 241')).toEqual(sentences('/prime 247'));
  expect(sentences('/descartes x^3+x+1')).toEqual(sentences('/descartes x^3-x^2+x-1'));
  expect(sentences('/irreducible x^2-2')).toEqual(sentences('/irreducible x^2-4'));
});

test.each(TOPICS)('variants on %s differ, and each has a hint', (topic) => {
  for (const level of [1, 2, 3]) {
    const dealt = routines.deal({ source: { topic, level }, seeds: [...'abcd'], language: 'en' });
    expect(new Set(dealt.map(({ message }) => message)).size).toBe(4);
    for (const { message } of dealt) {
      expect(routines.hintSentences({ message, language: 'ru' }), message).not.toEqual([]);
    }
  }
});
