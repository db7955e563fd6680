import { LIMITS } from '../limits.js';
import type { Transaction } from '../store/transaction.js';
import { newCode } from './courses.js';
import { Denied } from './denied.js';
import { changeDesk } from './desk.js';
import { scheduleNews, scheduleRound } from './jobs.js';
import { restoreRemnant } from './kept.js';
import { changePerson, type Profile, register, withFirst, without } from './people.js';
import { type Course, courses, invitations, type Student, saveCourse, seatOf, students } from './records.js';

export interface Admission {
  readonly courseId: string;
  readonly as: 'student' | 'returning' | 'teacher';
}

/** One who comes back finds their results, and their used attempts, as they left them. */
async function enrol(transaction: Transaction, course: Course, userId: number, now: number): Promise<void> {
  const { id } = course;
  const seat = seatOf(id, userId);
  const earlier = await transaction.get(students.at(id, seat));
  transaction.put(students.at(id, seat), { seat, userId, points: 0, ...earlier, status: 'active' });
  await changePerson(transaction, userId, ({ attends, attended }) => ({
    attends: withFirst(attends, id),
    attended: withFirst(attended, id),
  }));
  await restoreRemnant(transaction, course, userId);
  for (const number of course.open) {
    scheduleRound(transaction, { courseId: id, number, purpose: 'problem', at: now, only: seat });
  }
}

async function addTeacher(transaction: Transaction, course: Course, userId: number): Promise<void> {
  await changePerson(transaction, userId, ({ teaches }) => ({ teaches: withFirst(teaches, course.id) }));
  // A teacher who tries the link must not use it up.
  if (course.teachers.includes(userId)) return;
  transaction.delete(invitations.at(course.teacherCode as string));
  saveCourse(transaction, { ...course, teachers: [...course.teachers, userId], teacherCode: undefined });
}

/** Follows a student's or a co-teacher's link. Gives nothing for a code that is no course's. */
export async function admit(
  transaction: Transaction,
  profile: Profile,
  code: string,
  now: number,
): Promise<Admission | undefined> {
  const courseId = await transaction.get(invitations.at(code));
  const course = courseId && (await transaction.get(courses.at(courseId)));
  if (!course) return undefined;
  await register(transaction, profile);
  if (code === course.teacherCode) {
    await addTeacher(transaction, course, profile.id);
    return { courseId, as: 'teacher' };
  }
  const known = await transaction.get(students.at(courseId, seatOf(courseId, profile.id)));
  if (known?.status === 'removed') throw new Denied('removed', { course: course.name });
  await enrol(transaction, course, profile.id, now);
  return { courseId, as: known?.status === 'active' ? 'returning' : 'student' };
}

/** Takes a course off a person's list and desk. Their results stay in its gradebook. */
export async function detach(transaction: Transaction, courseId: string, userId: number): Promise<void> {
  await changePerson(transaction, userId, ({ attends }) => ({ attends: without(attends, courseId) }));
  await changeDesk(transaction, userId, ({ open }) => ({ open: open.filter((one) => one.courseId !== courseId) }));
}

export async function changeStudent(
  transaction: Transaction,
  courseId: string,
  seat: string,
  change: Partial<Student>,
): Promise<void> {
  const student = await transaction.get(students.at(courseId, seat));
  if (student?.status !== 'active') throw new Denied('not-student');
  transaction.put(students.at(courseId, seat), { ...student, ...change });
}

export async function leaveCourse(transaction: Transaction, courseId: string, userId: number): Promise<void> {
  await changeStudent(transaction, courseId, seatOf(courseId, userId), { status: 'left' });
  await detach(transaction, courseId, userId);
}

/** A removed student cannot come back by a link, only by `restoreStudent`. */
export async function removeStudent(
  transaction: Transaction,
  { id }: Course,
  seat: string,
  now: number,
): Promise<void> {
  const student = await transaction.get(students.at(id, seat));
  if (student?.status !== 'active') return;
  await changeStudent(transaction, id, seat, { status: 'removed' });
  await detach(transaction, id, student.userId);
  scheduleNews(transaction, { courseId: id, seat, event: 'removed' }, now);
}

export async function restoreStudent(
  transaction: Transaction,
  course: Course,
  seat: string,
  now: number,
): Promise<void> {
  const student = await transaction.get(students.at(course.id, seat));
  if (student?.status !== 'removed') return;
  await enrol(transaction, course, student.userId, now);
  scheduleNews(transaction, { courseId: course.id, seat, event: 'restored' }, now - 2);
}

export function inviteTeacher(transaction: Transaction, course: Course): Course {
  if (course.teacherCode) return course;
  if (course.teachers.length >= LIMITS.teachers) throw new Denied('too-many-teachers', { limit: LIMITS.teachers });
  return saveCourse(transaction, { ...course, teacherCode: newCode(transaction, course.id) });
}

/** A co-teacher's link that they may have seen stops working too. */
export async function dropTeacher(transaction: Transaction, course: Course, userId: number): Promise<Course> {
  await changePerson(transaction, userId, ({ teaches }) => ({ teaches: without(teaches, course.id) }));
  if (course.teacherCode) transaction.delete(invitations.at(course.teacherCode));
  return saveCourse(transaction, { ...course, teachers: without(course.teachers, userId), teacherCode: undefined });
}

/** The head can remove any teacher, and anyone can step down, but a running course keeps one. */
export async function removeTeacher(
  transaction: Transaction,
  course: Course,
  byUserId: number,
  seat: string,
): Promise<Course> {
  const teacher = course.teachers.find((userId) => seatOf(course.id, userId) === seat);
  if (teacher === undefined) return course;
  if (teacher !== byUserId && byUserId !== course.teachers[0]) throw new Denied('not-head');
  if (course.teachers.length === 1 && !course.isClosed) throw new Denied('last-teacher');
  return dropTeacher(transaction, course, teacher);
}
