import type { Values } from '../refusal.js';

/** A rule of the classroom forbids something, and nothing was changed. `reason` names the sentence `denied-<reason>`. */
export class Denied extends Error {
  constructor(
    readonly reason: string,
    readonly values: Values = {},
    /** Shown by their titles, as the value `topics`. */
    readonly topics: readonly string[] = [],
  ) {
    super(reason);
  }
}
