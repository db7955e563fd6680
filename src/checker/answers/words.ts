import { fault, note, type Outcome, outcomeOf, type Remainder } from '../outcome.js';
import type { Task } from '../task.js';
import type { Marker } from './marker.js';

/** Answers in words, in Russian and English. Lines come in lower case. */

const SOLUTIONS = String.raw`(корн|решени|значени|root|solution|value)`;
const NONE = new RegExp(
  String.raw`∅|^\W*(ответ\W*|answer\W*)?(нет|no|none|пусто\p{L}*|empty)( set| множество)?[\s.!]*$|${SOLUTIONS}.*(нет|не существует)(?!\p{L})|(?<!\p{L})(нет|не имеет|no)\s.*${SOLUTIONS}`,
  'u',
);
const QUESTION =
  /(?<!\p{L})(если|ли|пусть|if|whether|suppose|assume)(?!\p{L})|провер|предполож|допуст|выясн|check|test|\?/u;

export const saysNone = (line: string): boolean => NONE.test(line) && !QUESTION.test(line);

/** The words by which a property is affirmed and denied. */
export interface Property {
  readonly affirms: RegExp;
  /** Its opposite, where that has a name. */
  readonly denies?: RegExp;
}

const NEGATION = /(?<!\p{L})(не|ни|not|neither|nor|isn['’]t)\s+((являе?тся|будет|an?|is it)\s+)?$/u;

/** Whether the line says yes or no, either in that word or by naming the property. Both, if it contradicts itself. */
export function verdictsIn(line: string, { affirms, denies }: Property): boolean[] {
  if (QUESTION.test(line)) return [];
  const word =
    /^[^\p{L}]*(?:(?:ответ|answer)[^\p{L}]*)?(?:(да|yes|true|верно)|(нет|no|false|неверно))\s*(?:[,.!:;—–-]|$)/u.exec(
      line,
    );
  const isNegated = (match: RegExpExecArray): boolean => NEGATION.test(line.slice(0, match.index));
  const [affirmed, denied] = [affirms.exec(line), denies?.exec(line)];
  return [
    ...(word ? [word[1] !== undefined] : []),
    ...(affirmed ? [!isNegated(affirmed)] : []),
    // “Neither prime nor composite” denies both.
    ...(denied && !(affirmed && isNegated(denied)) ? [isNegated(denied)] : []),
  ];
}

/** An answer that is yes or no. */
export class YesNoMarker implements Marker {
  readonly format = 'yes-no';
  private isAnswered = false;

  constructor(
    private readonly truth: boolean,
    private readonly property: Property,
    readonly names: Marker['names'] = {},
  ) {}

  claim(): undefined {
    return undefined;
  }

  hear(line: string): Outcome | undefined {
    const verdicts = verdictsIn(line, this.property);
    if (verdicts.length === 0) return undefined;
    this.isAnswered = true;
    return outcomeOf(verdicts.every((verdict) => verdict === this.truth) ? undefined : fault('wrong-conclusion'));
  }

  remainder(): Remainder | undefined {
    return this.isAnswered ? undefined : note('no-answer');
  }
}

const PRIME: Property = {
  affirms: /(?<!\p{L})(прост(ое|ым|о)|prime)(?!\p{L})(?!\s+(divisor|factor|p\b|below|up|множ|делит))/u,
  denies: /составн(ое|ым)|непрост(ое|ым)|composite/,
};

const IRREDUCIBLE: Property = {
  affirms: /(неприводим(ый|ым)?|irreducible)(?!\p{L})(?!\s+(множ|factor|(по\s+)?мод|mod|over z|над z))/u,
  denies: /(?<!\p{L})(приводим(ый|ым)?|reducible)(?!\p{L})(?!\s+((по\s+)?мод|mod))/u,
};

export const primeMarker = (task: Task): Marker =>
  new YesNoMarker(task.answer.prime === true, PRIME, { n: task.args[0] });

export const irreducibleMarker = (task: Task): Marker =>
  new YesNoMarker(task.answer.irreducible === true, IRREDUCIBLE, { f: task.args[0] });
