import type * as E from '../../../../src/algebra/expressions/expression.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { votesIn } from '../../../../src/checker/answers/yes-no.js';
import { fault, type Outcome, outcomeOf } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { Arithmetic, isConstant } from '../../../../src/checker/values/arithmetic.js';

const PRIMITIVE = { affirms: /(?<!\p{L})(примитив|primitive)/u, denies: /непримитив|imprimitive|non-?primitive/ };

/** Each by its name, or all in the order of the answer. Whether it is primitive is checked if said. */
export function degreeMarker(task: Task): Marker {
  const part = (key: string, words: RegExp, names?: RegExp, arithmetic = task.arithmetic): Part => ({
    key,
    words,
    names,
    fits: isConstant,
    fault: (value) => (arithmetic.equal(task.value(key), value) ? undefined : fault(`wrong-${key}`)),
  });
  const isCallOf = (name: string) => (head: E.Expr) => head.kind === 'call' && head.name === name;
  const hasContent = 'content' in task.answer;
  const parts: Part[] = [
    // A degree is no residue.
    { ...part('degree', /степен|degree/, /^n$/, new Arithmetic()), isReachedFrom: isCallOf('deg') },
    part('leading', /старш|leading/),
    part('constant', /свободн|constant/),
    ...(hasContent ? [part('content', /содержани|content/)] : []),
  ];
  const marker = new PartsMarker(task, parts, {
    format: hasContent ? 'degree-content' : 'degree',
    names: { f: task.args[0] },
  });
  const hear = (line: string): Outcome | undefined => {
    const votes = hasContent && /примитив|primitive/.test(line) ? votesIn(line, PRIMITIVE) : [];
    if (votes.length === 0) return undefined;
    return outcomeOf(votes.every((vote) => vote === task.answer.primitive) ? undefined : fault('wrong-conclusion'));
  };
  return { ...adapted(marker, (claim) => marker.claim(claim)), hear };
}
