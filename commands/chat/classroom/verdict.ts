import { type Judgement, MARKS } from '../../../src/checker/report.js';
import { type AttemptOutcome, streakOf } from '../../../src/classroom/attempts.js';
import { type Exercise, openProblems } from '../../../src/classroom/desk.js';
import { attemptsLeft, isSolved, SCORING } from '../../../src/classroom/scoring.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { proseToText } from '../../../src/solution/text-view.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { type Content, html, lines, paragraphs, proseToHtml } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { similarButton } from '../solving/keyboard.js';
import { senderDesk } from './exercise.js';
import { headingOf, nextButton, openKeyboard, solutionButton, standing } from './problem-post.js';
import { TOPICS } from './wording.js';

const MAX_EXPLANATION = 1500;

function verdictLine({ verdict, explanation }: Judgement): Content {
  const text = proseToText(explanation);
  const why = text.length > MAX_EXPLANATION ? shortened(text, MAX_EXPLANATION) : proseToHtml(explanation);
  return verdict === 'unreadable' ? why : html`${MARKS[verdict]} ${why}`;
}

function whyOver({ sheet, course }: Exercise, t: Translator): Content {
  if (attemptsLeft(sheet) > 0) return t('verdict-late');
  return lines(
    sheet.attempts.at(-1)?.isGuess && t('verdict-one-guess'),
    t(course ? 'verdict-out-marked' : 'verdict-out'),
  );
}

async function endingPost(ctx: BotContext, exercise: Exercise, verdict: Content): Promise<Post> {
  const { t, services } = ctx;
  const { ref, sheet, course } = exercise;
  const desk = await senderDesk(ctx);
  const [open, streak] = [openProblems(desk, services.now()).length, streakOf(desk, services.now())];
  const similar = TOPICS.includes(sheet.topic) ? [similarButton.labelled(t('answer-similar'), sheet.topic)] : [];
  const result = isSolved(sheet)
    ? lines(
        t('verdict-score', { points: sheet.score as number, full: SCORING.full }),
        streak > 1 && t('progress-streak', { days: streak }),
      )
    : whyOver(exercise, t);
  return {
    text: paragraphs(
      verdict,
      lines(headingOf(exercise, t), result),
      open > 0 && t('verdict-more-open', { count: open }),
    ),
    keyboard: [
      course && !isSolved(sheet) ? [] : [solutionButton.labelled(t('problem-solution'), ref.courseId, ref.number)],
      [...similar, nextButton.labelled(t('problem-next'))],
    ],
  };
}

/** What a student is told of an answer. `exercise` is the problem as it is now, with that answer on record. */
export async function verdictPost(
  ctx: BotContext,
  exercise: Exercise,
  judgement: Judgement,
  outcome: AttemptOutcome,
): Promise<Post> {
  const { t } = ctx;
  const verdict = outcome === 'unjudged' ? t('verdict-unjudged') : verdictLine(judgement);
  if (!exercise.isOpen) return endingPost(ctx, exercise, verdict);
  const note = outcome !== 'counted' && t(outcome === 'repeated' ? 'verdict-repeated' : 'verdict-free');
  return {
    text: paragraphs(verdict, lines(headingOf(exercise, t), note, standing(exercise, t))),
    keyboard: openKeyboard(exercise, t),
  };
}
