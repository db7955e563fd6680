import { startProcess } from './processes.js';

/** Two bots on one store, behind a webhook that delivers every update to both at once. */
export async function startReplicas(telegram, store) {
  const webhook = { WEBHOOK_URL: `${telegram.env.TELEGRAM_API_ROOT}/balancer`, WEBHOOK_SECRET: 'secret' };
  const replicas = await Promise.all([0, 1].map(() => startProcess({ ...telegram.env, ...store, ...webhook })));
  const { updates } = telegram.world;
  const { post } = updates;
  updates.post = async (update, { secret }) => {
    // They take turns to be first, so that both have work.
    const order = update.update_id % 2 === 0 ? replicas : replicas.toReversed();
    const statuses = await Promise.all(order.map(({ url }) => post(update, { url, secret }).catch(() => 502)));
    return Math.min(...statuses);
  };
  return replicas;
}
