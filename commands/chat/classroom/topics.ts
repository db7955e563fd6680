import { Denied } from '../../../src/classroom/denied.js';
import { shortened } from '../../../src/solution/prose.js';
import type { Level } from '../../../src/solution/solver.js';
import { catalogue } from '../../solvers/catalogue.js';
import { findTopic } from '../../solvers/topics.js';
import { TOPICS } from './wording.js';

const MAX_ECHO = 40;
const MAX_NAME_WORDS = 6;
const LEVEL =
  /^(?:(?:уровень|level) ?)?([123])(?!\S)|(?:^|[\s,-]+)(?:(?:уров\p{L}+|level) ?)?([123])(?: уров\p{L}+)?$/iu;

/** The topic with exercises that words name. Otherwise the sender is told which topics they may have meant. */
export function requireTopic(words: string): string {
  const { topic, candidates } = findTopic(words);
  if (topic !== undefined && TOPICS.includes(topic)) return topic;
  const word = shortened(words, MAX_ECHO);
  const meant = candidates.filter((one) => TOPICS.includes(one));
  if (meant.length > 0) throw new Denied('which-topic', { word }, meant);
  throw new Denied(topic === undefined ? 'unknown-topic' : 'no-exercises', { word }, TOPICS);
}

/** Takes the level off «схема Горнера 2» or "level 2 gcd". */
export function withoutLevel(argument: string): { words: string; level?: Level } {
  const digit = LEVEL.exec(argument)?.slice(1).find(Boolean);
  return { words: argument.replace(LEVEL, '').trim(), level: digit ? (Number(digit) as Level) : undefined };
}

const isOwnName = (word: string): boolean => catalogue.solvers.some(({ name }) => name === word.toLowerCase());

/**
 * Parts a list with no commas into the names of topics and the other words. It leaves the fewest words over, and then
 * takes the fewest names; of equals, the later name is the longer, so «нод теорема Безу» keeps its theorem.
 */
export function splitNames(words: readonly string[]): { names: string[]; others: string[] } {
  const best = [{ names: [] as string[], others: [] as string[] }];
  for (const [k, word] of words.entries()) {
    const ways = [];
    for (let start = Math.max(0, k + 1 - MAX_NAME_WORDS); start <= k; start++) {
      const run = words.slice(start, k + 1);
      // "complex roots" is two commands.
      if (run.length > 1 && run.every(isOwnName)) continue;
      const name = run.join(' ');
      if (findTopic(name).topic) ways.push({ ...best[start], names: [...best[start].names, name] });
    }
    ways.push({ ...best[k], others: [...best[k].others, word] });
    best.push(ways.sort((a, b) => a.others.length - b.others.length || a.names.length - b.names.length)[0]);
  }
  return best[words.length];
}
