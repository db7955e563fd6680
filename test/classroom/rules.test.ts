import { describe, expect, test } from 'vitest';
import { streakOf } from '../../src/classroom/attempts.js';
import { deadlineAfter, nextOccurrence, reminderTime } from '../../src/classroom/calendar.js';
import { chooseLevel, chooseTopic } from '../../src/classroom/practice.js';
import { leaderboard } from '../../src/classroom/results.js';
import { finalScore, hintCost, worth } from '../../src/classroom/scoring.js';
import { readTimeZone } from '../../src/classroom/time-zones.js';
import { Random } from '../../src/solution/random.js';

const at = Date.parse;
const BERLIN = 'Europe/Berlin';

describe('the calendar', () => {
  test.each([
    ['later today', '09:00', '2027-01-10T07:59Z', '2027-01-10T08:00Z'],
    ['not the present moment', '09:00', '2027-01-10T08:00Z', '2027-01-11T08:00Z'],
    ['clocks go forward', '09:00', '2027-03-27T08:00Z', '2027-03-28T07:00Z'],
    ['clocks go back', '09:00', '2027-10-30T07:00Z', '2027-10-31T08:00Z'],
    ['a time that is skipped', '02:30', '2027-03-27T12:00Z', '2027-03-28T01:30Z'],
    ['a local date ahead of UTC', '00:30', '2027-01-10T23:10Z', '2027-01-10T23:30Z'],
  ])('the next occurrence: %s', (_, time, after, expected) => {
    expect(nextOccurrence(time, BERLIN, at(after))).toBe(at(expected));
  });

  test('a day to answer ends at the same time on the clock; hours are real hours', () => {
    expect(deadlineAfter(at('2027-03-27T09:00+01:00'), 24, BERLIN)).toBe(at('2027-03-28T09:00+02:00'));
    expect(deadlineAfter(at('2027-03-27T22:00+01:00'), 12, BERLIN)).toBe(at('2027-03-28T11:00+02:00'));
  });

  test.each([
    ['2027-01-10T18:00Z', '2027-01-11T18:00Z', '2027-01-11T15:00Z'],
    ['2027-01-10T09:00Z', '2027-01-11T09:00Z', '2027-01-10T20:00Z'],
    ['2027-01-10T09:00Z', '2027-01-10T10:00Z', '2027-01-10T09:45Z'],
    ['2027-01-10T23:00Z', '2027-01-11T00:00Z', '2027-01-10T23:45Z'],
  ])('from %s to %s the reminder is at %s', (start, deadline, expected) => {
    expect(reminderTime(at(start), at(deadline), 'UTC')).toBe(at(expected));
  });

  test.each([
    ['europe/moscow', 'Europe/Moscow'],
    ['Berlin', BERLIN],
    ['Омск', 'Asia/Omsk'],
    ['Asia/Kolkata', 'Asia/Kolkata'],
    ['UTC+5:30', 'UTC+5:30'],
    ['МСК+2', 'UTC+5'],
    ['-4', 'UTC-4'],
    ['UTC+15', undefined],
    ['Mars/Base', undefined],
  ])('the zone %s is %s', (typed, zone) => {
    expect(readTimeZone(typed)).toBe(zone);
  });
});

describe('scores', () => {
  const sheet = (wrong, hints) => ({ attempts: new Array(wrong).fill({ isRight: false }), hints, deadline: 100 });

  test('wrong attempts and hints cost 2 points each, down to 2', () => {
    expect([sheet(0, 0), sheet(1, 0), sheet(1, 2), sheet(2, 3)].map(worth)).toEqual([10, 8, 4, 2]);
    expect([sheet(0, 0), sheet(2, 2), { ...sheet(0, 1), hasAllHints: true }].map(hintCost)).toEqual([2, 0, 0]);
  });

  test('an unsolved problem has no score until its deadline', () => {
    expect([99, 100].map((now) => finalScore(sheet(1, 0), now))).toEqual([undefined, 0]);
  });

  test('equal points share a place, and hidden students take none', () => {
    const students = [{ points: 8 }, { points: 30, isHidden: true }, { points: 10 }, { points: 0 }, { points: 10 }];
    expect(leaderboard(students).map(({ place, points }) => `${place}:${points}`)).toEqual(['1:10', '1:10', '3:8']);
  });

  test('a streak lasts to the end of the next local day', () => {
    const desk = { streak: { days: 4, lastDate: '2027-01-10', timeZone: 'Europe/Moscow' } };
    expect(['2027-01-11T20:59Z', '2027-01-11T21:00Z'].map((time) => streakOf(desk, at(time)))).toEqual([4, 0]);
  });
});

describe('practice', () => {
  const topics = ['div', 'gcd', 'roots', 'factor'];

  test('returns more often to a topic the worse it has gone', () => {
    const desk = { recent: { div: [10, 10], gcd: [0, 0], roots: [6, 6] } };
    const drawn = Array.from({ length: 1000 }, (_, seed) => chooseTopic(desk, topics, topics, new Random(seed)));
    const [div, gcd, roots, factor] = topics.map((topic) => drawn.filter((other) => other === topic).length);
    expect(gcd).toBeGreaterThan(1.4 * roots);
    expect(roots).toBeGreaterThan(1.4 * Math.max(div, factor));
    expect(Math.min(div, factor)).toBeGreaterThan(50);
  });

  test('gets harder with good scores only', () => {
    const levels = [[], [10, 10, 8], new Array(8).fill(10), [10, 10, 10, 0, 0]].map((div) =>
      chooseLevel({ recent: { div } }, 'div', 1),
    );
    expect(levels).toEqual([1, 2, 3, 1]);
  });
});
