import { expect, test } from 'vitest';
import { asWritten } from '../../../../dist/commands/chat/classroom/as-written.js';
import * as routines from '../../../../dist/commands/chat/classroom/routines.js';
import { readSchedule } from '../../../../dist/commands/chat/classroom/schedule.js';

test.each([
  ['09:00 Europe/Moscow div gcd', '09:00', 'Europe/Moscow', ['div', 'gcd']],
  ['Europe/Moscow 9.30', '09:30', 'Europe/Moscow', undefined],
  ['9 p.m. New York time /roots', '21:00', 'America/New_York', ['roots']],
  ['12am (Berlin)', '00:00', 'Europe/Berlin', undefined],
  ['в 7 вечера по московскому времени нод, корни', '19:00', 'Europe/Moscow', ['gcd', 'roots']],
  ['UTC + 5 0815 gcd', '08:15', 'UTC+5', ['gcd']],
  ['9 gcd and div МСК +2', '09:00', 'UTC+5', ['gcd', 'div']],
  ['18', '18:00', undefined, undefined],
])('the schedule %s', (typed, time, timeZone, topics) => {
  expect(readSchedule(typed)).toEqual({ time, timeZone, topics });
});

test.each([
  ['25:00 Berlin', 'bad-time'],
  ['09:60', 'bad-time'],
  ['13 am', 'bad-time'],
  ['UTC+3', 'bad-time'],
  ['09:00 Mars/Base', 'bad-zone'],
  ['09:00 Berlin algebra', 'unknown-topic'],
  ['09:00 Berlin check', 'no-exercises'],
])('the schedule %s is refused: %s', (typed, reason) => {
  expect(() => readSchedule(typed)).toThrow(reason);
});

test.each([
  ['/div 3*x^2 - 8*x; x - 3', '/div 3x^2 - 8x; x - 3'],
  ['/partfrac 1/((x - 1)^2*(x - 2))', '/partfrac 1/((x - 1)^2(x - 2))'],
  ['/disc 1/2*x^2 + a*x + 1', '/disc 1/2*x^2 + ax + 1'],
  ['/minpoly 2*9^(1/3)', '/minpoly 2*9^(1/3)'],
])('%s is set as %s', (made, shown) => {
  expect(asWritten(made)).toBe(shown);
});

test.each([
  ...['idk', 'ok', 'thx!', 'hmm...', 'what?'].map((word) => ['/gcd x^2-1; x^3-1', word, 'unreadable']),
  ['/gcd x^2-1; x^3-1', 'x', 'wrong'],
  ['/gcd t^2-t; t^2', 't', 'right'],
  ['/prime 91', 'yes', 'wrong'],
  ['/prime 91', 'no', 'right'],
])('to %s the answer “%s” is %s', (task, message, verdict) => {
  expect(routines.markAnswer({ task, message, language: 'en' }).verdict).toBe(verdict);
});

test.each([
  ['/gcd x^2-1; x^3-1', 'f = x^2-1\ng = x^3-1\nНОД(f, g) = x-1', true],
  ['/gcd x^2-1; x^3-1', 'gcd(t^3-1, 2t^2-2) = t+1', true],
  ['/div x^3-2x+5; x-2', 'x^3-2x+5 = (x-2)(x^2+2x+2) + 9', true],
  ['/roots x^4-5x^2+4', 'x^4+4 = 5x^2\nx = 1', true],
  ['/partfrac (x+7)/(x^2-x-2)', '(x+7)/(x^2-x-2) = 3/(x-2) - 2/(x+1)', true],
  ['/div x^3-2x+5; x-2', '(x-2)^2 = x^2-4x+4', false],
])('a working that names no task is known to be about %s: %j, %s', (task, working, isAbout) => {
  expect(routines.findGivenAway({ problems: [task], message: `/check ${working}` }) === 0).toBe(isAbout);
});
