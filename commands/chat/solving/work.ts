import { Routines } from '../../../src/telegram/work.js';

export const solvingRoutines = new Routines<typeof import('./routines.js')>(new URL('./routines.js', import.meta.url));
