import { text } from '../solution/blocks.js';
import type { Block, LongDivisionBlock, Solution, Step, Table } from '../solution/solution.js';
import { blocksToText } from '../solution/text-view.js';

const MAX_HINTS = 3;

/** A shorter value, such as `-1`, turns up in any working by chance. */
const DISTINCTIVE_LENGTH = 5;

/** The left side of a line of the answer, such as `f(-1)`. */
const NAME = /^\p{L}(?:\d+|'*\([^()]*\))$/u;

/** A system that has come down to the values of its unknowns. */
const SOLVED_SYSTEM = /^(?:\p{L}\d* = -?[\d/]+(?:; |$)){2,}$/u;

/** The formulas of some blocks as text, cut at every relation and comma. */
function valuesIn(blocks: readonly Block[]): string[] {
  const formulas = blocks.flatMap((block): Block[] =>
    block.kind === 'text'
      ? [...block.text.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => ({ kind: 'formula', tex }))
      : [block],
  );
  return blocksToText(formulas)
    .replace(/\(mod \d+\)/g, '')
    .split(/[=≡≈<≤\n]|[,;] /)
    .map((value) => value.trim())
    .filter((value) => /\d|\p{L} [+-] /u.test(value));
}

function openingOfDivision(division: LongDivisionBlock): Block[] {
  const [first, second] = division.stages;
  return second ? [{ ...division, stages: [first], remainder: second.minuend }] : [];
}

function openingOfTable(table: Table): Block[] {
  const [top, next = []] = table.rows;
  const cells = next.slice(0, Math.min(3, next.length - 2));
  return cells.length > 1 && !cells.includes('') ? [{ ...table, rows: [top, [...cells, '\\dots']] }] : [];
}

/** Tells whether a block shows the answer, or a part of it. */
function spoilerTest({ problem, answer }: Solution, passes: (value: string) => boolean): (block: Block) => boolean {
  const given = valuesIn(problem);
  const secrets = valuesIn(answer).filter((value) => !given.includes(value) && !NAME.test(value));
  const isSecret = (value: string): boolean =>
    secrets.some((secret) => value === secret || (secret.length >= DISTINCTIVE_LENGTH && value.includes(secret)));
  return (block) =>
    SOLVED_SYSTEM.test(blocksToText([block])) ||
    valuesIn([block]).some((value, k, all) => {
      const isLast = k === all.length - 1;
      if (value.length < DISTINCTIVE_LENGTH && !(isLast && block.kind === 'formula')) return false;
      return !given.includes(value) && (isSecret(value) || (isLast && passes(value)));
    });
}

/** As much of a step's working as is safe to show. A table or a division may hold the answer in no readable form. */
function safePart({ blocks }: Step, isSpoiler: (block: Block) => boolean): { shown: Block[]; isWhole: boolean } {
  const cut = (k: number, opening: Block[] = []) => ({ shown: [...blocks.slice(0, k), ...opening], isWhole: false });
  for (const [k, block] of blocks.entries()) {
    if (block.kind === 'division') {
      // The formulas under a division state its result.
      const results = blocks.slice(k + 1);
      if (results.length === 0 || results.some(isSpoiler)) return cut(k, openingOfDivision(block));
    } else if (block.kind === 'table') {
      if (block.frame !== 'bars') return cut(k, openingOfTable(block));
    } else if (block.kind === 'plot' || block.kind === 'number-line' || isSpoiler(block)) return cut(k);
  }
  return { shown: [...blocks], isWhole: true };
}

const sentenceOnly = ({ text: sentence }: Step): Step => ({
  text: sentence.replace(/:$/, '.').replace(/[^.]$/, '$& …'),
  blocks: [],
});

/**
 * The first steps of a solution, with nothing of its answer. Once some working is held back, the next step only says
 * what to do, and is the last hint. `passes` tells whether a value would be marked right.
 */
export function hintsFrom(solution: Solution, passes: (value: string) => boolean): Step[] {
  const { steps } = solution;
  const isSpoiler = spoilerTest(solution, passes);
  const hints: Step[] = [];
  // The last step draws the conclusion, so it is a hint only if it is the only one.
  let showsWorking = steps.length > 1;
  for (const step of steps.slice(0, Math.min(MAX_HINTS, Math.max(1, steps.length - 1)))) {
    if (isSpoiler(text(step.text))) break;
    if (!showsWorking) return [...hints, sentenceOnly(step)];
    const { shown, isWhole } = safePart(step, isSpoiler);
    hints.push(shown.length > 0 || isWhole ? { text: step.text, blocks: shown } : sentenceOnly(step));
    showsWorking = isWhole;
  }
  return hints;
}
