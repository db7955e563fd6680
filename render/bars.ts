import type { Bars, Language } from '../src/solution/solution.js';
import { at, type Box, fill, group, row, rule, stack, toned } from './box.js';
import { paragraphLines } from './paragraph.js';

const BAR_HEIGHT = 18;
const GAP = 6;
/** So that a bar of nothing still shows its colour. */
const MIN_LENGTH = 6;

/** For each bar: its label on the left, its value on the right, and the bar under them. */
export function barBoxes({ bars }: Bars, room: number, language: Language): Box[] {
  return bars.map(({ label, value, share, tone }) => {
    const figure = toned(stack(paragraphLines(value, room / 2, language), GAP), 'muted');
    const words = stack(paragraphLines(label, room - figure.width - 4 * GAP, language), GAP);
    const length = Math.max(MIN_LENGTH, Math.round(share * room));
    const rest = length < room ? [fill(room - length, BAR_HEIGHT, 'shade')] : [];
    const bar = row([toned(rule(length, BAR_HEIGHT), tone), ...rest]);
    return stack([group([at(0, 0, words), at(room - figure.width, 0, figure)]), bar], GAP);
  });
}
