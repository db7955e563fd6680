import { type Exercise, findExercise, noteShown } from '../../../src/classroom/desk.js';
import type { LetterJob, News } from '../../../src/classroom/jobs.js';
import { keptFrom } from '../../../src/classroom/kept.js';
import { courses, seatOf, sheetKey, students } from '../../../src/classroom/records.js';
import { isWanted } from '../../../src/classroom/rounds.js';
import { isSolved, SCORING } from '../../../src/classroom/scoring.js';
import type { Translator } from '../../../src/solution/solver.js';
import type { Services } from '../../../src/telegram/context.js';
import { lines, MAX_CAPTION, paragraphs, shownLength } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { solutionPost } from '../solving/answering.js';
import { readProblem } from '../solving/problems.js';
import { headingOf, problemPost, solutionButton } from './problem-post.js';
import { push } from './pushing.js';
import { givenAway } from './withholding.js';

async function workedSolution(services: Services, userId: number, exercise: Exercise, t: Translator): Promise<Post> {
  const { sheet } = exercise;
  const values = { points: sheet.score ?? 0, full: SCORING.full };
  const ending = isSolved(sheet) ? 'solved' : sheet.isUnfinished ? 'unfinished' : 'unsolved';
  const heading = lines(headingOf(exercise, t), t(`letter-${ending}`, values));
  // The same problem, or one on the same polynomials, may have been set again.
  const other = await givenAway(services, await keptFrom(services.store, userId), sheet.message, t.language);
  if (other) {
    const { courseId, number } = exercise.ref;
    return {
      text: lines(headingOf(exercise, t), t('letter-withheld', { ...values, number: other.number })),
      keyboard: [[solutionButton.labelled(t('problem-solution'), courseId, number)]],
    };
  }
  const post = await solutionPost(services, await readProblem(services, sheet.message, t.language), t.language);
  const whole = paragraphs(heading, post.text);
  return { ...post, text: shownLength(whole) <= MAX_CAPTION ? whole : heading };
}

/** Sends one student their problem, its reminder or its solution, unless that has been done or is no longer of use. */
export async function sendLetter(services: Services, { courseId, number, seat, letter }: LetterJob): Promise<void> {
  const { store } = services;
  const student = await store.get(students.at(courseId, seat));
  if (student?.status !== 'active') return;
  const { userId } = student;
  const exercise = await findExercise(store, userId, { courseId, number }, services.now());
  if (!exercise || !isWanted(letter, exercise.sheet, services.now())) return;
  if (letter !== 'solution' && !exercise.isOpen) return;

  const reminder = exercise.sheet.isUnfinished ? 'letter-reminder-unfinished' : 'letter-reminder';
  const sent = await push(services, userId, (t) =>
    letter === 'solution'
      ? workedSolution(services, userId, exercise, t)
      : problemPost(services, exercise, t, letter === 'reminder' ? `${t(reminder)}\n` : ''),
  );
  if (sent === undefined) return;
  await store.transact(async (transaction) => {
    const key = sheetKey(courseId, seat, number);
    const sheet = await transaction.get(key);
    if (sheet) transaction.put(key, { ...sheet, sent: [...(sheet.sent ?? []), letter] });
    if (letter !== 'solution') await noteShown(transaction, userId, exercise.ref, sent.messageId);
  });
}

export async function sendNews(services: Services, { courseId, seat, event }: News): Promise<void> {
  const course = await services.store.get(courses.at(courseId));
  const student = await services.store.get(students.at(courseId, seat));
  const userId = student?.userId ?? course?.teachers.find((teacher) => seatOf(courseId, teacher) === seat);
  if (course === undefined || userId === undefined) return;
  await push(services, userId, (t) => ({
    text: t(`news-${event}`, { course: course.name, points: student?.points ?? 0 }),
  }));
}
