import { type BadRow, placeText } from '../solution/bad-rows.js';
import { shortened } from '../solution/prose.js';
import type { Translator } from '../solution/solver.js';
import { type Html, lines, MAX_TEXT } from './html.js';

const MAX_CAUSE = 300;

export const badRowText = (bad: BadRow, t: Translator): string =>
  `${placeText(bad, t)}: ${shortened(bad.cause, MAX_CAUSE)}`;

/** A line for each bad row, as many as fit in `room` characters, and a count of the rest. */
export function listBadRows(badRows: readonly BadRow[], t: Translator, room = MAX_TEXT / 2): Html {
  let length = 0;
  const shown = badRows
    .map((bad) => badRowText(bad, t))
    .filter((line) => {
      length += line.length + 1;
      return length <= room;
    });
  const count = badRows.length - shown.length;
  return lines(...shown, count > 0 && t('file-more-rows', { count }));
}
