import { catalogue } from '../../../dist/commands/solvers/catalogue.js';
import { requestKey } from '../../../dist/src/solution/catalogue.js';
import { Random } from '../../../dist/src/solution/random.js';

/** Exercises of every topic and level in turn, no two the same to the cache. */
export function* distinctProblems() {
  const topics = catalogue.solvers.filter(({ practice }) => practice);
  const seen = new Set();
  for (let k = 0; ; k++) {
    const solver = topics[k % topics.length];
    const level = 1 + (Math.floor(k / topics.length) % 3);
    const message = `/${solver.name} ${solver.practice(new Random(`bench ${k}`), level)}`;
    const key = requestKey(catalogue.read(message));
    if (seen.has(key)) continue;
    seen.add(key);
    yield message;
  }
}

export const take = (items, count) => Array.from({ length: count }, () => items.next().value);
