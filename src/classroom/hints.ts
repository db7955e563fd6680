import { text } from '../solution/blocks.js';
import type { Block, LongDivisionBlock, Solution, Step, Table } from '../solution/solution.js';
import { blocksToText } from '../solution/text-view.js';

export const MAX_HINTS = 3;

/** A shorter value, such as `-1`, turns up in any working by chance. */
const DISTINCTIVE_LENGTH = 5;

/** The formulas of some blocks as text, cut at every relation and comma. */
function valuesIn(blocks: readonly Block[]): string[] {
  const formulas = blocks.flatMap((block): Block[] =>
    block.kind === 'text'
      ? [...block.text.matchAll(/\$([^$]+)\$/g)].map(([, tex]) => ({ kind: 'formula', tex }))
      : [block],
  );
  return blocksToText(formulas)
    .replace(/\(mod \d+\)/g, '')
    .split(/[=≡≈\n]|[,;] /)
    .map((value) => value.trim())
    .filter((value) => /\d/.test(value));
}

function openingOfDivision(division: LongDivisionBlock): Block[] {
  const [first, second] = division.stages;
  return second ? [{ ...division, stages: [first], remainder: second.minuend }] : [];
}

function openingOfTable(table: Table): Block[] {
  const [top, next] = table.rows;
  const shown = Math.min(3, (next?.length ?? 0) - 2);
  return shown > 1 ? [{ ...table, rows: [top, [...next.slice(0, shown), '\\dots']] }] : [];
}

/**
 * The first steps of a solution, with nothing of its answer. A table or a long division is only begun, and after
 * anything that is held back the steps keep just their sentences. `passes` tells whether a value would be marked right.
 */
export function hintsFrom({ problem, steps, answer }: Solution, passes: (value: string) => boolean): Step[] {
  const given = valuesIn(problem);
  const secrets = valuesIn(answer).filter((value) => !given.includes(value) && !/^\p{L}\S*\(.*\)$/u.test(value));
  const isSecret = (value: string): boolean =>
    secrets.some((secret) => value === secret || (secret.length >= DISTINCTIVE_LENGTH && value.includes(secret)));
  const givesAway = (block: Block): boolean =>
    valuesIn([block]).some((value) => !given.includes(value) && (isSecret(value) || passes(value)));

  const hints: Step[] = [];
  let isHeldBack = false;
  // The last step draws the conclusion.
  for (const step of steps.slice(0, Math.min(MAX_HINTS, Math.max(1, steps.length - 1)))) {
    if (givesAway(text(step.text))) break;
    const blocks: Block[] = [];
    for (const block of step.blocks) {
      if (isHeldBack) break;
      isHeldBack = true;
      if (block.kind === 'division') blocks.push(...openingOfDivision(block));
      else if (block.kind === 'table' && block.frame !== 'bars') blocks.push(...openingOfTable(block));
      else if (block.kind === 'table' || (block.kind !== 'plot' && steps.length > 1 && !givesAway(block))) {
        blocks.push(block);
        isHeldBack = false;
      }
    }
    const trailsOff = blocks.length === 0 && !step.text.endsWith('.');
    hints.push({ text: trailsOff ? `${step.text} …` : step.text, blocks });
  }
  return hints;
}
