import { coursesOf } from '../../../src/classroom/people.js';
import { banks, type Course, people, seatOf } from '../../../src/classroom/records.js';
import { activeStudents } from '../../../src/classroom/results.js';
import type { Translator } from '../../../src/solution/solver.js';
import { inRows, type Keyboard } from '../../../src/telegram/button.js';
import { type BotContext, deepLink } from '../../../src/telegram/context.js';
import { bold, type Content, lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { senderId } from './access.js';
import {
  actButton,
  CHOICES,
  choiceButton,
  rosterButton,
  switchButton,
  tickButton,
  type View,
  viewButton,
} from './course-buttons.js';
import { daysLine, scheduleLine, shortName, TOPICS, titleOf, topicsLine, weekdayNames } from './wording.js';

const MAX_SWITCHES = 30;

const duration = (hours: number, t: Translator): string =>
  hours > 24 ? t('course-days', { days: hours / 24 }) : t('course-hours', { hours });

export const backRow = ({ id }: Course, t: Translator): Keyboard[number] => [
  viewButton.labelled(t('course-back'), id, 'main'),
];

/** A button for each other course that the sender teaches or attends. */
export async function switchRows(ctx: BotContext, shownId: string): Promise<Keyboard> {
  const { store } = ctx.services;
  const own = [
    ...(await coursesOf(store, senderId(ctx), 'teaches')),
    ...(await coursesOf(store, senderId(ctx), 'attends')),
  ];
  const others = [...new Map(own.map(({ id, name }) => [id, name]))].filter(([id]) => id !== shownId);
  return others.slice(0, MAX_SWITCHES).map(([id, name]) => [switchButton.labelled(`⇄ ${name}`, id)]);
}

export async function coursePanel(ctx: BotContext, course: Course, lead?: string): Promise<Post> {
  const { services, t } = ctx;
  const { id, name, level, hoursToAnswer, attempts } = course;
  const students = (await activeStudents(services.store, id)).length;
  const heading = lines(bold(name), t('course-counts', { students, problems: course.lastNumber }));
  const to = (view: View) => viewButton.labelled(t(`course-to-${view}`), id, view);
  const switches = await switchRows(ctx, id);
  if (course.isClosed)
    return { text: paragraphs(heading, t('course-is-closed')), keyboard: [[to('teachers')], ...switches] };

  const banked = (await services.store.get(banks.at(id)))?.length ?? 0;
  return {
    text: paragraphs(
      lead,
      heading,
      lines(t('course-link'), deepLink(services, course.joinCode)),
      lines(
        scheduleLine(course, t),
        topicsLine(course, t),
        daysLine(course, t),
        t('course-rules', { level, time: duration(hoursToAnswer, t), attempts, banked }),
        t(course.group ? 'course-has-group' : 'course-no-group'),
      ),
      withCode(t(course.daily ? 'course-commands' : 'daily-how-to-start')),
    ),
    keyboard: [
      [to('topics'), to('level'), to('weekdays')],
      [to('hours'), to('attempts')],
      [rosterButton.labelled(t('course-to-students'), id, 0), to('teachers')],
      [to('link'), to('close')],
      course.group ? [actButton.labelled(t('course-unbind'), id, 'unbind', '')] : [],
      ...switches,
    ],
  };
}

function choiceRows(course: Course, field: keyof typeof CHOICES, t: Translator): Keyboard {
  const chosen = field === 'hours' ? course.hoursToAnswer : course[field];
  const buttons = CHOICES[field].map((value) => {
    const label = field === 'hours' ? duration(value, t) : value;
    return choiceButton.labelled(`${value === chosen ? '● ' : ''}${label}`, course.id, field, value);
  });
  return inRows(buttons, field === 'hours' ? 4 : 5);
}

function tickRows(course: Course, field: 'topics' | 'weekdays', t: Translator): Keyboard {
  const items =
    field === 'topics'
      ? TOPICS.map((topic) => [topic, titleOf(topic, t)])
      : weekdayNames(t).map((day, k) => [String(k + 1), day]);
  const buttons = items.map(([value, label]) => {
    const isOn = course[field].some((chosen) => String(chosen) === value);
    return tickButton.labelled(`${isOn ? '✓ ' : ''}${label}`, course.id, field, value, isOn ? 'off' : 'on');
  });
  return inRows(buttons, field === 'topics' ? 2 : 4);
}

async function teachersView(ctx: BotContext, course: Course): Promise<[Content, Keyboard]> {
  const { services, t } = ctx;
  const { id, teachers, teacherCode, isClosed } = course;
  const names = (await services.store.getMany(teachers.map((userId) => people.at(userId)))).map((person) =>
    shortName(person?.name ?? ''),
  );
  const dismissals = teachers.flatMap((userId, k) => {
    const isSelf = userId === senderId(ctx);
    const isAllowed = isSelf ? teachers.length > 1 || isClosed : teachers[0] === senderId(ctx);
    const label = isSelf ? t('course-step-down') : t('course-remove', { name: names[k] });
    return isAllowed ? [[actButton.labelled(label, id, 'dismiss', seatOf(id, userId))]] : [];
  });
  return [
    paragraphs(lines(...names), teacherCode && lines(t('course-teacher-link'), deepLink(services, teacherCode))),
    [teacherCode || isClosed ? [] : [actButton.labelled(t('course-invite'), id, 'invite', '')], ...dismissals],
  ];
}

export async function courseView(ctx: BotContext, course: Course, view: View): Promise<Post> {
  const { t } = ctx;
  const screen = (keyboard: Keyboard, detail?: Content): Post => ({
    text: paragraphs(lines(bold(course.name), t(`course-about-${view}`)), detail),
    keyboard: [...keyboard, backRow(course, t)],
  });
  switch (view) {
    case 'main':
      return coursePanel(ctx, course);
    case 'topics':
    case 'weekdays':
      return screen(tickRows(course, view, t));
    case 'level':
    case 'hours':
    case 'attempts':
      return screen(choiceRows(course, view, t));
    case 'link':
      return screen([[actButton.labelled(t('course-relink'), course.id, 'relink', course.joinCode.slice(0, 4))]]);
    case 'close':
      return screen([[actButton.labelled(t('course-close'), course.id, 'close', '')]]);
    case 'teachers': {
      const [detail, keyboard] = await teachersView(ctx, course);
      return screen(keyboard, detail);
    }
  }
}
