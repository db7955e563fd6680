import { Routines } from '../../../src/telegram/work.js';

export const classroomRoutines = new Routines<typeof import('./routines.js')>(
  new URL('./routines.js', import.meta.url),
);
