import type { Transaction } from '../store/transaction.js';
import { assign } from './assignments.js';
import { takeFromBank } from './bank.js';
import { dateOf, localTime, nextOccurrence } from './calendar.js';
import { dailyJob } from './jobs.js';
import { type Course, courses, saveCourse } from './records.js';

/** A push later than this has its time to answer counted from when it really goes out. */
const ON_TIME_MS = 5 * 60_000;

/** The job runs every day, whatever the weekdays: a dated problem of the bank goes out on its date. */
function scheduleAt(transaction: Transaction, course: Course, time: string, nextAt: number): Course {
  dailyJob.schedule(transaction, course.id, nextAt, { courseId: course.id, at: nextAt });
  return saveCourse(transaction, { ...course, daily: { time, nextAt } });
}

export function stopDaily(transaction: Transaction, course: Course): Course {
  if (course.daily) dailyJob.cancel(transaction, course.id, course.daily.nextAt);
  return saveCourse(transaction, { ...course, daily: undefined });
}

export function startDaily(transaction: Transaction, course: Course, time: string, now: number): Course {
  return scheduleAt(transaction, stopDaily(transaction, course), time, nextOccurrence(time, course.timeZone, now));
}

/** When the next problem comes by the course's weekdays. */
export function nextDaily({ daily, timeZone, weekdays }: Course): number | undefined {
  return daily && nextOccurrence(daily.time, timeZone, daily.nextAt - 1, ({ weekday }) => weekdays.includes(weekday));
}

/** Gives the problem that was due at `at`. However many days the bot was down, one push makes up for them. */
export async function giveDaily(transaction: Transaction, courseId: string, at: number, now: number): Promise<void> {
  let course = await transaction.get(courses.at(courseId));
  if (course?.daily?.nextAt !== at) return;
  const { daily, timeZone, weekdays, topics, level, turn } = course;
  const givenAt = now - at < ON_TIME_MS ? at : now;
  const isDue = (nextDaily(course) as number) <= now || weekdays.includes(localTime(at, timeZone).weekday);

  const entries = await takeFromBank(transaction, courseId, dateOf(givenAt, timeZone), isDue);
  for (const { topic, message } of entries) course = assign(transaction, course, { topic, message }, givenAt);
  if (isDue && entries.length === 0) {
    course = assign(
      transaction,
      { ...course, turn: turn + 1 },
      { topic: topics[turn % topics.length], level },
      givenAt,
    );
  }
  // When clocks go back, the same time can come twice in a day.
  const next = nextOccurrence(daily.time, timeZone, now, (day) => day.toISODate() !== dateOf(at, timeZone));
  scheduleAt(transaction, course, daily.time, next);
}
