import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileMegabytes * 2 ** 20) throw new Refusal('limit', 'file-size', { limit: LIMITS.fileMegabytes });
}
