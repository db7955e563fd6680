import { z } from 'zod';
import { Button } from '../../../src/telegram/button.js';

// Each carries a course's id first.

const VIEWS = ['main', 'topics', 'level', 'weekdays', 'hours', 'attempts', 'teachers', 'link', 'close'] as const;
export type View = (typeof VIEWS)[number];

export const viewButton = new Button('course', z.tuple([z.string(), z.enum(VIEWS)]));

export const CHOICES = { level: [1, 2, 3], hours: [1, 3, 6, 12, 24, 48, 72, 168], attempts: [1, 2, 3, 4, 5] };
export const choiceButton = new Button(
  'choice',
  z.tuple([z.string(), z.enum(['level', 'hours', 'attempts']), z.coerce.number()]),
);

/** Carries the state wanted and not "toggle", so that a double tap does not undo itself. */
export const tickButton = new Button(
  'tick',
  z.tuple([z.string(), z.enum(['topics', 'weekdays']), z.string(), z.enum(['on', 'off'])]),
);

/** The last value is a seat; for `relink`, the start of the code to replace. */
export const actButton = new Button(
  'act',
  z.tuple([z.string(), z.enum(['relink', 'invite', 'dismiss', 'close', 'bind', 'unbind']), z.string()]),
);

const page = z.coerce.number().int().min(0);
export const rosterButton = new Button('roster', z.tuple([z.string(), page]));
export const studentButton = new Button(
  'student',
  z.tuple([z.string(), page, z.enum(['ask', 'remove', 'restore']), z.string()]),
);

export const switchButton = new Button('switch', z.tuple([z.string()]));
