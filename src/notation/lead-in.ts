/** `б)`, `(c)`, `2)`, `№14.`, `Задача 3:`, `1.2.` or a bullet. */
export const ITEM_LABEL = new RegExp(
  [
    String.raw`(?:\d{1,3}(?:\.\d{1,3})*|(?:\d{1,4}\.? ?(?=[а-яё]))?[a-hа-яё]|[IV]{1,3})\.?\)(?:\.(?!\d))?(?!\s*[*/^)])`,
    String.raw`\([a-hа-яё]\)(?=\s+(?![-+*/^=]|\(\p{L}\))\S)`,
    String.raw`(?:(?:задача|задание|пример|упражнение|problem|exercise|example)\s*№?|№)\s*\d+(?:\.\d+)*(?:[.:)]|(?=\s))`,
    String.raw`(?:(?:\d{1,4}\.)+|[a-hа-з]\.)(?=\s+(?![\d\s.,]+$))`,
    '[•▪]',
  ].join('|'),
  'iu',
);

/** Verbs that ask for a result without saying which. */
export const ASKING =
  'find|compute|calculate|evaluate|determine|най(?:ти|ди|дите)|вычисли(?:ть|те)?|(?:по|со)считай(?:те)?|посчитать';

/** Words that leave the question to the command. */
const FILLER = new RegExp(
  `^(?:${ASKING}|please|pls|the|of|given|expression|equation|polynomials?|fraction|numbers?|пожалуйста|дан[оаы]?|пусть|` +
    'выражени[ея]|уравнени[ея]|многочлен(?:а|ы|ов)?|дроб[ьи]|числ[оа]|чисел)$',
  'u',
);

const OPENING = new RegExp(
  String.raw`^[\s\u200b-\u200f]*(?:${ITEM_LABEL.source}|:|\[tex\]|(\p{L}{2,})(?:\s*:|,|(?=\s)))`,
  'iu',
);

/** Where the arguments start, past an item's label and words that add nothing to a command with these names. */
export function afterLeadIn(message: string, start: number, names: readonly string[]): number {
  const [typed, word] = OPENING.exec(message.slice(start)) ?? [];
  if (typed === undefined || message.slice(start + typed.length).trim() === '') return start;
  const lower = word?.toLowerCase();
  const isIdle = lower === undefined || FILLER.test(lower) || names.includes(lower.replace(/те$/, ''));
  // In gcd (12, 18) the name is a function's.
  const isCall = /^(gcd|lcm|нод|нок|mod|мод|root|корень)$/.test(lower);
  // The first x of «найди x x^2 = 2» is no factor.
  const unknown = lower === undefined ? '' : (/^ ([xх])(?= \1)/.exec(message.slice(start + typed.length))?.[0] ?? '');
  return isIdle && !isCall ? afterLeadIn(message, start + typed.length + unknown.length, names) : start;
}
