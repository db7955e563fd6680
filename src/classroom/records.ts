import type { Language } from '../solution/solution.js';
import type { Level } from '../solution/solver.js';
import { digest } from '../store/digest.js';
import { Collection, type Key, sortable } from '../store/records.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';

// Every later release must open these: add optional fields, and never change the meaning of one.
// Times are milliseconds since 1970; dates are `YYYY-MM-DD` in the course's time zone.

export interface Settings {
  /** Command names, which the daily problem takes in turn. */
  readonly topics: readonly string[];
  readonly level: Level;
  /** 1 is Monday. */
  readonly weekdays: readonly number[];
  readonly hoursToAnswer: number;
  readonly attempts: number;
  readonly timeZone: string;
}

export interface GroupAddress {
  readonly chatId: number;
  readonly topicId?: number;
}

export interface Course extends Settings {
  readonly id: string;
  readonly name: string;
  /** Of the posts in its group. */
  readonly language: Language;
  readonly joinCode: string;
  /** Makes one person a co-teacher. */
  readonly teacherCode?: string;
  /** The first is the head, who alone can remove the others. */
  readonly teachers: readonly number[];
  readonly group?: GroupAddress;
  /** `time` is `HH:MM`. */
  readonly daily?: { readonly time: string; readonly nextAt: number };
  /** How many daily problems have been made from the topics. */
  readonly turn: number;
  readonly lastNumber: number;
  /** The numbers of the assignments that have not been summed up yet. */
  readonly open: readonly number[];
  readonly isClosed?: boolean;
}

/** Lists are of course ids, with the current course first. */
export interface Person {
  readonly id: number;
  readonly name: string;
  readonly username?: string;
  readonly language: Language;
  readonly teaches: readonly string[];
  readonly attends: readonly string[];
  /** Every course that holds results of theirs. */
  readonly attended: readonly string[];
  readonly hasBlockedBot?: boolean;
}

export interface Student {
  readonly seat: string;
  readonly userId: number;
  readonly status: 'active' | 'left' | 'removed';
  readonly points: number;
  /** Kept off the leaderboard. */
  readonly isHidden?: boolean;
}

/** One problem for all, as a whole solver message, or else a variant each. */
export type Source =
  { readonly topic: string; readonly message: string } | { readonly topic: string; readonly level: Level };

export interface Assignment {
  readonly number: number;
  readonly source: Source;
  readonly givenAt: number;
  readonly deadline: number;
  readonly attempts: number;
  readonly isInGroup?: boolean;
}

export interface Attempt {
  readonly isRight: boolean;
  readonly slip?: string;
  /** A yes, a no or one digit, with no witness. */
  readonly isGuess?: boolean;
  /** A digest: enough to know the same answer again. */
  readonly answer: string;
  /** When it was sent. */
  readonly at: number;
}

export type Letter = 'problem' | 'reminder' | 'solution';

/** One person's work on one problem. */
export interface Sheet {
  readonly number: number;
  readonly topic: string;
  /** The whole solver message, so that no later generator changes it. */
  readonly message: string;
  readonly allowedAttempts: number;
  /** Practice has none. */
  readonly deadline?: number;
  readonly attempts: readonly Attempt[];
  /** Whether the last verdict was that the answer is true but unfinished. */
  readonly isUnfinished?: boolean;
  readonly hints: number;
  readonly hasAllHints?: boolean;
  /** Set once the work is over. */
  readonly score?: number;
  readonly sent?: readonly Letter[];
}

/** Names a problem of one person. Practice has an empty `courseId`. */
export interface ProblemRef {
  readonly courseId: string;
  readonly number: number;
}

export interface OpenProblem extends ProblemRef {
  readonly deadline: number;
  /** When it came to the desk. */
  readonly since?: number;
}

/** A message that a button can hand in as an answer. */
export interface Offer {
  /** One for each reading of the message. */
  readonly tokens: readonly string[];
  /** Without it, the answer counts by the time of the press. */
  readonly sentAt?: number;
  readonly offeredAt: number;
  readonly isUsed?: boolean;
}

/** What a person is working on, in all their courses and in practice. */
export interface Desk {
  /** An unsolved problem stays a while past its deadline, for answers that were sent before it. */
  readonly open: readonly OpenProblem[];
  /** Newest first. */
  readonly offers?: readonly Offer[];
  readonly practice?: Sheet;
  /** The problems last shown to them and the messages that showed them, newest first. */
  readonly shown: readonly (ProblemRef & { readonly messageId: number })[];
  /** The latest scores in each topic, oldest first. */
  readonly recent: Readonly<Record<string, readonly number[]>>;
  readonly streak?: { readonly days: number; readonly lastDate: string; readonly timeZone: string };
}

export interface BankEntry {
  readonly topic: string;
  readonly message: string;
  readonly date?: string;
}

export const courses = new Collection<Course>('course');
/** A course's id by a code of its own. */
export const invitations = new Collection<string>('course-code');
/** The ids of the courses bound to a chat. */
export const groupCourses = new Collection<readonly string[]>('course-group');
export const banks = new Collection<readonly BankEntry[]>('bank');
export const people = new Collection<Person>('person');
export const desks = new Collection<Desk>('desk');
/** By course and seat. */
export const students = new Collection<Student>('student');
export const assignments = new Collection<Assignment>('assignment');
export const sheets = new Collection<Sheet>('sheet');

export const assignmentKey = (courseId: string, number: number): Key<Assignment> =>
  assignments.at(courseId, sortable(number));
export const sheetKey = (courseId: string, seat: string, number: number): Key<Sheet> =>
  sheets.at(courseId, seat, sortable(number));

/** Stands for a person in a course's keys, jobs and buttons, which so need no erasing. */
export const seatOf = (courseId: string, userId: number): string => digest('seat', courseId, userId).slice(0, 12);

/** A store or a transaction. */
export type Reader = Pick<Store, 'get' | 'getMany'>;

export function saveCourse(transaction: Transaction, course: Course): Course {
  transaction.put(courses.at(course.id), course);
  return course;
}
