import { Api, type ApiClientOptions, GrammyError, HttpError, type Transformer } from 'grammy';
import type { UserFromGetMe } from 'grammy/types';
import { StartupError } from '../config.js';
import { networkCode } from '../service/log.js';
import type { Metrics } from '../service/metrics.js';
import { RETRIES } from './retries.js';

export interface Account {
  readonly token: string;
  readonly apiRoot: string;
}

const TIMEOUT_SECONDS = 10;
const DOWNLOAD_MS = 30_000;

export const clientOptions = ({ apiRoot }: Account): ApiClientOptions => ({ apiRoot, timeoutSeconds: TIMEOUT_SECONDS });

export function createApi(account: Account, pacing: Transformer, metrics: Metrics): Api {
  const countErrors: Transformer = async (call, method, payload, signal) => {
    const response = await call(method, payload, signal).catch((error: unknown) => {
      metrics.apiErrors.inc({ status: 'network' });
      throw error;
    });
    if (!response.ok) metrics.apiErrors.inc({ status: response.error_code });
    return response;
  };
  const api = new Api(account.token, clientOptions(account));
  api.config.use(countErrors, pacing, ...RETRIES);
  return api;
}

/** A call to Telegram that start-up cannot do without. */
export async function required<T>(call: Promise<T>): Promise<T> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof HttpError) {
      throw new StartupError(`Cannot reach Telegram (${networkCode(error)}). Check the network and TELEGRAM_API_ROOT.`);
    }
    if (!(error instanceof GrammyError)) throw error;
    const isToken = error.error_code === 401 || error.error_code === 404;
    throw new StartupError(
      isToken
        ? 'Telegram rejects BOT_TOKEN. Copy it again from @BotFather.'
        : `Telegram refused ${error.method}: ${error.description}`,
    );
  }
}

export const identifyBot = (api: Api): Promise<UserFromGetMe> => required(api.getMe());

export async function download(api: Api, { token, apiRoot }: Account, fileId: string): Promise<Buffer> {
  const { file_path: path } = await api.getFile(fileId);
  try {
    const response = await fetch(`${apiRoot}/file/bot${token}/${path}`, { signal: AbortSignal.timeout(DOWNLOAD_MS) });
    if (!response.ok) throw Object.assign(new Error('Refused'), { code: String(response.status) });
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw new HttpError('The download failed', error);
  }
}
