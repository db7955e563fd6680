import { isRounded } from '../../../../src/checker/answers/approximate.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Task } from '../../../../src/checker/task.js';

export const hasCubeRoots = ({ answer }: Task): boolean => /\^\(1\/(?:3|6|12|24)\)/.test(JSON.stringify(answer));

/** Decimals for cube roots are no mistake, though they leave the answer unfinished. */
export const mayBeRounded = (task: Task, claim: Claim | undefined): claim is Claim =>
  ((claim?.statement.places ?? 0) >= 2 && hasCubeRoots(task)) || isRounded(task, claim);
