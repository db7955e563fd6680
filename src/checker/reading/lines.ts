import { type Expr, lettersOf } from '../../algebra/expressions/expression.js';
import { attempt, Refusal } from '../../refusal.js';
import { escapeProse } from '../../solution/prose.js';
import type { Prose } from '../../solution/solution.js';
import type { OwnLine } from '../answers/marker.js';
import { type Clause, isSentence, parseLine } from './clauses.js';
import { displayLine } from './display.js';
import { Names } from './names.js';
import { scanLine } from './phrases.js';
import { CANDIDATES, RESULT_WORDS } from './sentences.js';
import { displayRow, readTableRows, type TableRow } from './table-rows.js';

export interface Line {
  readonly text: string;
  /** The name that it starts by giving a value. */
  readonly name?: string;
  readonly display: Prose;
  readonly clauses: readonly Clause[];
  /** The words after the last formula. */
  readonly ending?: string;
  /** In place of clauses, if it is a row of Horner's table. */
  readonly row?: TableRow;
  /** After its clauses, what the task's marker has read of it. */
  readonly own?: OwnLine;
  /** Why it could not be read. */
  readonly refusal?: Refusal;
}

/** Reads the lines together, as one of them may say what a letter of another means. `known` names come from the task. */
export function readLines(texts: readonly string[], known: Readonly<Record<string, Expr>>): Line[] {
  const scans = texts.map((text) => attempt(() => scanLine(text)));
  const names = new Names(Object.keys(known).filter((name) => /\d$/.test(name) || lettersOf(known[name]).length > 0));
  const defined = scans.map((scan) =>
    scan instanceof Refusal ? [] : scan.phrases.map(({ tokens }) => names.learn(tokens)),
  );
  const rows = readTableRows(texts);
  return scans.map((scan, k): Line => {
    const row = rows[k];
    if (row) return { text: texts[k], display: displayRow(row), clauses: [], row };
    const unread = { text: texts[k], name: defined[k][0], display: escapeProse(texts[k].trim()), clauses: [] };
    if (scan instanceof Refusal) return /\d/.test(texts[k]) ? { ...unread, refusal: scan } : unread;
    const clauses = attempt(() => parseLine(scan, names));
    if (!(clauses instanceof Refusal))
      return { ...unread, clauses, ending: scan.ending, display: displayLine(clauses, scan.ending) };
    const hasValues = /\d/.test(texts[k]) && !CANDIDATES.test(texts[k].toLowerCase());
    return isSentence(scan) && !hasValues && !RESULT_WORDS.test(texts[k]) ? unread : { ...unread, refusal: clauses };
  });
}
