import type { ServerResponse } from 'node:http';
import type { Clock } from '../clock.js';
import type { ServerEvents } from '../protocol.js';
import type { School } from '../school.js';
import { messageView, snapshotOf } from './views.js';

const RECONNECT_MS = 1000;

const event = <Name extends keyof ServerEvents>(name: Name, data: ServerEvents[Name]): string =>
  `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

/** Server-sent events: each page gets the whole state when it connects, and then every change. */
export class EventStream {
  private readonly pages = new Set<ServerResponse>();

  constructor(
    private readonly school: School,
    clock: Clock,
  ) {
    const { world } = school;
    clock.on('change', () => this.broadcast('clock', clock.now()));
    world.on('change', (chatId, messageId = 0) => {
      const room = world.rooms.get(chatId);
      const message = room?.messages.get(messageId);
      if (room && message) this.broadcast('shown', messageView(world, room, message));
      else this.broadcast('deleted', messageId);
    });
  }

  open(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write(`retry: ${RECONNECT_MS}\n${event('snapshot', snapshotOf(this.school))}`);
    this.pages.add(response);
    response.on('close', () => this.pages.delete(response));
  }

  private broadcast<Name extends keyof ServerEvents>(name: Name, data: ServerEvents[Name]): void {
    for (const page of this.pages) page.write(event(name, data));
  }
}
