import type { Store } from '../store/store.js';
import { type Course, type Person, people, type Sheet, type Student, sheetKey, sheets, students } from './records.js';
import { finalScore, isSolved, share } from './scoring.js';

export interface Member extends Student {
  readonly person: Person;
}

export interface TopicResult {
  readonly topic: string;
  readonly given: number;
  readonly solved: number;
  /** Of the full score, from 0 to 1. */
  readonly share: number;
}

const studentsOf = async (store: Store, courseId: string): Promise<Student[]> =>
  (await store.list(students.at(courseId))).map(({ value }) => value);

export const activeStudents = async (store: Store, courseId: string): Promise<Student[]> =>
  (await studentsOf(store, courseId)).filter(({ status }) => status === 'active');

export async function withNames<T extends Student>(store: Store, list: readonly T[]): Promise<(T & Member)[]> {
  const found = await store.getMany(list.map(({ userId }) => people.at(userId)));
  return list.flatMap((student, k) => (found[k] ? [{ ...student, person: found[k] }] : []));
}

/** Everyone who is or was in the course, by name. */
export async function roster(store: Store, { id, language }: Course): Promise<Member[]> {
  const { compare } = new Intl.Collator(language, { numeric: true });
  return (await withNames(store, await studentsOf(store, id))).sort((a, b) => compare(a.person.name, b.person.name));
}

/** A student's sheets in order; with no seat, the whole course's. */
export async function sheetsOf(store: Store, courseId: string, ...seat: [string] | []): Promise<Sheet[]> {
  return (await store.list(sheets.at(courseId, ...seat))).map(({ value }) => value);
}

/** The present students who were given an assignment, each with their sheet. */
export async function workOn(store: Store, course: Course, number: number): Promise<(Member & { sheet: Sheet })[]> {
  const members = (await roster(store, course)).filter(({ status }) => status === 'active');
  const found = await store.getMany(members.map(({ seat }) => sheetKey(course.id, seat, number)));
  return members.flatMap((member, k) => (found[k] ? [{ ...member, sheet: found[k] }] : []));
}

/** The scores of the problems that are over. */
export const scoresOf = (work: readonly Sheet[], now: number): number[] =>
  work.flatMap((sheet) => finalScore(sheet, now) ?? []);

/** Over the problems that are over, the weakest topic first. */
export function resultsByTopic(work: readonly Sheet[], now: number): TopicResult[] {
  const over = work.filter((sheet) => finalScore(sheet, now) !== undefined);
  return [...new Set(over.map(({ topic }) => topic))]
    .map((topic) => {
      const own = over.filter((sheet) => sheet.topic === topic);
      return { topic, given: own.length, solved: own.filter(isSolved).length, share: share(scoresOf(own, now)) };
    })
    .sort((a, b) => a.share - b.share);
}

/** Each slip with the number of wrong answers that showed it, the commonest first. */
export function commonSlips(work: readonly Sheet[]): { slip: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const { attempts } of work)
    for (const { slip } of attempts) if (slip) counts.set(slip, (counts.get(slip) ?? 0) + 1);
  return [...counts].map(([slip, count]) => ({ slip, count })).sort((a, b) => b.count - a.count);
}

/** Those who have points and have not opted out, best first. Equal points share a place. */
export function leaderboard(list: readonly Student[]): (Student & { place: number })[] {
  const ranked = list.filter(({ isHidden, points }) => !isHidden && points > 0).sort((a, b) => b.points - a.points);
  let place = 0;
  return ranked.map((student, k) => {
    if (student.points !== ranked[k - 1]?.points) place = k + 1;
    return { ...student, place };
  });
}
