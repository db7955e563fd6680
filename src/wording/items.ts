/** Cuts an exercise into its instruction and its lettered or numbered items. */

const HEADING = String.raw`(?:задача|задание|пример|упражнение|упр\.?|вариант|номер|билет|вопрос|пункт|п\.|(?:лабораторная|контрольная|самостоятельная|домашняя) работа|домашнее|дз|модуль(?= \d+, тема)|тема|problem(?: set)?|tutorial|exercise|example|question|task|homework|hw|sheet|warm-up|part|ex\.?|q)`;

/** `Задача 5.`, `№ 626 (б).`, `4(b).`, `2.29`, `Q7.`, `В2.` */
const EXERCISE_LABEL = new RegExp(
  String.raw`^\s*(?:(?:(?:${HEADING}[\s,]*){1,3}(?:(?:\d+(?:\.\d+)*[a-hа-з*]?|[IV]+\b)(?:\s*\(\p{L}\))?|\(\p{L}{1,3}\))[.:),]?\s+){1,3}(?![-+*/^=])|(?:[IV]+|[A-DА-ДС]\d{1,2})\.(?=\s)|\d+(?:\.\d+)*\s?\(?(?:[a-hа-з]|i{1,3}|iv|v)\)[.:]?(?=\s)|\d+[a-hа-з]\.(?=\s+\p{Lu})|\d+(?:\.\d+)+\.?(?=\s+\p{Lu}))`,
  'iu',
);

const LETTER = '[a-zа-яё]';
const LABEL = new RegExp(
  [
    String.raw`(?<=^|\n)[\s$]*(?:[-–•*▪]\s+)?(?:\d{1,4}(?:\.\d+)*\.|[a-hа-з]\.)(?=\s+[^\s\d]|\s+\d+[^\d\s.,]|\s+\d+ \p{L})`,
    String.raw`(?<=^|\n)[ $]*[-–•*▪] +(?=\$|\p{L}{2}|\p{L}\(?\p{L}?\)? ?[=)]|\d+\))(?:(?:\d{1,2}|${LETTER})\))?|(?<=^|\n) *•`,
    String.raw`(?<![^\s$:;,.])\((?:[a-hа-з]|i{1,3}|iv|vi{0,3})\)(?=[\s$]+[^-+*/^=\s])`,
    String.raw`(?<![^\s$:;,.])(?:\d{1,3}(?:\.\d+)*|(?:\d+\.\d+ )?${LETTER}|i{1,3}|iv)\)(?![*/^)])`,
    String.raw`[([{]|[)\]}]`,
  ].join('|'),
  'giu',
);

export interface Exercise {
  /** What stands before the first label. */
  readonly head: string;
  readonly items: readonly string[];
}

export function exerciseOf(typed: string): Exercise {
  const text = typed.replace(EXERCISE_LABEL, '');
  const parts: string[] = [];
  let [from, depth] = [0, 0];
  for (const { 0: found, index } of text.matchAll(LABEL)) {
    // The end of (x + a) is no label.
    if (found.length === 1 && found !== '•') depth = Math.max(0, depth + ('([{'.includes(found) ? 1 : -1));
    else if (depth > 0) depth -= Number(found.endsWith(')') && !found.startsWith('('));
    else {
      parts.push(text.slice(from, index));
      from = index + found.length;
    }
  }
  const [head, ...items] = [...parts, text.slice(from)];
  return { head, items: items.filter((item) => /[^\s$.;,]/.test(item)) };
}
