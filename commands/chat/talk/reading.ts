import type { Level } from '../../../src/solution/solver.js';
import { Speller } from '../../../src/wording/stems.js';
import { findTopic } from '../../solvers/topics.js';
import { CUES, FILLER, LEVELS, MATHEMATICAL, OFTEN_MISTYPED, type TalkKind, YES_OR_NO } from './phrases.js';

export interface Talk {
  readonly kind: TalkKind;
  /** The command that it is about: «дай задачу на сравнения». */
  readonly topic?: string;
  readonly level?: Level;
  /** The problem that it names. */
  readonly number?: number;
}

const MAX_LENGTH = 200;
const FORMULA = /[\p{N}\p{Sm}^*/\\{}]|(?<!\S)[-–][a-z]/u;
const PROBLEM_NUMBER = /(?<=(?:задач\p{L}*|задани\p{L}|номер|problem|task) ?)[№#]? ?(\d{1,6})|[№#] ?(\d{1,6})/u;
/** Numbers that are no mathematics: of points, of attempts, of the clock. */
const COUNT = /\d+(?= (?:балл|попыт|задач|points?|attempts?))|(?<=(?:в|до|at|by) )\d\d?:\d\d/gu;
/** An answer, though it reads like a complaint. */
const TRUE_OR_FALSE = /^ответ (?:не ?)?верно$/;
/** «Ладно, тогда нет» answers; «да, понял» does not. */
const ENDS_IN_ANSWER = / (?:да|нет|yes|no)$/;

const KINDS = Object.keys(CUES) as TalkKind[];
/** Their cues are sure enough to bear words that are not listed. */
const SURE: readonly TalkKind[] = ['complaint', 'deadline', 'score', 'confused'];
const ON_A_TOPIC: readonly TalkKind[] = ['confused', 'problem', 'help', 'hint'];
/** Beside these a yes or a no is an answer, politely given. */
const COURTESIES: readonly TalkKind[] = ['thanks', 'goodbye', 'greeting'];

const has = (words: string, pattern: RegExp): boolean => words.search(pattern) >= 0;

const speller = new Speller(OFTEN_MISTYPED.split(' '));
const mended = (word: string): string => (has(word, FILLER) ? word : (speller.near(word)[0] ?? word));

/** The topic that the words name, with filler on either side. */
function topicAmong(text: string): string | undefined {
  const words = text.match(/\S+/g) ?? [];
  const isFiller = words.map((word) => has(word, FILLER));
  const [first, last] = [isFiller.indexOf(false), isFiller.lastIndexOf(false)];
  return findTopic(words.slice(first, last + 1).join(' ')).topic;
}

/** The kind of talk that a message is. One that may hold a problem or an answer is none. */
export function talkIn(text: string): Talk | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (/^\s*(?:что|чего|what)?\s*\?+\s*$/i.test(text)) return { kind: 'confused' };
  const lower = text.toLowerCase().replaceAll('ё', 'е');
  const digits = PROBLEM_NUMBER.exec(lower)?.slice(1).find(Boolean);
  const number = digits === undefined ? undefined : Number(digits);
  const spoken = lower.replace(PROBLEM_NUMBER, ' ').replace(COUNT, ' ');
  if (FORMULA.test(spoken)) return undefined;
  const plain = spoken.replace(/['’]/g, '').replace(/(\p{L})\1{2,}/gu, '$1');
  const words = (plain.match(/\p{L}+|🙏|❤|👋|👍|👌/gu) ?? []).map(mended).join(' ');

  const kind = KINDS.find((one) => has(words, CUES[one]));
  if (kind === undefined || TRUE_OR_FALSE.test(words)) return undefined;
  // «Спасибо за помощь» asks for none.
  const isGrateful = has(words, CUES.thanks) && /(?:за|for(?: the| your)?) (?:помощ|подсказ|help|hint)/.test(words);
  const uncued = KINDS.reduce((left, one) => left.replace(CUES[one], ''), words);
  const mayAnswer = COURTESIES.includes(kind) || (['ok', 'complaint'].includes(kind) && ENDS_IN_ANSWER.test(words));
  if (mayAnswer && has(uncued, YES_OR_NO)) return undefined;
  const [level, levelWords = ''] = LEVELS.find(([, cue]) => kind === 'problem' && has(uncued, cue)) ?? [];
  const rest = uncued.replace(YES_OR_NO, '').replace(levelWords, '');
  const topic = ON_A_TOPIC.includes(kind) ? topicAmong(rest) : undefined;
  if (topic !== undefined) return { kind, topic, level };
  // A cue may span other words, so the whole message is searched.
  if (kind !== 'deadline' && has(words, MATHEMATICAL)) return undefined;
  const isAccountedFor = SURE.includes(kind) || rest.replace(FILLER, '').trim() === '';
  return isAccountedFor ? { kind: isGrateful ? 'thanks' : kind, number, level } : undefined;
}
