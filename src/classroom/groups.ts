import type { Transaction } from '../store/transaction.js';
import { scheduleNews } from './jobs.js';
import { without } from './people.js';
import { type Course, courses, type GroupAddress, groupCourses, type Reader, saveCourse, seatOf } from './records.js';

/** The courses bound to a chat: those of this topic first, and among them the latest. */
export async function coursesIn(reader: Reader, { chatId, topicId }: GroupAddress): Promise<Course[]> {
  const ids = (await reader.get(groupCourses.at(chatId))) ?? [];
  const bound = (await reader.getMany(ids.map((id) => courses.at(id)))).filter((course) => course !== undefined);
  const isElsewhere = ({ group }: Course): number => Number(group?.topicId !== topicId);
  return bound.sort((a, b) => isElsewhere(a) - isElsewhere(b));
}

export async function unbindGroup(transaction: Transaction, course: Course): Promise<Course> {
  if (course.group === undefined) return course;
  const key = groupCourses.at(course.group.chatId);
  const others = without((await transaction.get(key)) ?? [], course.id);
  if (others.length > 0) transaction.put(key, others);
  else transaction.delete(key);
  return saveCourse(transaction, { ...course, group: undefined });
}

export async function bindGroup(transaction: Transaction, course: Course, address: GroupAddress): Promise<Course> {
  await unbindGroup(transaction, course);
  const { chatId, topicId } = address;
  transaction.put(groupCourses.at(chatId), [course.id, ...((await transaction.get(groupCourses.at(chatId))) ?? [])]);
  return saveCourse(transaction, { ...course, group: { chatId, topicId } });
}

export async function moveGroup(transaction: Transaction, from: number, to: number): Promise<void> {
  for (const course of (await coursesIn(transaction, { chatId: from })).reverse()) {
    await bindGroup(transaction, course, { chatId: to });
  }
}

/** The bot can no longer write in a group: its courses go on without it, and their teachers are told. */
export async function loseGroup(transaction: Transaction, chatId: number, now: number): Promise<void> {
  for (const course of await coursesIn(transaction, { chatId })) {
    await unbindGroup(transaction, course);
    for (const teacher of course.teachers) {
      scheduleNews(transaction, { courseId: course.id, seat: seatOf(course.id, teacher), event: 'group-lost' }, now);
    }
  }
}
