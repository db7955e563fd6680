import { JobKind } from '../store/jobs.js';
import type { Transaction } from '../store/transaction.js';
import type { Letter } from './records.js';

export interface AboutAssignment {
  readonly courseId: string;
  readonly number: number;
}

/** A pass over a course's students, a batch to a job. */
export interface Round extends AboutAssignment {
  readonly purpose: Letter | 'farewell';
  readonly at: number;
  /** The last seat of the batch before. */
  readonly after?: string;
  /** For a latecomer: the only seat. */
  readonly only?: string;
}

export interface LetterJob extends AboutAssignment {
  readonly seat: string;
  readonly letter: Letter;
}

export interface News {
  readonly courseId: string;
  readonly seat: string;
  readonly event: 'closed' | 'removed' | 'restored' | 'group-lost';
}

export const dailyJob = new JobKind<{ courseId: string; at: number }>('class-daily');
export const deadlineJob = new JobKind<AboutAssignment>('class-deadline');
export const roundJob = new JobKind<Round>('class-round');
export const letterJob = new JobKind<LetterJob>('class-letter');
export const groupPostJob = new JobKind<AboutAssignment>('class-group-post');
export const summaryJob = new JobKind<AboutAssignment & { seat: string }>('class-summary');
export const newsJob = new JobKind<News>('class-news');

/** A round is due just before its letters, so that the next batch is ready by the time they have gone. */
export function scheduleRound(transaction: Transaction, round: Round): void {
  const { courseId, number, purpose, at, after, only } = round;
  roundJob.schedule(transaction, [courseId, number, purpose, after, only].join('.'), at - 1, round);
}

export function scheduleNews(transaction: Transaction, news: News, at: number): void {
  newsJob.schedule(transaction, [news.courseId, news.seat, news.event].join('.'), at, news);
}
