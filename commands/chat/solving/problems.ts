import { LRUCache } from 'lru-cache';
import type { Language } from '../../../src/solution/solution.js';
import { digest } from '../../../src/store/digest.js';
import { pictureKey } from '../../../src/telegram/cached-picture.js';
import type { Services } from '../../../src/telegram/context.js';
import type { Picture, Posted } from '../../../src/telegram/post.js';
import type { StatedProblem } from '../../solvers/statements.js';
import type { Identity, Summary } from './routines.js';
import { solvingRoutines } from './work.js';

/** A message that has been read, with the method to use. */
export interface Problem extends Identity {
  readonly message: string;
}

export interface CachedPage extends Summary {
  readonly fileId: string;
}

/** Saves a trip to a worker for a message that this process has lately read. */
const identities = new LRUCache<string, Identity>({ max: 2000 });

/** Throws `WorkFailed` if the message cannot be read. */
export async function readProblem(services: Services, message: string, language: Language): Promise<Problem> {
  const key = digest(message);
  const identity =
    identities.get(key) ?? (await services.work(solvingRoutines.order('identify', { message, language })));
  identities.set(key, identity);
  return { ...identity, message };
}

export const textOf = ({ cache }: Services, token: string): Promise<string | undefined> => cache.get(`text-${token}`);

/** A button or a link holds only a token; the cache holds the text that it stands for. A repeat costs no write. */
export async function keepText(services: Services, token: string, text: string): Promise<void> {
  if ((await textOf(services, token)) !== text) await services.cache.set(`text-${token}`, text);
}

type Place = Pick<Posted, 'chatId' | 'messageId'>;

/** The words in the key are those of the entries already cached. */
const placeKey = ({ me }: Services, { chatId, messageId }: Place): string =>
  digest('task in', me.id, chatId, messageId);

/** Notes which problem a message of the bot's is about, for those who reply to it. */
export const keepProblemAt = (services: Services, place: Place, message: string): Promise<void> =>
  services.cache.set(placeKey(services, place), message);

export const problemAt = (services: Services, place: Place): Promise<string | undefined> =>
  services.cache.get(placeKey(services, place));

/** Notes the words that an answer was made of, so that its other pages open with them too. */
export const keepStatedAt = (services: Services, place: Place, stated: StatedProblem): Promise<void> =>
  services.cache.set(digest('stated', placeKey(services, place)), stated);

export const statedAt = (services: Services, place: Place): Promise<StatedProblem | undefined> =>
  services.cache.get(digest('stated', placeKey(services, place)));

const pageKey = (services: Services, { token, method }: Problem, language: Language, page: number): string =>
  pictureKey(services, token, method, language, page);

export const cachedPage = (
  services: Services,
  problem: Problem,
  language: Language,
  page: number,
): Promise<CachedPage | undefined> => services.cache.get(pageKey(services, problem, language, page));

/** A page of the solution. One that Telegram already has is neither solved nor drawn. */
export async function solutionPage(
  services: Services,
  problem: Problem,
  language: Language,
  page: number,
): Promise<{ summary: Summary; picture: Picture }> {
  const { message, method } = problem;
  const draw = () => services.work(solvingRoutines.order('drawAnswer', { message, language, method, page }));
  const cached = await cachedPage(services, problem, language, page);
  services.count(cached ? 'cache_hit' : 'cache_miss');
  const { png, ...summary } = cached ? { ...cached, png: undefined } : await draw();
  const onUpload = (fileId: string): Promise<void> =>
    services.cache.set(pageKey(services, problem, language, page), { ...summary, fileId });
  return { summary, picture: { fileId: cached?.fileId, png: async () => png ?? (await draw()).png, onUpload } };
}
