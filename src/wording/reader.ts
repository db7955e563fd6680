import { LIMITS } from '../limits.js';
import { readCommandLine } from '../notation/command-line.js';
import { Refusal } from '../refusal.js';
import type { Catalogue } from '../solution/catalogue.js';
import type { WordedSolver } from './ask.js';
import { JOINTS, PRONOUNS, THEN } from './choice.js';
import { phrasesOf } from './fit.js';
import { FOLLOW_UP_PHRASES } from './follow-up.js';
import { exerciseOf } from './items.js';
import { withoutMarkup, withoutShorthand } from './markup.js';
import { isOnlyMentioned } from './mood.js';
import { messagesIn, type Outcome, type Part, refused } from './outcome.js';
import type { Piece } from './piece.js';
import { Questions, type Setting } from './questions.js';
import { loosely, spellingsOf } from './spellings.js';
import { StatementReader } from './statement.js';

/** What a command's own grammar reads. */
const PLAIN_WORD = /^(?:и|and|over|над|in|в|mod|на|by|method)$/i;

/** Stands for a problem past the limit, which is only counted. */
const UNREAD: Part = { kind: 'no-question', formulas: [], unknown: [] };

/** Turns problems stated in words into solver messages, by the phrases that the solvers declare. */
export class WordingReader {
  private readonly statements: StatementReader;
  private readonly questions: Questions;

  constructor(private readonly catalogue: Catalogue<WordedSolver>) {
    this.statements = new StatementReader([
      ...catalogue.solvers.flatMap(phrasesOf),
      JOINTS,
      PRONOUNS,
      THEN,
      ...FOLLOW_UP_PHRASES,
    ]);
    this.questions = new Questions(this.statements, catalogue);
  }

  /** The problems of a message, which may start with a solver's command and may follow up an `earlier` one. */
  read(message: string, earlier?: string): readonly Part[] {
    if (message.length > LIMITS.length) throw new Refusal('limit', 'length', { limit: LIMITS.length });
    const { text, command } = this.afterCommand(message);
    const { head, items } = exerciseOf(withoutMarkup(text));
    const parts = this.readItems(head, items, { command, earlier });
    const [first] = parts;
    if (first.kind !== 'problem' || command !== undefined || !isOnlyMentioned(message)) return parts;
    return refused(new Refusal('ambiguous', 'only-mentioned', {}, undefined, [first.message])).parts;
  }

  /** Whether the arguments of a command hold words that are more than its options, or several problems. */
  isWorded(text: string): boolean {
    const plain = withoutMarkup(text);
    const pieces = this.statements.piecesOf(plain, false);
    // One that clings to a formula, as in sgn(x) or «Зх-6», is the command's to explain.
    const apart = new Set(plain.match(/(?<![^\s,;:$(])\p{L}+(?![^\s,;:$.?!)])/gu));
    if (pieces.some(({ kind, text }) => kind === 'word' && apart.has(text) && !PLAIN_WORD.test(text))) return true;
    const { grounds } = this.statements.statementOf(pieces);
    const isJoint = ({ text }: Piece): boolean => /^(?:,|и|and)$/.test(text);
    const isListed = grounds.some(({ at }, k) => k > 0 && pieces.slice(grounds[k - 1].at + 1, at).every(isJoint));
    return isListed || exerciseOf(plain).items.length > 1;
  }

  private afterCommand(message: string): { text: string; command?: string } {
    const line = readCommandLine(message);
    return line?.hasSlash && this.catalogue.named(line.name)
      ? { text: message.slice(line.start), command: line.name }
      : { text: message };
  }

  /** Items share the instruction before them, which may have a label of its own. Otherwise each is a problem in itself. */
  private readItems(unlabelled: string, labelled: readonly string[], setting: Setting): readonly Part[] {
    const isHeadLabelled = labelled.length > 0 && !/[^\s$]/.test(unlabelled);
    const [head, ...all] = isHeadLabelled ? labelled : [unlabelled, ...labelled];
    // In «б) над C» the label may point to an earlier item, and not to the last.
    const alone = this.readText(head, labelled.length > 0 ? { command: setting.command } : setting);
    if (all.length === 0) return alone.parts;
    const [items, unread] = [all.slice(0, LIMITS.problems), all.slice(LIMITS.problems).map(() => UNREAD)];
    const joined = items.map((item) => this.readText(`${head} ; ${item}`, { command: setting.command }));
    if (!alone.isSure || (!isHeadLabelled && joined.every(({ isSure }) => isSure)))
      return [...joined.flatMap(({ parts }) => parts), ...unread];

    let earlier = messagesIn(alone).at(-1);
    const others = items.flatMap((item) => {
      const outcome = this.readText(item, { ...setting, earlier });
      earlier = messagesIn(outcome).at(-1) ?? earlier;
      return outcome.parts;
    });
    return [...alone.parts, ...others, ...unread];
  }

  /** Of the spellings that can be read, one with fewest problems is taken, and the others are its readings. */
  private readText(typed: string, outer: Setting): Outcome {
    const { text, command = outer.command } = this.afterCommand(typed);
    const read = (spelled: string): Outcome =>
      this.questions.read(this.statements.piecesOf(spelled), { ...outer, command });
    const outcomes = spellingsOf(withoutShorthand(text)).map((spelled) => {
      const strict = read(spelled);
      const looser = strict.isSure ? spelled : loosely(spelled);
      const loose = looser === spelled ? strict : read(looser);
      return loose.isSure ? loose : strict;
    });
    const sure = outcomes.filter(({ isSure }) => isSure);
    const fewest = Math.min(...sure.map(({ parts }) => parts.length));
    const [chosen = outcomes[0], ...others] = sure.filter(({ parts }) => parts.length === fewest);
    const readings = [...new Set(others.flatMap(messagesIn))].filter((other) => !messagesIn(chosen).includes(other));
    const [first, ...rest] = chosen.parts;
    return first.kind === 'problem' ? { ...chosen, parts: [{ ...first, readings }, ...rest] } : chosen;
  }
}
