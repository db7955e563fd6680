import { digest } from '../store/digest.js';
import type { Services } from './context.js';
import type { Picture } from './post.js';

/** A key for anything that holds a `file_id` or a result of this build. */
export const pictureKey = ({ me, buildId }: Services, ...parts: unknown[]): string => digest(me.id, buildId, ...parts);

/** A picture that is drawn and uploaded once. `parts` is all that it depends on. */
export async function cachedPicture(
  services: Services,
  parts: readonly unknown[],
  png: () => Promise<Uint8Array>,
): Promise<Picture> {
  const key = pictureKey(services, ...parts);
  return { fileId: await services.cache.get<string>(key), png, onUpload: (id) => services.cache.set(key, id) };
}
