import { fault, note, type Outcome, outcomeOf, type Remainder } from '../outcome.js';
import type { Marker } from './marker.js';

/** Answers in words, in Russian and English. Lines come in lower case. */

const SOLUTIONS = '(корн|решени|значени|root|solution|value)';
const NONE = new RegExp(
  String.raw`∅|^\W*(ответ\W*|answer\W*)?(нет|no|none|пусто\p{L}*|empty)( set| множество)?[\s.!]*$|${SOLUTIONS}.*(нет|не существует)(?!\p{L})|(?<!\p{L})(нет|не имеет|no)\s.*${SOLUTIONS}`,
  'u',
);
const QUESTION =
  /(?<!\p{L})(если|ли|пусть|if|whether|suppose|assume)(?!\p{L})|провер|предполож|допуст|выясн|check|test|\?/u;

const NEGATION = /(?<!\p{L})(не|ни|not|neither|nor|isn['’]t)\s+((явля[ею]?тся|делится|будет|an?|is it)\s+)?$/u;

const isNegated = ({ input, index }: RegExpExecArray): boolean => NEGATION.test(input.slice(0, index));

/** Whether the line has these words, neither asked nor denied. */
export function asserts(line: string, words: RegExp): boolean {
  const match = words.exec(line);
  return match !== null && !isNegated(match) && !QUESTION.test(line);
}

export function denies(line: string, words: RegExp): boolean {
  const match = words.exec(line);
  return match !== null && isNegated(match) && !QUESTION.test(line);
}

export const saysNone = (line: string): boolean => asserts(line, NONE);

/** The words by which a property is affirmed and denied. */
export interface Property {
  readonly affirms: RegExp;
  /** Its opposite, where that has a name. */
  readonly denies?: RegExp;
  /** Whether the opposite is untrue as well: 1 is neither prime nor composite. */
  readonly isNeither?: boolean;
  /** Whether the line speaks of something else, such as a reduction modulo p. */
  isAside?(line: string): boolean;
}

/** Whether the line says yes or no, either in that word or by naming the property. Both, if it contradicts itself. */
function verdictsIn(line: string, { affirms, denies: opposite, isNeither, isAside }: Property): boolean[] {
  if (QUESTION.test(line) || isAside?.(line)) return [];
  const word =
    /^[^\p{L}]*(?:(?:ответ|answer)[^\p{L}]*)?(?:(да|yes|true|верно)|(нет|no|false|неверно))\s*(?:[,.!:;—–-]|\(?\d+\s*[*·×=]|$)/u.exec(
      line,
    );

  const [affirmed, denied] = [affirms.exec(line), opposite?.exec(line)];
  return [
    ...(word ? [word[1] !== undefined] : []),
    ...(affirmed ? [!isNegated(affirmed)] : []),
    // “Neither prime nor composite” denies both.
    ...(denied && !(affirmed && isNegated(denied)) ? [isNegated(denied) !== Boolean(isNeither)] : []),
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

export const MULTIPLICITY_WORDS = /кратност|(?<!\p{L})(кр|mult)(?!\p{L})|multiplicit/u;
