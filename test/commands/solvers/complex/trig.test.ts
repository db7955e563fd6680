import { expect, test } from 'vitest';
import { judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';

test.each([
  ['cos(3x)', '4*cos(x)^3 - 3*cos(x)'],
  ['sin5х', '16*sin(x)^5 - 20*sin(x)^3 + 5*sin(x)'],
  ['\\sin 2\\alpha', '2*cos(alpha)*sin(alpha)'],
  ['sin(-3x)', '4*sin(x)^3 - 3*sin(x)'],
  ['cos(-x)', 'cos(x)'],
  ['tg 2x', '2*tan(x)/(1 - tan(x)^2)'],
])('%s is %s', (typed, value) => {
  expect(answerTo(`/trig ${typed}`)).toEqual({ value });
});

test.each(['cos', 'sin', 'tan'])('every multiple of %s has the right value at an angle', (name) => {
  const x = 1.3;
  for (let n = 1; n <= 20; n++) {
    const formula = answerTo(`/trig ${name}(${n}x)`)
      .value.replaceAll('^', '**')
      .replaceAll(/cos|sin|tan/g, 'Math.$&');
    expect(new Function('x', `return 0 + ${formula.replace(/^-/, '0 - ')}`)(x)).toBeCloseTo(Math[name](n * x), 5);
  }
});

test('the steps go from de Moivre’s formula to one function', () => {
  expect(pageOf('/trig cos 3x')).toMatch(
    /\(cos\(x\) \+ i sin\(x\)\)\^3.*cos\(x\)\^3 - 3cos\(x\)sin\(x\)\^2.*1 - cos\(x\)\^2/s,
  );
});

test.each([
  ['cos(x/2)', 'trig-angle'],
  ['cos(x+y)', 'trig-angle'],
  ['cos 60°', 'trig-angle'],
  ['cos^3 x', 'trig-function'],
  ['cos 31x', 'trig-multiple'],
])('%s is refused', (typed, reason) => {
  expect(refusalOf(`/trig ${typed}`).reason).toBe(reason);
});

test.each([
  ['4cos³x − 3cosx', 'right'],
  ['cos^3(x) - 3 cos x sin^2 x', 'right'],
  ['cos 2x cos x - sin 2x sin x', 'unfinished'],
  ['cos 3x', 'unfinished'],
  ['4cos^3 x + 3cos x', 'wrong'],
])('%s for cos 3x is %s', (answer, verdict) => {
  expect(judgeAnswer('/trig cos 3x', answer, 'en').verdict).toBe(verdict);
});

test('with no task an identity is right, and another equality may be an equation', () => {
  expect(answerTo('/check sin 2x = 2 sin x cos x').correct).toBe(true);
  expect(refusalOf('/check sin 2x = 2 sin x').reason).toBe('check-unreadable');
});

test.each([
  ['Пользуясь формулой Муавра, выразите sin 3x и cos 3x через sin x и cos x', ['/trig sin 3x', '/trig cos 3x']],
  ['express sin 5x as a polynomial in sin x', ['/trig sin 5x']],
  ['expand cos(5x)', ['/trig cos(5x)']],
  ['Выразить cos 4x через sin x', ['outside-course']],
])('%s', (text, messages) => {
  expect(understood(text)).toEqual(messages);
});
