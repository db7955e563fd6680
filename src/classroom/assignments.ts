import { LIMITS } from '../limits.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { deadlineAfter, reminderTime } from './calendar.js';
import { type AboutAssignment, deadlineJob, scheduleRound, summaryJob } from './jobs.js';
import { without } from './people.js';
import { assignmentKey, type Course, courses, type Source, saveCourse, seatOf } from './records.js';

const LOOK_AGAIN_MS = 1000;

export const hasRoom = ({ open }: Course): boolean => open.length < LIMITS.openProblems;

/** Gives a problem to a course, and sets going all that follows: the push, the reminder and the deadline. */
export function assign(transaction: Transaction, course: Course, source: Source, givenAt: number): Course {
  const { id: courseId, hoursToAnswer, timeZone, attempts } = course;
  const number = course.lastNumber + 1;
  const deadline = deadlineAfter(givenAt, hoursToAnswer, timeZone);
  transaction.put(assignmentKey(courseId, number), { number, source, givenAt, deadline, attempts });
  scheduleRound(transaction, { courseId, number, purpose: 'problem', at: givenAt });
  scheduleRound(transaction, { courseId, number, purpose: 'reminder', at: reminderTime(givenAt, deadline, timeZone) });
  deadlineJob.schedule(transaction, `${courseId}.${number}`, deadline, { courseId, number });
  return saveCourse(transaction, { ...course, lastNumber: number, open: [...course.open, number] });
}

/** Students get the solution, and teachers a summary. */
async function endAssignment(
  transaction: Transaction,
  { courseId, number }: AboutAssignment,
  now: number,
): Promise<void> {
  const course = await transaction.get(courses.at(courseId));
  if (!course?.open.includes(number) || course.isClosed) return;
  saveCourse(transaction, { ...course, open: without(course.open, number) });
  scheduleRound(transaction, { courseId, number, purpose: 'solution', at: now });
  for (const seat of course.teachers.map((teacher) => seatOf(courseId, teacher))) {
    summaryJob.schedule(transaction, `${courseId}.${number}.${seat}`, now, { courseId, number, seat });
  }
}

/** The deadline has come, but the assignment ends only once the answers sent before it have been read. */
export async function meetDeadline(
  store: Store,
  about: AboutAssignment,
  hasRead: (time: number) => Promise<boolean>,
  now: () => number,
): Promise<void> {
  const { courseId, number } = about;
  const assignment = await store.get(assignmentKey(courseId, number));
  const isRead = assignment === undefined || (await hasRead(assignment.deadline));
  await store.transact((transaction) =>
    isRead
      ? endAssignment(transaction, about, now())
      : deadlineJob.schedule(transaction, `${courseId}.${number}`, now() + LOOK_AGAIN_MS, about),
  );
}
