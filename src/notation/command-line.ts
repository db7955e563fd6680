/** The start of a message such as `/Div@polybot x^2; x`. */
export interface CommandLine {
  /** In lower case, without the slash. */
  readonly name: string;
  /** The bot that it names, in lower case. */
  readonly addressee?: string;
  readonly hasSlash: boolean;
  /** Where the arguments start. */
  readonly start: number;
}

/** The first word, read as a command. Whether a word with no slash is one is for the caller to say. */
export function readCommandLine(message: string): CommandLine | undefined {
  const match = /^[\s\u200b-\u200f\ufeff]*(\/?)([\p{L}_]+)(?:\d*@(\w+))?/u.exec(message);
  if (match === null) return undefined;
  const [head, slash, name, addressee] = match;
  return { name: name.toLowerCase(), addressee: addressee?.toLowerCase(), hasSlash: slash === '/', start: head.length };
}

/** In `/diff Find f''(x), where f = …` the words ask the whole question, and the command must not be applied to that. */
export const isQuestionAfterCommand = (message: string): boolean =>
  /^\s*\/\S+\s.*\p{L}{3}.*['′″]|^\s*\/\S+\s.*['′″].*\p{L}{3}/su.test(
    message.slice(0, 400).replace(/\p{L}['’]s\b/gu, ''),
  );
