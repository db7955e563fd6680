import { randomUUID } from 'node:crypto';
import type { Message } from 'grammy/types';
import { LIMITS } from '../../../src/limits.js';
import { digest } from '../../../src/store/digest.js';
import { type JobHandler, JobKind } from '../../../src/store/jobs.js';
import { Collection } from '../../../src/store/records.js';
import type { Transaction } from '../../../src/store/transaction.js';
import { isMessageGone, isTopicGone, isUnreachable, movedTo } from '../../../src/telegram/api-errors.js';
import type { Button, ButtonHandler, Notice } from '../../../src/telegram/button.js';
import type { BotContext, Services } from '../../../src/telegram/context.js';
import { type Destination, edit, moveChat, type Post, type Posted, send } from '../../../src/telegram/post.js';
import { here } from '../../../src/telegram/respond.js';
import { takeEditTurn } from './edit-turns.js';

export const LIFETIME_MS = LIMITS.boardDays * 24 * 3600_000;

/** When a job steps in for a process that began to show a change and died. A send may wait out a flood limit. */
const RESCUE_MS = { edit: 10_000, send: 90_000 };

/** A promise to show the state as it will be by then, with the job that keeps it. */
interface Repaint {
  readonly ticket: string;
  readonly at: number;
}

interface Live<State> {
  readonly id: string;
  readonly state: State;
  readonly to: Destination;
  readonly shown?: Posted;
  /** Counts the changes of the state. */
  readonly revision: number;
  readonly repaint?: Repaint;
}

export interface Behaviour<State> {
  post(services: Services, id: string, state: State): Promise<Post>;
  /** Takes note of the message that has come to show a post. */
  onSent?(transaction: Transaction, id: string, sent: Posted): void;
  /** The state to post anew in a supergroup, where the old messages are out of reach; nothing if it is over. */
  moved(state: State): State | undefined;
  /** The state without a person; nothing if they are not in it. */
  without(state: State, userId: number): State | undefined;
}

/** Shows a stored change at once, unless a job is going to. */
export type Show = () => Promise<void>;

/** Names the post that this message's command opens, so that a repeated update opens it once. */
export const idOpenedBy = ({ chat, message_id }: Message): string => digest(chat.id, message_id);

/**
 * Messages in groups that show a stored state which many people change. Changes that come faster than Telegram allows
 * edits share one, and whoever finds that they have shown an old state books another, so the last edit is the newest.
 */
export class LivePosts<State> {
  private readonly records: Collection<Live<State>>;
  private readonly repainting: JobKind<{ id: string; ticket: string }>;
  private readonly expiry: JobKind<string>;

  constructor(
    private readonly name: string,
    private readonly behaviour: Behaviour<State>,
  ) {
    this.records = new Collection(name);
    this.repainting = new JobKind(`${name}-repaint`);
    this.expiry = new JobKind(`${name}-expiry`);
  }

  /** A button can carry any id, so only this chat's posts are found. */
  async find({ services, chatId }: BotContext, id: string): Promise<State | undefined> {
    const live = await services.store.get(this.records.at(id));
    return live?.to.chatId === chatId ? live?.state : undefined;
  }

  async open(ctx: BotContext, id: string, state: State): Promise<void> {
    const { services } = ctx;
    const show = await services.store.transact(async (transaction) => {
      if (await transaction.get(this.records.at(id))) return undefined;
      this.expiry.schedule(transaction, id, services.now() + LIFETIME_MS, id);
      return this.save(services, transaction, { id, state, to: here(ctx), revision: 0 });
    });
    await show?.();
  }

  /** Stores what `change` makes of the state. If it makes nothing, or the post is gone, there is nothing to show. */
  change(
    services: Services,
    id: string,
    change: (state: State, transaction: Transaction) => State | undefined,
  ): Promise<Show | undefined> {
    return services.store.transact(async (transaction) => {
      const live = await transaction.get(this.records.at(id));
      const state = live && change(live.state, transaction);
      return state && this.save(services, transaction, { ...live, state, revision: live.revision + 1 });
    });
  }

  /** Handles a button whose first value is a post's id. If that post is gone, the sentence `<name>-gone` says so. */
  onPress<Rest extends readonly (string | number)[]>(
    button: Button<[id: string, ...Rest]>,
    act: (ctx: BotContext, post: { id: string; state: State }, ...values: Rest) => Promise<Notice>,
  ): ButtonHandler {
    return button.onPress(async (ctx, id, ...values) => {
      const state = await this.find(ctx, id);
      return state ? act(ctx, { id, state }, ...values) : { alert: ctx.t(`${this.name}-gone`) };
    });
  }

  /** Handles a button that shows another page of a post, to everybody. */
  onTurn(button: Button<[id: string, page: number]>, turned: (state: State, page: number) => State): ButtonHandler {
    return this.onPress(button, async ({ services }, { id }, page) => {
      const show = await this.change(services, id, (state) => turned(state, page));
      await show?.();
      return undefined;
    });
  }

  jobs(services: Services): JobHandler[] {
    return [
      this.repainting.handledBy(({ id, ticket }) => this.paint(services, id, ticket)),
      this.expiry.handledBy((id) => services.store.delete(this.records.at(id))),
    ];
  }

  moveChat(services: Services, from: number, chatId: number): Promise<void> {
    return this.changeAll(services, (live) => {
      const state = live.to.chatId === from ? this.behaviour.moved(live.state) : undefined;
      return state && { ...live, state, to: { chatId }, shown: undefined };
    });
  }

  forget(services: Services, userId: number): Promise<void> {
    return this.changeAll(services, (live) => {
      const state = this.behaviour.without(live.state, userId);
      return state && { ...live, state };
    });
  }

  private async changeAll(services: Services, change: (live: Live<State>) => Live<State> | undefined): Promise<void> {
    const { store } = services;
    for (const { key } of (await store.list(this.records.at())).filter(({ value }) => change(value))) {
      await store.transact(async (transaction) => {
        const live = await transaction.get(key);
        const changed = live && change(live);
        if (changed) await this.saveForJob(services, transaction, { ...changed, revision: changed.revision + 1 });
      });
    }
  }

  private async save(services: Services, transaction: Transaction, live: Live<State>): Promise<Show> {
    const now = services.now();
    if (live.repaint) transaction.put(this.records.at(live.id), live);
    else {
      const turn = await this.turnOf(live, transaction, now);
      const ticket = this.book(transaction, live, turn > now ? turn : now + RESCUE_MS[live.shown ? 'edit' : 'send']);
      if (turn <= now) return () => this.paint(services, live.id, ticket);
    }
    return async () => {};
  }

  private async saveForJob(services: Services, transaction: Transaction, live: Live<State>): Promise<void> {
    this.book(transaction, live, await this.turnOf(live, transaction, services.now()));
  }

  private async turnOf({ shown }: Live<State>, transaction: Transaction, now: number): Promise<number> {
    return shown ? takeEditTurn(transaction, shown.chatId, now) : now;
  }

  /** Stores the record with a new repaint in place of any other; returns its ticket. */
  private book(transaction: Transaction, live: Live<State>, at: number): string {
    const ticket = randomUUID();
    if (live.repaint) this.repainting.cancel(transaction, live.repaint.ticket, live.repaint.at);
    this.repainting.schedule(transaction, ticket, at, { id: live.id, ticket });
    transaction.put(this.records.at(live.id), { ...live, repaint: { ticket, at } });
    return ticket;
  }

  private async paint(services: Services, id: string, ticket: string): Promise<void> {
    const painted = await services.store.get(this.records.at(id));
    if (painted?.repaint?.ticket !== ticket) return;
    const sent = await deliver(services, painted, await this.behaviour.post(services, id, painted.state));
    await services.store.transact(async (transaction) => {
      const latest = await transaction.get(this.records.at(id));
      if (latest === undefined) return;
      if (sent) this.behaviour.onSent?.(transaction, id, sent);
      const live = { ...latest, shown: sent?.chatId === latest.to.chatId ? sent : latest.shown };
      if (live.revision !== painted.revision) await this.saveForJob(services, transaction, live);
      else if (live.repaint?.ticket === ticket) {
        this.repainting.cancel(transaction, ticket, live.repaint.at);
        transaction.put(this.records.at(id), { ...live, repaint: undefined });
      }
    });
  }
}

/** Edits the message, or sends it if there is none yet. Gives up where trying again would not help. */
async function deliver(services: Services, { to, shown }: Live<unknown>, post: Post): Promise<Posted | undefined> {
  try {
    if (shown === undefined) return await send(services, to, post);
    await edit(services, shown, post);
  } catch (error) {
    const supergroup = movedTo(error);
    if (supergroup !== undefined) await moveChat(services, to.chatId, supergroup);
    else if (!isMessageGone(error) && !isTopicGone(error) && !isUnreachable(error)) throw error;
  }
  return undefined;
}
