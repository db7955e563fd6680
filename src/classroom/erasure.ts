import type { Store } from '../store/store.js';
import { closeCourse } from './courses.js';
import { leaveRemnant } from './kept.js';
import { dropTeacher } from './membership.js';
import { coursesOf } from './people.js';
import { type Course, desks, people, seatOf, sheets, students } from './records.js';

/** Whether the course closes if its teacher goes. */
export const hasSoleTeacher = ({ teachers, isClosed }: Course): boolean => teachers.length === 1 && !isClosed;

/** Erases a person, their results included. A course that they taught alone is closed. */
export function erasePerson(store: Store, userId: number, now: number): Promise<void> {
  return store.transact(async (transaction) => {
    // Whatever gives them a new sheet changes the desk, and so makes this start again.
    await transaction.get(desks.at(userId));
    for (const course of await coursesOf(transaction, userId, 'teaches')) {
      await dropTeacher(
        transaction,
        hasSoleTeacher(course) ? await closeCourse(transaction, course, now) : course,
        userId,
      );
    }
    await leaveRemnant(transaction, userId, now);
    for (const courseId of (await transaction.get(people.at(userId)))?.attended ?? []) {
      const seat = seatOf(courseId, userId);
      transaction.delete(students.at(courseId, seat));
      for (const { key } of await store.list(sheets.at(courseId, seat))) transaction.delete(key);
    }
    transaction.delete(people.at(userId));
    transaction.delete(desks.at(userId));
  });
}
