import { Denied } from '../../../src/classroom/denied.js';
import { abandonPractice } from '../../../src/classroom/practice.js';
import { once } from '../../../src/telegram/context.js';
import { answerProblem } from '../solving/answering.js';
import { senderId } from './access.js';
import { exerciseAt } from './exercise.js';
import { solutionButton } from './problem-post.js';

/** To look at the solution of a practice problem is to give it up. */
export const onSolutionButton = solutionButton.onPress(async (ctx, courseId, number) => {
  const { isOpen, course, sheet } = await exerciseAt(ctx, { courseId, number });
  if (isOpen && course) throw new Denied('still-open');
  if (isOpen) await once(ctx, (transaction) => abandonPractice(transaction, senderId(ctx)));
  await answerProblem(ctx, sheet.message);
});
