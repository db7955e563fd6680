import type { Document } from 'grammy/types';
import { z } from 'zod';
import { addToBank } from '../../../../src/classroom/bank.js';
import { runningCourse } from '../../../../src/classroom/courses.js';
import { coursesOf } from '../../../../src/classroom/people.js';
import { banks, type Course } from '../../../../src/classroom/records.js';
import { LIMITS } from '../../../../src/limits.js';
import { shortened } from '../../../../src/solution/prose.js';
import { badRowText, listBadRows } from '../../../../src/telegram/bad-rows.js';
import { Button } from '../../../../src/telegram/button.js';
import { type BotContext, isPrivate, once } from '../../../../src/telegram/context.js';
import { documentOf, fetchDocument } from '../../../../src/telegram/documents.js';
import type { ChatCommand } from '../../../../src/telegram/feature.js';
import { bold, code, fitted, html, lines, paragraphs, withCode } from '../../../../src/telegram/html.js';
import type { Post } from '../../../../src/telegram/post.js';
import { redraw, respond, respondWithFile } from '../../../../src/telegram/respond.js';
import { catalogue } from '../../../solvers/catalogue.js';
import { asTeacher, coursePressed, courseTaught, explained, senderId } from '../access.js';
import { scheduleLine } from '../wording.js';
import { readBank } from './read-bank.js';

const SHOWN = 8;
const MAX_SHOWN_LENGTH = 120;
const ROOM_FOR_ROWS = 2500;
const ROOM_FOR_NOTES = 700;

const emptyButton = new Button('bank', z.tuple([z.string(), z.enum(['ask', 'yes', 'no'])]));

async function contents({ services, t }: BotContext, { id, name }: Course): Promise<Post> {
  const entries = (await services.store.get(banks.at(id))) ?? [];
  const shown = entries.slice(0, SHOWN).map(({ date, message }) => {
    const day = date === undefined ? '' : `${date.split('-').reverse().join('.')} `;
    return html`${day}${code(shortened(message, MAX_SHOWN_LENGTH))}`;
  });
  return {
    text: paragraphs(
      lines(bold(name), t('bank-count', { count: entries.length }), ...shown, entries.length > SHOWN && '…'),
      withCode(t('bank-help')),
    ),
    keyboard: entries.length > 0 ? [[emptyButton.labelled(t('bank-empty'), id, 'ask')]] : [],
  };
}

async function upload(ctx: BotContext, document: Document): Promise<void> {
  const { services, t } = ctx;
  const course = await runningCourse(services.store, (await courseTaught(ctx)).id, senderId(ctx));
  const { entries, badRows, notes } = await readBank(services, await fetchDocument(ctx, document), t.language);
  const offered = entries.map(({ message, date }) => ({
    message,
    date,
    topic: catalogue.callIn(message)?.solver.name as string,
  }));
  const rejections = await once(ctx, async (transaction) =>
    addToBank(transaction, await runningCourse(transaction, course.id, senderId(ctx)), offered, services.now()),
  );
  const limits = { length: LIMITS.assignedLength, size: LIMITS.bankProblems };
  const refused = [
    ...badRows,
    ...rejections.map(({ index, reason }) => ({ ...entries[index], cause: t(`bank-refused-${reason}`, limits) })),
  ].sort((a, b) => (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);

  const count = entries.length - rejections.length;
  await respond(
    ctx,
    paragraphs(
      lines(bold(course.name), t('bank-added', { count })),
      refused.length > 0 &&
        lines(t('bank-bad-rows', { count: refused.length }), listBadRows(refused, t, ROOM_FOR_ROWS)),
      fitted(notes, ROOM_FOR_NOTES).html,
      withCode(t(count > 0 ? 'bank-order' : 'bank-not-a-bank')),
      count > 0 && lines(scheduleLine(course, t), !course.daily && withCode(t('daily-how-to-start'))),
    ),
  );
  const report = refused.map((bad) => `${badRowText(bad, t)}\n`).join('');
  if (report.length > ROOM_FOR_ROWS) await respondWithFile(ctx, 'bad-rows.txt', Buffer.from(`\ufeff${report}`));
}

export const bank: ChatCommand = {
  name: 'bank',
  aliases: ['upload', 'банк'],
  section: 'teacher',
  only: 'private',
  async run(ctx) {
    const document = documentOf(ctx);
    await (document ? upload(ctx, document) : respond(ctx, await contents(ctx, await courseTaught(ctx))));
  },
};

/** A teacher's file that comes with no command is a bank. */
export async function hearBank(ctx: BotContext): Promise<boolean> {
  const document = ctx.message?.document;
  if (document === undefined || !isPrivate(ctx)) return false;
  const isTeacher = (await coursesOf(ctx.services.store, senderId(ctx), 'teaches')).length > 0;
  if (isTeacher) await explained(ctx, () => upload(ctx, document));
  return isTeacher;
}

export const onEmptyButton = emptyButton.onPress(async (ctx, courseId, choice) => {
  const course = await coursePressed(ctx, courseId);
  if (choice === 'yes') await asTeacher(ctx, courseId, (transaction) => transaction.delete(banks.at(courseId)));
  if (choice !== 'ask') return redraw(ctx, await contents(ctx, course));
  const buttons = [
    emptyButton.labelled(ctx.t('bank-empty'), courseId, 'yes'),
    emptyButton.labelled(ctx.t('course-back'), courseId, 'no'),
  ];
  return redraw(ctx, { text: ctx.t('bank-ask-empty', { course: course.name }), keyboard: [buttons] });
});
