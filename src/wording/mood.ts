const QUOTED = /[«"“][^«»"“”\d]{0,80}\p{L}{3} [^«»"“”]{0,200}\d[^«»"“”]{0,200}[»"”]/u;
const THANKS =
  /^\s*(?:ок,? |ok,? )?(?:спасибо|спс|благодарю|thanks|thank you|thx|ty)(?!\p{L})(?! заранее| in advance)/iu;
const REQUEST = /реш[иа]|помо[гчж]|най[дт]и|сдела|solve|help|find|\bdo\b|pl[esz]/i;
const GOES_ON =
  /[,.!] ?(?:а|и|and|now|next)\s|теперь|ещ[её]|\?|\b(?:can|what|how|also)\b|(?:ложи|дели|итай|числи|прости)(?:те)?\s/iu;

const STORY =
  /\b(?:i|we) (?:already |just )?(?:(?!need)[a-z]+ed|did|had|got|found)\b|(?<!\p{L})(?:буд(?:у|ем)|(?:счит|реш|дел|раскладыв|отправл)[аяи]л[аи]?|разложил[аи]?|наш(?:[её]л|л[аи])|приснилось)(?!\p{L})/iu;
const TROUBLE =
  /\b(?:but|not?|can'?t|stuck|wrong|need|want|check|right|pl[esz]\w*)\b|n't|(?<!\p{L})(?:но|а|не|ли|надо|нуж\p{L}+|застрял\p{L}*)(?!\p{L})/iu;

/** A problem in quotes, after thanks or in a story is being talked about, unless somebody asks to solve it. */
export function isOnlyMentioned(message: string): boolean {
  const around = message.replace(QUOTED, '');
  if (around !== message) return /\p{L}{2}/u.test(around) && !REQUEST.test(around);
  if (STORY.test(message) && !TROUBLE.test(message) && !isRequest(message.replace(/(?<=буд(?:у|ем) )\p{L}+/u, '')))
    return true;
  return THANKS.test(message) && !REQUEST.test(message) && !GOES_ON.test(message);
}

const ORDER = String.raw`(?:[аеия]ть|йти|[ий]те|найди|ложи|дели|реши|прости|числи|итай|раскрой|помоги|кажи|пиши|ставь|прове(?:рь|ди))(?!\p{L})`;
const QUESTION = String.raw`(?<!\p{L})(?:ли|чему|сколько|как\p{L}*)(?!\p{L})|\?`;
const ENGLISH = String.raw`(?:^|[,.:] |\b(?:please|pls|you|u|me|to|now) )\W*(?:find|solve|factor(?:i[sz]e)?|divide|compute|calculate|evaluate|simplify|expand|express|write|determine|decompose|differentiate|integrate|rationali[sz]e|help|what|whats|which|how|is|are|does|do|can|for which|let|given)\b`;
const ASKING = new RegExp(`${ORDER}|${QUESTION}|${ENGLISH}`, 'iu');

/** Whether a sentence orders or asks, where a working or an answer tells: «разделим», "the derivative is 2x". */
export const isRequest = (text: string): boolean => ASKING.test(text);

export const asksIfTrue = (text: string): boolean =>
  /(?:верн\p{L}+|правильно|правда) ли|(?:верно|правильно)\?|true or false|is (?:this|it|that) (?:right|true|correct)/iu.test(
    text,
  );
