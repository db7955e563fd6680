import type { Feature } from '../../../src/telegram/feature.js';
import { respond } from '../../../src/telegram/respond.js';
import { answerProblem, PROBLEM_LINK } from './answering.js';
import { ANSWER_BUTTONS } from './buttons.js';
import { forgetLast } from './earlier.js';
import { hearProblem } from './free-text.js';
import { answerInline } from './inline.js';
import { textOf } from './problems.js';
import { solvingRoutines } from './work.js';

export const solving: Feature = {
  routines: solvingRoutines,
  buttons: ANSWER_BUTTONS,
  listen: async (ctx) => (await answerInline(ctx)) || hearProblem(ctx),
  forget: forgetLast,
  async openLink(ctx, payload) {
    if (!payload.startsWith(PROBLEM_LINK)) return false;
    const message = await textOf(ctx.services, payload.slice(PROBLEM_LINK.length));
    await (message === undefined ? respond(ctx, ctx.t('answer-expired')) : answerProblem(ctx, message));
    return true;
  },
};
