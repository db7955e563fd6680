import type { Values } from '../refusal.js';

/** A rule of the classroom forbids something, and nothing was changed. `reason` names the sentence `denied-<reason>`. */
export class Denied extends Error {
  constructor(
    readonly reason: string,
    readonly values: Values = {},
  ) {
    super(reason);
  }
}
