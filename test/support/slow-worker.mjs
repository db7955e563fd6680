// A worker that takes a second and a half to load, and then echoes each message but "hang".
import { setTimeout as sleep } from 'node:timers/promises';

export default sleep(1500, ({ input: { message } }) => {
  while (message === 'hang');
  return { ok: true, value: message };
});
