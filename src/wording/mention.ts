const QUOTED = /[«"“][^«»"“”\d]{0,80}\p{L}{3} [^«»"“”]{0,200}\d[^«»"“”]{0,200}[»"”]/u;
const THANKS =
  /^\s*(?:ок,? |ok,? )?(?:спасибо|спс|благодарю|thanks|thank you|thx|ty)(?!\p{L})(?! заранее| in advance)/iu;
const REQUEST = /реш[иа]|помо[гчж]|най[дт]и|сдела|solve|help|find|\bdo\b|pl[esz]/i;
const GOES_ON =
  /[,.!] ?(?:а|и|and|now|next)\s|теперь|ещ[её]|\?|\b(?:can|what|how|also)\b|(?:ложи|дели|итай|числи|прости)(?:те)?\s/iu;

/** A problem in quotes, or after thanks, is being talked about, unless somebody asks to solve it. */
export function isOnlyMentioned(message: string): boolean {
  const around = message.replace(QUOTED, '');
  if (around !== message) return /\p{L}{2}/u.test(around) && !REQUEST.test(around);
  return THANKS.test(message) && !REQUEST.test(message) && !GOES_ON.test(message);
}
