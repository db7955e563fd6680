import { startProcess } from './processes.js';

/** Two bots on one store, behind a webhook that delivers every update to both, half of them at the same moment. */
export async function startReplicas(telegram, store) {
  const webhook = { WEBHOOK_URL: `${telegram.env.TELEGRAM_API_ROOT}/balancer`, WEBHOOK_SECRET: 'secret' };
  const replicas = await Promise.all([0, 1].map(() => startProcess({ ...telegram.env, ...store, ...webhook })));
  const { updates } = telegram.world;
  const { post } = updates;
  updates.post = async (update, { secret }) => {
    const deliver = ({ url }) => post(update, { url, secret }).catch(() => 502);
    // Either can lose every race, so each is sure to be first with one update in four.
    const first = replicas[update.update_id % 4];
    const early = first ? [await deliver(first)] : [];
    const statuses = [...early, ...(await Promise.all(replicas.filter((other) => other !== first).map(deliver)))];
    return Math.min(...statuses);
  };
  return replicas;
}
