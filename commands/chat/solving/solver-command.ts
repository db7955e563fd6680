import type { Call } from '../../../src/solution/catalogue.js';
import { askFor } from '../../../src/telegram/asking.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { code, html, lines, withCode } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { repliedTo, typedText } from '../../../src/telegram/typed-text.js';
import { catalogue } from '../../solvers/catalogue.js';
import { submissionMessage } from '../../solvers/checking/submission.js';
import { answerProblem } from './answering.js';
import { answerProblemFile, hasProblemFile } from './files.js';
import { answerCall, answerStated, MAX_UNSPLIT, statedIn } from './in-words.js';
import { submissionIn } from './replies.js';

/** A command is tapped in the menu to start anew, so a bare one goes back only this far. */
const FOLLOWS_WITHIN_MS = 15 * 60_000;

/** The formula in the message that a bare command replies to. */
function repliedFormula(ctx: BotContext): string {
  const replied = repliedTo(ctx.msg);
  if (replied === undefined || replied.from?.id === ctx.services.me.id) return '';
  const text = typedText(replied);
  const call = text.startsWith('/') ? catalogue.callIn(text) : undefined;
  return text.slice(call?.start).trim();
}

async function answerOrAsk(ctx: BotContext, call: Call): Promise<unknown> {
  const { t } = ctx;
  const { shortForms = {}, name: fullName, examples } = call.solver;
  const name = Object.keys(shortForms).find((form) => shortForms[form] === call.method) ?? fullName;
  const formula = repliedFormula(ctx);
  if (formula !== '') return answerCall(ctx, `/${name} ${formula}`);
  const sequel = await statedIn(ctx, `/${name}`, FOLLOWS_WITHIN_MS);
  if (sequel?.parts.every(({ kind }) => kind === 'problem')) return answerStated(ctx, sequel);
  const example = html`${t('error-example')} ${code(examples[0].replace(/^\S+\s+/, ''))}`;
  return askFor(ctx, name, lines(t('ask-problem', { title: t(`${fullName}-title`) }), example));
}

async function answerWorking(ctx: BotContext, call: Call): Promise<unknown> {
  const submission = await submissionIn(ctx, ctx.text.slice(call.start));
  if (submission.lines.length > 0) return answerProblem(ctx, submissionMessage(call.solver, submission));
  return submission.task === undefined
    ? answerOrAsk(ctx, call)
    : respond(ctx, withCode(ctx.t('answer-nothing-to-check')));
}

/** A message that calls a solver. With no argument it takes the one it replies to, or else asks for it. */
export function runSolver(ctx: BotContext, call: Call): Promise<unknown> {
  if (ctx.text.length > MAX_UNSPLIT) return respond(ctx, ctx.t('error-length', { limit: MAX_UNSPLIT }));
  if (call.solver.takesWorking && repliedTo(ctx.msg)) return answerWorking(ctx, call);
  const argument = ctx.text.slice(call.start).trim();
  if (hasProblemFile(ctx, call.solver, argument)) return answerProblemFile(ctx, call.solver);
  return argument === '' ? answerOrAsk(ctx, call) : answerCall(ctx, ctx.text);
}
