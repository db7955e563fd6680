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

const ONLY_PRONOUN = /^\s*\/?\p{L}+\s+(?:it|this|that|them|его|е[её]|их|это)[\s.?!]*$/iu;
const PRIME_AMONG_WORDS = /^\s*\/\S+\s(?:.*\p{L}{3}.*['′″]|.*['′″].*\p{L}{3})/su;

/**
 * Whether a command could read its arguments, and would be wrong to. The "it" of `factor it` is no product, and in
 * `/diff Find f''(x), where f = …` the words already ask for the derivative.
 */
export const isQuestionAfterCommand = (message: string): boolean =>
  ONLY_PRONOUN.test(message) || PRIME_AMONG_WORDS.test(message.slice(0, 400).replace(/\p{L}['’]s\b/gu, ''));
