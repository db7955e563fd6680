import { tooManyRequests } from './refusal.js';

const OVERALL = { count: 30, ms: 1000 };
const PER_GROUP = { count: 20, ms: 60_000 };

/** Telegram's published limits: 30 messages a second in all; in a group, 20 messages and 20 edits a minute. */
export class FloodLimits {
  private readonly times = new Map<string, number[]>();

  constructor(private readonly now: () => number) {}

  /** Counts a call, or refuses it with 429. */
  admit(method: string, chatId: number): void {
    const kind = /^(send|edit)/.exec(method)?.[0];
    if (kind === undefined || method === 'sendChatAction') return;
    const windows = [
      ...(kind === 'send' ? [this.window('all', OVERALL)] : []),
      ...(chatId < 0 ? [this.window(`${kind} ${chatId}`, PER_GROUP)] : []),
    ];
    for (const times of windows) times.push(this.now());
  }

  private window(name: string, { count, ms }: typeof OVERALL): number[] {
    const times = (this.times.get(name) ?? []).filter((time) => time > this.now() - ms);
    this.times.set(name, times);
    if (times.length >= count) throw tooManyRequests(Math.ceil((times[0] + ms - this.now()) / 1000));
    return times;
  }
}
