import { Context } from 'grammy';
import type { Message } from 'grammy/types';
import { z } from 'zod';
import { readCommandLine } from '../../../src/notation/command-line.js';
import { unknownCommand } from '../../../src/solution/catalogue.js';
import { shortened } from '../../../src/solution/prose.js';
import { Collection } from '../../../src/store/records.js';
import { Button } from '../../../src/telegram/button.js';
import type { BotContext, Services } from '../../../src/telegram/context.js';
import { commandNamed } from '../../../src/telegram/feature.js';
import { lines } from '../../../src/telegram/html.js';
import { respond } from '../../../src/telegram/respond.js';
import { runCommand } from '../../../src/telegram/run-command.js';
import { catalogue } from '../../solvers/catalogue.js';
import { answerStated, statedIn } from '../solving/in-words.js';
import { runSolver } from '../solving/solver-command.js';
import { allCommandsRow, allNames } from './help.js';

const KEPT = 5;
const KEPT_MS = 3600_000;
const MAX_LABEL = 48;

interface Correction {
  readonly updateId: number;
  /** Whole, since a press brings back neither what it replied to nor its sender's right to it. */
  readonly message: Message;
  readonly text: string;
}

/** A person's latest mistyped commands. A press looks only among the presser's own. */
const corrections = new Collection<readonly Correction[]>('corrections', KEPT_MS);

/** Carries the number of the update that was mistyped. */
const correctButton = new Button('correct', z.tuple([z.coerce.number().int()]));

/** Leaves one correction for a message at most, so that an edit withdraws the earlier one. */
function replaceFor({ store }: Services, userId: number, { chat, message_id }: Message, ...added: Correction[]) {
  return store.update(corrections.at(userId), (old = []) => {
    const others = old.filter(({ message }) => message.chat.id !== chat.id || message.message_id !== message_id);
    const kept = [...added, ...others].slice(0, KEPT);
    return kept.length > 0 ? kept : undefined;
  });
}

export const forgetCorrections = ({ store }: Services, userId: number): Promise<void> =>
  store.delete(corrections.at(userId));

/** Says that there is no such command. A near one gets a button that runs it with the same arguments. */
export async function answerUnknownCommand(ctx: BotContext): Promise<unknown> {
  const { services, person, t } = ctx;
  const { reason, values } = unknownCommand(ctx.text, allNames(ctx));
  const complaint = t(`error-${reason}`, values);
  if (values.nearest === undefined) {
    const stated = await statedIn(ctx, ctx.text);
    return stated ? answerStated(ctx, stated) : respond(ctx, { text: complaint, keyboard: [allCommandsRow(t)] });
  }

  const nearest = String(values.nearest);
  const text = `/${nearest}${ctx.text.slice(readCommandLine(ctx.text)?.start)}`;
  const correction = { updateId: ctx.update.update_id, message: ctx.msg as Message, text };
  const kept =
    person &&
    (await services.store.ifResponsive(() => replaceFor(services, person.id, correction.message, correction)));
  const button = correctButton.labelled(shortened(text.replace(/\s+/g, ' '), MAX_LABEL), correction.updateId);
  // One tap may erase or send something, so the sender is told what the command does.
  const { name } = catalogue.named(nearest) ?? commandNamed(services.features, nearest) ?? {};
  return respond(ctx, {
    text: lines(complaint, `${t(`${name}-summary`)}.`),
    keyboard: [kept ? [button] : allCommandsRow(t)],
  });
}

/**
 * The mistyped update, put right. It keeps its number, so `once` knows it however often it is run, but is dated by the
 * press: an answer held back until after the deadline is late.
 */
function corrected(ctx: BotContext, { updateId, message, text }: Correction): BotContext {
  const { services, t, person, preferences } = ctx;
  const sent = { ...message, date: Math.floor(services.now() / 1000), edit_date: undefined };
  const update = { update_id: updateId, message: sent as BotContext['message'] };
  return Object.assign(new Context(update, ctx.api, ctx.me), { services, t, person, preferences, text });
}

export const onCorrectButton = correctButton.onPress(async (ctx, updateId) => {
  const { services, person } = ctx;
  const own = person && (await services.store.get(corrections.at(person.id)));
  const correction = own?.find((one) => one.updateId === updateId && one.message.chat.id === ctx.chatId);
  const line = correction && readCommandLine(correction.text);
  if (!person || !correction || !line) return { alert: ctx.t('correct-not-yours') };
  const command = commandNamed(services.features, line.name);
  const call = catalogue.callOf(line);
  if (command) await runCommand(corrected(ctx, correction), command, correction.text.slice(line.start).trim());
  else if (call) await runSolver(corrected(ctx, correction), call);
  await replaceFor(services, person.id, correction.message);
});
