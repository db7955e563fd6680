import { Routines } from '../../../../src/telegram/work.js';

/** Not among the feature's `routines`: the readers of files are large, so a thread loads them only when it must. */
export const bankRoutines = new Routines<typeof import('./routines.js')>(new URL('./routines.js', import.meta.url));
