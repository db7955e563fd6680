import { setTimeout as sleep } from 'node:timers/promises';
import { autoRetry } from '@grammyjs/auto-retry';
import { HttpError, type Transformer } from 'grammy';

const PAUSES_MS = [300, 1000, 3000];

/** auto-retry cannot bound its tries after a network error, so those and 5xx are repeated here. */
const retryFaults: Transformer = async (call, method, payload, signal) => {
  for (const pause of PAUSES_MS) {
    try {
      const response = await call(method, payload, signal);
      if (response.ok || response.error_code < 500) return response;
    } catch (error) {
      if (!(error instanceof HttpError) || signal?.aborted) throw error;
    }
    await sleep(pause);
  }
  return call(method, payload, signal);
};

/** Bounded retries: innermost first. */
export const RETRIES: readonly Transformer[] = [
  retryFaults,
  autoRetry({ maxRetryAttempts: 5, maxDelaySeconds: 120, rethrowHttpErrors: true, rethrowInternalServerErrors: true }),
];
