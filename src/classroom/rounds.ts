import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { lapse } from './attempts.js';
import { changeDesk, isSameProblem } from './desk.js';
import { groupPostJob, letterJob, type Round, scheduleNews, scheduleRound } from './jobs.js';
import { detach } from './membership.js';
import type { Posed } from './practice.js';
import {
  type Assignment,
  assignmentKey,
  type Course,
  courses,
  desks,
  type Letter,
  type Sheet,
  type Source,
  type Student,
  sheetKey,
  students,
} from './records.js';
import { finalScore } from './scoring.js';

/** Students in one transaction. */
const BATCH = 40;

/** Makes a problem from a source for each seed. */
export type Dealer = (source: Source, seeds: readonly string[]) => Promise<readonly Posed[]>;

/** Whether there is still a reason to send this letter about this sheet. */
export function isWanted(letter: Letter, sheet: Sheet, now: number): boolean {
  if (sheet.sent?.includes(letter)) return false;
  return letter === 'solution' || (sheet.score === undefined && now < (sheet.deadline as number));
}

async function seatsOf(store: Store, { courseId, after, only }: Round): Promise<string[]> {
  if (only !== undefined) return [only];
  const { path } = students.at(courseId);
  const from = after === undefined ? `${path}/` : `${students.at(courseId, after).path} `;
  return (await store.backend.keys(from, `${path}0`, BATCH)).map((key) => key.slice(path.length + 1));
}

function blankSheet({ number, deadline, attempts }: Assignment, posed: Posed): Sheet {
  return { ...posed, number, deadline, allowedAttempts: attempts, attempts: [], hints: 0 };
}

async function putOnDesk(
  transaction: Transaction,
  courseId: string,
  student: Student,
  sheet: Sheet,
  since: number,
): Promise<void> {
  const { number, deadline } = sheet;
  const problem = { courseId, number, deadline: deadline as number, since };
  transaction.put(sheetKey(courseId, student.seat, number), sheet);
  await changeDesk(transaction, student.userId, ({ open }) => ({
    open: [...open.filter((other) => !isSameProblem(other, problem)), problem],
  }));
}

/** A problem that the closing cut short is not held against the student. */
async function seeOff(
  transaction: Transaction,
  { id, open }: Course,
  { seat, userId }: Student,
  at: number,
): Promise<void> {
  for (const key of open.map((number) => sheetKey(id, seat, number))) {
    const sheet = await transaction.get(key);
    if (sheet && finalScore(sheet, at) === undefined) transaction.delete(key);
  }
  await detach(transaction, id, userId);
  scheduleNews(transaction, { courseId: id, seat, event: 'closed' }, at);
}

async function visit(
  transaction: Transaction,
  { courseId, number, at }: Round,
  purpose: Letter,
  student: Student,
  blank: Sheet | undefined,
  now: number,
): Promise<void> {
  const { seat, userId } = student;
  const sheet = (await transaction.get(sheetKey(courseId, seat, number))) ?? blank;
  if (sheet === undefined) return;
  if (sheet.score === undefined && blank) await putOnDesk(transaction, courseId, student, sheet, now);
  if (sheet.score === undefined && purpose === 'solution') {
    await lapse(transaction, userId, { ref: { courseId, number }, sheet }, now);
  }
  if (!isWanted(purpose, sheet, now)) return;
  const id = [courseId, number, purpose, seat].join('.');
  letterJob.schedule(transaction, id, at, { courseId, number, seat, letter: purpose });
}

/** Deals with one batch of students, and schedules the next. To run it again changes nothing. */
export async function runRound(store: Store, round: Round, deal: Dealer, now: number): Promise<void> {
  const { courseId, number, purpose, at, only } = round;
  const seats = await seatsOf(store, round);
  let blanks: Sheet[] = [];
  if (purpose === 'problem') {
    const assignment = await store.get(assignmentKey(courseId, number));
    if (assignment === undefined || now >= assignment.deadline) return;
    const seeds = seats.map((seat) => `${courseId} ${number} ${seat}`);
    blanks = (await deal(assignment.source, seeds)).map((posed) => blankSheet(assignment, posed));
  }
  await store.transact(async (transaction) => {
    const course = await transaction.get(courses.at(courseId));
    if (course === undefined || (course.isClosed && purpose !== 'farewell')) return;
    const batch = await transaction.getMany(seats.map((seat) => students.at(courseId, seat)));
    // Read in one trip what the visits need.
    await transaction.getMany<unknown>(
      batch.flatMap((student) => (student ? [sheetKey(courseId, student.seat, number), desks.at(student.userId)] : [])),
    );
    for (const [k, student] of batch.entries()) {
      if (student?.status !== 'active') continue;
      if (purpose === 'farewell') await seeOff(transaction, course, student, at);
      else await visit(transaction, round, purpose, student, blanks[k], now);
    }
    if (seats.length === BATCH) scheduleRound(transaction, { ...round, after: seats.at(-1) });
    else if (purpose === 'problem' && only === undefined && course.group) {
      groupPostJob.schedule(transaction, `${courseId}.${number}`, at - 1, { courseId, number });
    }
  });
}
