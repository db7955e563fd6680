import type { Piece } from '../../../../src/wording/piece.js';

/** Reads roots with their multiplicities in words: «простые корни 1 и 2, двукратный 3», "2 (multiplicity 3) and i". */

const MULTIPLICITY = /^(?:кратност|multiplicit)/i;
const PLURAL = /^(?:корни|корнями|нули|roots|zeroe?s)$|[ыи](?:е|ми)$/i;
const JOINT = /^(?:[,;\n.]|и|а|and)$/i;
const MOST_REPEATS = 20;

/** "Double" or "of multiplicity 2", and the places that it takes. */
interface Count {
  readonly value: number;
  readonly places: readonly number[];
  readonly isAdjective: boolean;
}

function countsIn(pieces: readonly Piece[]): Count[] {
  return pieces.flatMap(({ text, tags, value }, at): Count[] => {
    if (tags.has('times') && !(value === '1' && /^(?:все|они|all|причем|причём)$/i.test(pieces[at - 1]?.text ?? '')))
      return [{ value: Number(value), places: [at], isAdjective: true }];
    if (!MULTIPLICITY.test(text)) return [];
    const near = [at + 1, at - 1].find((k) => pieces[k]?.tags.has(k > at ? 'whole' : 'ordinal'));
    return near === undefined
      ? []
      : [{ value: Number(pieces[near].value), places: [at, near].sort((a, b) => a - b), isAdjective: false }];
  });
}

export function scanRoots(pieces: readonly Piece[]): { values: string[]; places: number[] } | undefined {
  if (pieces.some(({ tags }) => tags.has('polynomial'))) return undefined;
  const counts = countsIn(pieces);
  const counted = new Set(counts.flatMap(({ places }) => places));
  const isRoot = (at: number): boolean =>
    pieces[at]?.kind === 'formula' && pieces[at].tags.has('number') && !counted.has(at);
  const repeats = new Map<number, number>();

  /** The roots next to a count on one side: the nearest, or after a plural the whole list of them. */
  const beside = (from: number, step: 1 | -1, isPlural: boolean): number[] => {
    const found: number[] = [];
    for (let at = from + step; pieces[at] && !counted.has(at) && !repeats.has(at); at += step) {
      const isJoint = JOINT.test(pieces[at].text);
      if (isRoot(at)) found.push(at);
      // Only the comma that a bracket has left may part a root from its count.
      else if (
        found.length === 0
          ? isJoint && !(step < 0 && at === from - 1 && pieces[at].text === ',')
          : !/^(?:,|и|and|at|в)$/.test(pieces[at].text)
      )
        break;
      if (found.length > 0 && !isPlural) break;
    }
    return found;
  };

  for (const { value, places, isAdjective } of counts) {
    const [first, last] = [places[0], places[places.length - 1]];
    const isPlural =
      [first - 1, first, last + 1].some((at) => PLURAL.test(pieces[at]?.text ?? '')) ||
      pieces.slice(first - 1, last + 2).some(({ text }) => /^(?:each|both|кажд)/.test(text));
    const [before, after] = [beside(first, -1, isPlural), beside(last, 1, isPlural)];
    const isCut = pieces[first - 1]?.text === ',';
    if (isAdjective && before.length > 0 && after.length > 0 && !isCut && counts.length === 1) return undefined;
    const roots = before.length === 0 || (isAdjective && isCut && after.length > 0) ? after : before;
    if (roots.length === 0 || value < 1 || value > MOST_REPEATS) return undefined;
    for (const at of roots) repeats.set(at, value);
  }
  const places = [...pieces.keys()].filter(isRoot);
  const values = places.flatMap((at) => {
    const { value } = pieces[at];
    const signed = /±|\\pm/.test(value)
      ? ['+', '-'].map((sign) => value.replace(/±|\\pm/, sign).replace(/^\+\s*/, ''))
      : [value];
    return signed.flatMap((root) => Array<string>(repeats.get(at) ?? 1).fill(root));
  });
  return values.length > 0 ? { values, places: [...places, ...counted] } : undefined;
}
