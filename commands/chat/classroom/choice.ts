import type { Exercise } from '../../../src/classroom/desk.js';
import type { ProblemRef } from '../../../src/classroom/records.js';
import { shortened } from '../../../src/solution/prose.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { code, type Html, lines, paragraphs } from '../../../src/telegram/html.js';
import { exerciseAt } from './exercise.js';
import { headingOf } from './problem-post.js';
import { titleOf } from './wording.js';

/** What one message holds. Any other problem can be named by its number. */
const MAX_CHOICES = 20;
const MAX_STATEMENT = 70;
const MAX_COURSE = 20;

export interface Choice extends Exercise {
  /** For its button. */
  readonly label: string;
}

/** Problems to choose among, each known by its number and topic, and by its course if they differ in that. */
export async function choicesOf(ctx: BotContext, refs: readonly ProblemRef[]): Promise<Choice[]> {
  const { t } = ctx;
  const exercises = await Promise.all(refs.slice(0, MAX_CHOICES).map((ref) => exerciseAt(ctx, ref)));
  const isMixed = new Set(exercises.flatMap(({ course }) => course?.id ?? [])).size > 1;
  return exercises.map((exercise) => {
    const { course, sheet } = exercise;
    const name = course ? t('choice-number', { number: sheet.number }) : t('problem-practice');
    const parts = [isMixed && course && shortened(course.name, MAX_COURSE), name, titleOf(sheet.topic, t)];
    return { ...exercise, label: parts.filter(Boolean).join(' · ') };
  });
}

/** Two problems may have one topic, so a question shows what each asks. */
export const listOf = (choices: readonly Choice[], { t }: BotContext): Html =>
  paragraphs(...choices.map((one) => lines(headingOf(one, t), code(shortened(one.sheet.message, MAX_STATEMENT)))));
