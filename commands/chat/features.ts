import type { Feature } from '../../src/telegram/feature.js';
import { classroom } from './classroom/index.js';
import { general } from './general/index.js';
import { solving } from './solving/index.js';
import { talk } from './talk/index.js';
import { together } from './together/index.js';

/** The whole bot. `solving` is last, because it answers whatever is left over in a private chat. */
export const FEATURES: readonly Feature[] = [general, together, talk, classroom, solving];
