import type { Language } from '../../../../src/solution/solution.js';
import type { Submission } from '../../../../src/solution/solver.js';
import { check } from '../../../solvers/checking/check/check.js';
import { submissionMessage } from '../../../solvers/checking/submission.js';
import type { Member } from '../members.js';

/** The choice of those who see no mistake. Lines are counted from 1. */
export const NO_MISTAKE = 0;

export interface Vote {
  readonly voter: Member;
  readonly choice: number;
}

/** What the checker found, which stays on the server until it is revealed. */
export interface Findings {
  readonly lineCount: number;
  readonly rightChoice: number;
  /** Starts with its mark. */
  readonly verdict: string;
  readonly pageCounts: { readonly hidden: number; readonly revealed: number };
}

export interface Review {
  /** A whole solver command, if the solution names its problem. */
  readonly task?: string;
  readonly lines: readonly string[];
  readonly language: Language;
  /** Lost when they ask to be forgotten. */
  readonly author?: Member;
  readonly findings: Findings;
  readonly votes: readonly Vote[];
  readonly isRevealed: boolean;
  readonly page: number;
}

const othersThan = ({ votes }: Review, userId: number): Vote[] => votes.filter(({ voter }) => voter.id !== userId);

/** A person's new vote takes the place of their old one. */
export const withVote = (review: Review, vote: Vote): Review => ({
  ...review,
  votes: [...othersThan(review, vote.voter.id), vote],
});

export const winners = ({ votes, findings }: Review): Member[] =>
  votes.filter(({ choice }) => choice === findings.rightChoice).map(({ voter }) => voter);

/** The choices that got votes, the most popular first. */
export function tally({ votes }: Review): [choice: number, count: number][] {
  const counts = new Map<number, number>();
  for (const { choice } of votes) counts.set(choice, (counts.get(choice) ?? 0) + 1);
  return [...counts].sort(([a, forA], [b, forB]) => forB - forA || a - b);
}

export function withoutMember(review: Review, userId: number): Review | undefined {
  const votes = othersThan(review, userId);
  if (review.author?.id === userId) return { ...review, votes, author: undefined };
  return votes.length < review.votes.length ? { ...review, votes } : undefined;
}

/** A review shows what `/check` would say. */
export const checkMessage = (submission: Submission): string => submissionMessage(check, submission);
