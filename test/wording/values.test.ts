import { expect, test } from 'vitest';
import { understood } from '../support/wording.js';

test.each([
  ["Построить многочлен Эрмита по данным f(1) = 2, f'(1) = 0, f(2) = 3", "/interp f(1) = 2, f'(1) = 0, f(2) = 3"],
  ['Найдите f(4), если f(1) = 2, f(2) = 5', '/interp f(1) = 2, f(2) = 5, f(4) = ?'],
  [
    'Квадратный трёхчлен P(x) таков, что P(1) = 2, P(2) = 5, P(3) = 10. Чему равно P(4)?',
    '/interp P(1) = 2, P(2) = 5, P(3) = 10, P(4) = ?',
  ],
  ['Find the polynomial through (1, 2), (2, 5) and evaluate it at x = 4', '/interp (1, 2) (2, 5) at 4'],
  ['Упростите выражение (x^2-4)/(x+2) и найдите его значение при x = 0,5', '/simplify (x^2-4)/(x+2); x = 0,5'],
  ['Упростите x^2+y и найдите значение при x = 2, y = 5', '/simplify y = 5; x^2+y; x = 2'],
  ['Evaluate 1/x + x at x = 2', '/simplify 1/x + x; x = 2'],
  ['Найдите значение выражения x^2-2x при x = 1 и x = 2', '/simplify x^2-2x; x = 1; x = 2'],
  ['Find the sum of the coefficients in the expansion of (3x-4)^100000', '/horner (3x-4)^100000; 1'],
  ['Чему равна сумма коэффициентов многочлена (x^2-3x+1)^2026 после раскрытия скобок?', '/horner (x^2-3x+1)^2026; 1'],
  [
    'Найдите сумму коэффициентов при нечётных степенях многочлена (x+2)^9',
    '/simplify f(x) = (x+2)^9; (f(1) - f(-1))/2',
  ],
  ['Равны ли многочлены x+1 и x^2+1 как функции над Z_2?', '/simplify x+1; x^2+1 as functions mod 2'],
  ['Do x^3 and x define the same function on Z_5?', '/simplify x^3; x as functions mod 5'],
  ['Найти многочлен степени меньше 5, равный x^7+1 как функция над Z_5', '/simplify x^7+1 as a function mod 5'],
  ['Найдите многочлен, проходящий через точки (1, 2), (2, 5) и имеющий корень в точке 4', 'unread-words'],
])('%s', (statement, meant) => {
  expect(understood(statement)).toEqual([meant]);
});
