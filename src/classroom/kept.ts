import { digest } from '../store/digest.js';
import { Collection, type Key } from '../store/records.js';
import { REPEAT_WINDOW_MS, type Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { isSameProblem } from './desk.js';
import {
  assignmentKey,
  type Course,
  courses,
  groupCourses,
  type ProblemRef,
  people,
  type Reader,
  type Sheet,
  seatOf,
  sheetKey,
  students,
} from './records.js';
import { isSolved } from './scoring.js';

/** A problem whose solution must not be shown yet. */
export interface Kept extends ProblemRef {
  readonly message: string;
}

/** An assignment that has not ended, and a person's work on it if they have been given it. */
interface Duty extends ProblemRef {
  readonly sheet?: Sheet;
}

/** What outlives `/forget` until the deadlines, so that it neither frees a solution nor brings new attempts. */
const remnantKey = (userId: number): Key<readonly Duty[]> =>
  new Collection<readonly Duty[]>('remnant').at(digest('remnant', userId));

const unended = (course: Course | undefined): ProblemRef[] =>
  course && !course.isClosed ? course.open.map((number) => ({ courseId: course.id, number })) : [];

/** In every course that a person is or was in, since they may come back. A teacher has them only as a student too. */
async function dutiesOf(reader: Reader, userId: number): Promise<Duty[]> {
  const [person, remnants = []] = await Promise.all([reader.get(people.at(userId)), reader.get(remnantKey(userId))]);
  const { attended = [], attends = [], teaches = [] } = person ?? {};
  const ids = [...new Set([...attended, ...remnants.map(({ courseId }) => courseId)])];
  const own = ids.filter((id) => attends.includes(id) || !teaches.includes(id));
  const refs = (await reader.getMany(own.map((id) => courses.at(id)))).flatMap(unended);
  const found = await reader.getMany(
    refs.map(({ courseId, number }) => sheetKey(courseId, seatOf(courseId, userId), number)),
  );
  return refs.flatMap((ref, k) => {
    const remnant = remnants.find((other) => isSameProblem(other, ref));
    return attended.includes(ref.courseId) || remnant ? { ...ref, sheet: found[k] ?? remnant?.sheet } : [];
  });
}

/** Those of these assignments that are one problem for all. */
async function commonAmong(reader: Reader, refs: readonly ProblemRef[]): Promise<Kept[]> {
  const found = await reader.getMany(refs.map(({ courseId, number }) => assignmentKey(courseId, number)));
  return refs.flatMap(({ courseId, number }, k) => {
    const source = found[k]?.source;
    return source && 'message' in source ? { courseId, number, message: source.message } : [];
  });
}

/** The problems that a person could still earn points for. */
export async function keptFrom(reader: Reader, userId: number): Promise<Kept[]> {
  const duties = await dutiesOf(reader, userId);
  const given = duties.flatMap(({ sheet, ...ref }) =>
    sheet && sheet.score === undefined ? { ...ref, message: sheet.message } : [],
  );
  return [
    ...given,
    ...(await commonAmong(
      reader,
      duties.filter(({ sheet }) => !sheet),
    )),
  ];
}

/** The problems that a course's group must not see solved: the common ones, and each variant still being worked on. */
export async function keptInGroup(store: Store, course: Course): Promise<Kept[]> {
  const refs = unended(course);
  const common = await commonAmong(store, refs);
  const varied = refs.filter(({ number }) => !common.some((kept) => kept.number === number));
  const seats = varied.length > 0 ? await store.list(students.at(course.id)) : [];
  const work = await store.getMany(
    varied.flatMap(({ number }) => seats.map(({ value }) => sheetKey(course.id, value.seat, number))),
  );
  const variants = work.flatMap((sheet) =>
    sheet && sheet.score === undefined ? { courseId: course.id, number: sheet.number, message: sheet.message } : [],
  );
  return [...common, ...variants];
}

/** The problems that stand posted in the group of any course that this person does not teach. */
export async function postedInGroups(store: Store, userId: number): Promise<(Kept & { chatId: number })[]> {
  const ids = (await store.list(groupCourses.at())).flatMap(({ value }) => value);
  const bound = (await store.getMany(ids.map((id) => courses.at(id)))).filter(
    (course) => !course?.teachers.includes(userId),
  );
  const chats = new Map(bound.map((course) => [course?.id, course?.group?.chatId as number]));
  const common = await commonAmong(store, bound.flatMap(unended));
  return common.map((kept) => ({ ...kept, chatId: chats.get(kept.courseId) as number }));
}

/** Call it before a person is erased. It keeps no name, no id and no points. */
export async function leaveRemnant(transaction: Transaction, userId: number, now: number): Promise<void> {
  const duties = (await dutiesOf(transaction, userId)).filter(({ sheet }) => !sheet || !isSolved(sheet));
  const given = await transaction.getMany(duties.map(({ courseId, number }) => assignmentKey(courseId, number)));
  const lifetimeMs = Math.max(now, ...given.map((assignment) => assignment?.deadline ?? 0)) - now + REPEAT_WINDOW_MS;
  const remnants = duties.map(({ sheet, ...ref }) => ({ ...ref, sheet: sheet && { ...sheet, sent: undefined } }));
  if (remnants.length > 0) transaction.put({ ...remnantKey(userId), lifetimeMs }, remnants);
  else transaction.delete(remnantKey(userId));
}

export const hasRemnant = async (reader: Reader, userId: number): Promise<boolean> =>
  (await reader.get(remnantKey(userId))) !== undefined;

/** One who comes back after `/forget` finds the attempts at open problems as they left them. */
export async function restoreRemnant(transaction: Transaction, course: Course, userId: number): Promise<void> {
  for (const { courseId, number, sheet } of (await transaction.get(remnantKey(userId))) ?? []) {
    const key = sheetKey(courseId, seatOf(courseId, userId), number);
    if (sheet && courseId === course.id && course.open.includes(number) && !(await transaction.get(key)))
      transaction.put(key, sheet);
  }
}
