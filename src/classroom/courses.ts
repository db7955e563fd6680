import { randomBytes } from 'node:crypto';
import { LIMITS } from '../limits.js';
import type { Transaction } from '../store/transaction.js';
import { stopDaily } from './daily.js';
import { Denied } from './denied.js';
import { unbindGroup } from './groups.js';
import { scheduleRound } from './jobs.js';
import { changePerson, coursesOf, type Profile, register, withFirst, without } from './people.js';
import { banks, type Course, courses, invitations, type Reader, type Settings, saveCourse } from './records.js';

export const DEFAULT_SETTINGS: Omit<Settings, 'timeZone' | 'topics'> = {
  level: 1,
  weekdays: [1, 2, 3, 4, 5, 6, 7],
  hoursToAnswer: 24,
  attempts: 3,
};

const ID_BYTES = 5;
const CODE_BYTES = 8;

/** A course, for one who teaches it. Every action of a teacher starts here. */
export async function taughtCourse(reader: Reader, courseId: string, userId: number): Promise<Course> {
  const course = await reader.get(courses.at(courseId));
  if (!course?.teachers.includes(userId)) throw new Denied('not-teacher');
  return course;
}

/** The same, for an action that a closed course does not allow. */
export async function runningCourse(reader: Reader, courseId: string, userId: number): Promise<Course> {
  const course = await taughtCourse(reader, courseId, userId);
  if (course.isClosed) throw new Denied('closed', { course: course.name });
  return course;
}

export function newCode(transaction: Transaction, courseId: string): string {
  const code = randomBytes(CODE_BYTES).toString('hex');
  transaction.put(invitations.at(code), courseId);
  return code;
}

export async function createCourse(
  transaction: Transaction,
  teacher: Profile,
  opening: Pick<Course, 'name' | 'language' | 'topics'>,
): Promise<Course> {
  const running = (await coursesOf(transaction, teacher.id, 'teaches')).filter(({ isClosed }) => !isClosed);
  if (running.length >= LIMITS.courses) throw new Denied('too-many-courses', { limit: LIMITS.courses });
  const id = randomBytes(ID_BYTES).toString('hex');
  if (await transaction.get(courses.at(id))) return createCourse(transaction, teacher, opening);
  await register(transaction, teacher);
  await changePerson(transaction, teacher.id, ({ teaches }) => ({ teaches: withFirst(teaches, id) }));
  return saveCourse(transaction, {
    ...DEFAULT_SETTINGS,
    ...opening,
    id,
    timeZone: opening.language === 'ru' ? 'Europe/Moscow' : 'UTC',
    joinCode: newCode(transaction, id),
    teachers: [teacher.id],
    turn: 0,
    lastNumber: 0,
    open: [],
  });
}

/** Problems already given keep the rules that they were given with. */
export function changeSettings(transaction: Transaction, course: Course, change: Partial<Settings>): Course {
  const changed = { ...course, ...change };
  if (changed.topics.length === 0) throw new Denied('last-topic');
  if (changed.weekdays.length === 0) throw new Denied('last-weekday');
  return saveCourse(transaction, changed);
}

export function renewJoinCode(transaction: Transaction, course: Course): Course {
  transaction.delete(invitations.at(course.joinCode));
  return saveCourse(transaction, { ...course, joinCode: newCode(transaction, course.id) });
}

/** Ends a course for its students. Its teachers keep the gradebook. */
export async function closeCourse(transaction: Transaction, course: Course, now: number): Promise<Course> {
  const { id, joinCode, teacherCode, teachers } = course;
  for (const code of [joinCode, teacherCode]) if (code) transaction.delete(invitations.at(code));
  transaction.delete(banks.at(id));
  for (const teacher of teachers) {
    await changePerson(transaction, teacher, ({ teaches }) => ({ teaches: [...without(teaches, id), id] }));
  }
  scheduleRound(transaction, { courseId: id, number: 0, purpose: 'farewell', at: now });
  const quiet = await unbindGroup(transaction, stopDaily(transaction, course));
  return saveCourse(transaction, { ...quiet, teacherCode: undefined, isClosed: true });
}
