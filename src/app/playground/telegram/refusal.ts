import type { ResponseParameters } from 'grammy/types';

/** An answer of the Bot API that is not `ok`. */
export class ApiRefusal extends Error {
  constructor(
    readonly code: number,
    description: string,
    readonly parameters?: ResponseParameters,
  ) {
    super(description);
  }
}

export const badRequest = (description: string, parameters?: ResponseParameters): ApiRefusal =>
  new ApiRefusal(400, `Bad Request: ${description}`, parameters);

export const forbidden = (description: string): ApiRefusal => new ApiRefusal(403, `Forbidden: ${description}`);

export const tooManyRequests = (seconds: number): ApiRefusal =>
  new ApiRefusal(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
