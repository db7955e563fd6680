import { LIMITS } from '../limits.js';
import { readCommandLine } from '../notation/command-line.js';
import { Refusal, type Values } from '../refusal.js';
import type { Catalogue } from '../solution/catalogue.js';
import { shortened } from '../solution/prose.js';
import type { Working } from '../solution/solution.js';
import type { WordedSolver } from './ask.js';
import { Chooser, hasTooManyOperands, JOINTS, PRONOUNS } from './choice.js';
import { INNER_QUESTIONS } from './compositions.js';
import { type Fit, filledIn, phrasesOf, type Written } from './fit.js';
import { FOLLOW_UP_PHRASES, FollowUps } from './follow-up.js';
import { exerciseOf } from './items.js';
import { withoutMarkup, withoutShorthand } from './markup.js';
import { isOnlyMentioned } from './mention.js';
import { outsideRefusal } from './outside.js';
import { isOperand, type Piece, piece } from './piece.js';
import { loosely, spellingsOf } from './spellings.js';
import { type Statement, StatementReader } from './statement.js';

/** A problem in words, as a whole solver message. */
export interface Understood {
  readonly kind: 'problem';
  readonly message: string;
  /** Other messages that the same words may mean. */
  readonly readings: readonly string[];
  /** The command by which a person's answer to these words can be marked, if there is one. */
  readonly task?: string;
  /** Set where it takes something from an earlier problem. */
  readonly isSequel?: boolean;
  /** The words of a remark that were not read. */
  readonly passed?: string;
  /** The sentence that answers the very question, given the solver's answer. */
  readonly short?: (answer: Working['data']) => [key: string, values: Values] | undefined;
}

/** Words that ask nothing that is known. `unknown` are those that are no filler either. */
export interface NoQuestion {
  readonly kind: 'no-question';
  readonly formulas: readonly string[];
  readonly unknown: readonly string[];
  /** Set where there is nothing but filler besides the formulas. */
  readonly isBare?: boolean;
}

export type Part = Understood | NoQuestion | { readonly kind: 'refused'; readonly refusal: Refusal };

/** How well a text was read: its problems all accounted for and readable, or else what to say of it. */
interface Outcome {
  readonly parts: readonly Part[];
  readonly isSure: boolean;
}

/** What a text is read in. */
interface Setting {
  /** The command in front, as it was typed. */
  readonly command?: string;
  /** The whole message that it may follow up. */
  readonly earlier?: string;
}

const MAX_ECHO = 80;
/** Places at which a text is tried as two problems. */
const MOST_CUTS = 12;
const MOST_OFFERED = 2;

const echo = ({ pieces }: Statement, places: readonly number[]): string =>
  shortened(
    places.map((at, k) => (k === 0 ? '' : places[k - 1] === at - 1 ? ' ' : ', ') + pieces[at].text).join(''),
    MAX_ECHO,
  );

function problemsOf({ problems, ask }: Pick<Fit, 'problems'> & Partial<Fit>): Understood[] {
  const { partial } = ask ?? {};
  const taskOf = (message: string, values: Written['values']): string | undefined =>
    typeof partial === 'string'
      ? filledIn(partial, values) + (/ mod \d+/.exec(message)?.[0] ?? '')
      : partial
        ? undefined
        : message;
  return problems.map(({ message, values }) => ({
    kind: 'problem',
    message,
    readings: [],
    task: taskOf(message, values),
    short: ask?.short && ((answer) => ask.short?.(answer, values)),
  }));
}

const sure = (...fits: (Pick<Fit, 'problems'> & Partial<Fit>)[]): Outcome => ({
  parts: fits.flatMap(problemsOf),
  isSure: true,
});
const refused = (refusal: Refusal): Outcome => ({ parts: [{ kind: 'refused', refusal }], isSure: false });
const messagesOf = ({ parts }: Outcome): string[] =>
  parts.flatMap((part) => (part.kind === 'problem' ? part.message : []));

/** Turns problems stated in words into solver messages, by the phrases that the solvers declare. */
export class WordingReader {
  private readonly statements: StatementReader;
  private readonly chooser: Chooser;
  private readonly followUps: FollowUps;

  constructor(private readonly catalogue: Catalogue<WordedSolver>) {
    const phrases = [...catalogue.solvers.flatMap(phrasesOf), JOINTS, PRONOUNS, ...FOLLOW_UP_PHRASES];
    this.statements = new StatementReader(phrases);
    this.chooser = new Chooser(this.statements, catalogue);
    this.followUps = new FollowUps(this.statements, this.chooser, catalogue, (name) => this.commandPiece(name));
  }

  /** The problems of a message, which may start with a solver's command and may follow up an `earlier` one. */
  read(message: string, earlier?: string): readonly Part[] {
    if (message.length > LIMITS.length) throw new Refusal('limit', 'length', { limit: LIMITS.length });
    const line = readCommandLine(message);
    const command = line?.hasSlash && this.catalogue.named(line.name) ? line.name : undefined;
    const text = withoutMarkup(message.slice(command === undefined ? 0 : line?.start));
    const { head, items } = exerciseOf(text);
    const setting = { command, earlier };
    const parts = items.length === 0 ? this.readText(head, setting).parts : this.readItems(head, items, setting);
    const [first] = parts;
    if (first?.kind !== 'problem' || command !== undefined || !isOnlyMentioned(message)) return parts;
    return refused(new Refusal('ambiguous', 'only-mentioned', {}, undefined, [first.message])).parts;
  }

  /** Whether the arguments of a command hold words that are more than its options, or several problems. */
  isWorded(text: string): boolean {
    const plain = withoutMarkup(text);
    const { pieces, grounds } = this.statements.statementOf(this.statements.piecesOf(plain, false));
    const isProse = ({ kind, text }: Piece): boolean =>
      kind === 'word' && !/^(?:и|and|over|над|in|в|mod|на|by|method)$/i.test(text);
    const isListed = grounds.some(
      ({ at }, k) => k > 0 && pieces.slice(grounds[k - 1].at + 1, at).every(({ text }) => /^(?:,|и|and)$/.test(text)),
    );
    return pieces.some(isProse) || isListed || exerciseOf(plain).items.length > 1;
  }

  /** Items share the instruction before them, which may have a label of its own. Otherwise each is a problem in itself. */
  private readItems(typedHead: string, typedItems: readonly string[], setting: Setting): readonly Part[] {
    const [head, items] = /[^\s$]/.test(typedHead) ? [typedHead, typedItems] : [typedItems[0], typedItems.slice(1)];
    const alone = this.readText(head, setting);
    if (items.length === 0) return alone.parts;
    // The rest are only counted.
    const [read, rest] = [items.slice(0, LIMITS.problems), items.slice(LIMITS.problems)];
    const unread = rest.map((): Part => ({ kind: 'no-question', formulas: [], unknown: [] }));
    const joined = read.map((item) => this.readText(`${head} ; ${item}`, { command: setting.command }));
    if (head === typedHead && (!alone.isSure || joined.every(({ isSure }) => isSure))) {
      const own = (k: number): Outcome | undefined =>
        joined[k].isSure || !this.isFiller(head) ? undefined : this.readText(read[k], setting);
      return [...joined.flatMap((outcome, k) => (own(k) ?? outcome).parts), ...unread];
    }
    if (!alone.isSure) return [...joined.flatMap(({ parts }) => parts), ...unread];
    let earlier = messagesOf(alone).at(-1);
    const others = read.flatMap((item) => {
      const outcome = this.readText(item, { ...setting, earlier });
      earlier = messagesOf(outcome).at(-1) ?? earlier;
      return outcome.parts;
    });
    return [...alone.parts, ...others, ...unread];
  }

  private isFiller(text: string): boolean {
    return this.statements.statementOf(this.statements.piecesOf(text)).isIdle.every(Boolean);
  }

  private readText(text: string, setting: Setting): Outcome {
    const outcomes = spellingsOf(withoutShorthand(text)).map((spelled) => {
      const asWords = this.readPieces(this.statements.piecesOf(spelled), setting);
      const signed = asWords.isSure ? spelled : loosely(spelled);
      const asSigns = signed === spelled ? asWords : this.readPieces(this.statements.piecesOf(signed), setting);
      return asSigns.isSure ? asSigns : asWords;
    });
    const read = outcomes.filter(({ isSure }) => isSure);
    const fewest = Math.min(...read.map(({ parts }) => parts.length));
    const [first = outcomes[0], ...others] = read.filter(({ parts }) => parts.length === fewest);
    const readings = [...new Set(others.flatMap(messagesOf))].filter((other) => !messagesOf(first).includes(other));
    return {
      ...first,
      parts: first.parts.map((part, k) => (part.kind === 'problem' && k === 0 ? { ...part, readings } : part)),
    };
  }

  private commandPiece(typed: string): Piece {
    const { vocabulary } = this.statements;
    const names = [typed, this.catalogue.named(typed)?.name ?? typed];
    return piece('word', `/${typed}`, { keys: new Set(names.flatMap((name) => vocabulary.exactKeys(name))) });
  }

  private readPieces(own: readonly Piece[], setting: Setting, depth = 0): Outcome {
    const { command, earlier } = setting;
    const named = command === undefined ? undefined : this.catalogue.named(command);
    const pieces = command === undefined ? own : [this.commandPiece(command), ...own];
    const statement = this.statements.statementOf(pieces);
    const fits = this.chooser.fitsOf(statement, named);
    const whole = this.chooser.whole(fits);
    if (whole) return sure(whole);
    const inner = depth === 0 ? this.statements.composed(pieces, INNER_QUESTIONS) : undefined;
    const outer = inner && this.chooser.whole(this.chooser.fitsOf(this.statements.statementOf(inner), named));
    if (outer && (outer.ask.bonus ?? 0) >= 0) return sure(outer);
    const sequel = earlier === undefined ? undefined : this.followUps.read(pieces, named, earlier);
    if (sequel) return { parts: problemsOf(sequel).map((part) => ({ ...part, isSequel: true })), isSure: true };
    const parted = depth < LIMITS.problems ? this.inParts(own, setting, depth) : undefined;
    if (parted) return parted;
    const together = this.chooser.together(statement, fits);
    if (together) return sure(...together);
    const remarked = this.chooser.withRemark(statement, fits);
    if (remarked === undefined) return this.unread(statement, fits);
    const passed = echo(statement, remarked.leftOver);
    return { parts: problemsOf(remarked).map((part) => ({ ...part, passed })), isSure: true };
  }

  /** One whole problem, and then the rest, which may follow it up. */
  private inParts(pieces: readonly Piece[], { command }: Setting, depth: number): Outcome | undefined {
    const joints = this.chooser.placesOf(JOINTS, this.statements.statementOf(pieces));
    const [start, end] = [pieces.findIndex(isOperand), pieces.findLastIndex(({ kind }) => kind !== 'mark')];
    const named = command === undefined ? undefined : this.catalogue.named(command);
    const lead = command === undefined ? [] : [this.commandPiece(command)];
    // A list of arguments is no place to cut.
    const cuts = joints.filter(
      (at) =>
        at > start &&
        at < end &&
        pieces[at + 1].kind !== 'mark' &&
        (pieces[at].keys.has('.') || pieces[at].text === '\n' || pieces[at + 1].kind === 'word'),
    );
    const [first] = cuts
      .slice(0, MOST_CUTS)
      .reverse()
      .flatMap((at) => {
        const fit = this.chooser.whole(
          this.chooser.fitsOf(this.statements.statementOf([...lead, ...pieces.slice(0, at)]), named),
        );
        return fit ? [{ fit, at }] : [];
      });
    if (first === undefined) return undefined;
    // «Найти a и b» after the cut speaks of letters before it.
    const isOfEarlier = ({ tags, isSpare, name }: Piece): boolean =>
      tags.has('name') && !tags.has('variable') && !isSpare && first.fit.problems[0].message.includes(name as string);
    if (pieces.slice(first.at).some(isOfEarlier)) return undefined;
    const rest = this.readPieces(pieces.slice(first.at), { earlier: first.fit.problems.at(-1)?.message }, depth + 1);
    // More about the same formulas, for the same solver, is more conditions of one problem.
    const { solver } = first.fit;
    const before = new Set(
      pieces
        .slice(0, first.at)
        .filter(isOperand)
        .map(({ value }) => value),
    );
    const isOwnProblem = (): boolean =>
      !pieces.slice(first.at).some(({ value }) => before.has(value)) &&
      this.readPieces(pieces.slice(first.at), {}, depth + 1).isSure;
    const isContinued =
      messagesOf(rest)[0]?.startsWith(`/${solver.name} `) && !solver.wording.takesEach && !isOwnProblem();
    // After a step that makes something new, the next one is about that.
    const isChained =
      !solver.wording.onlyDescribes &&
      rest.parts.some((part) => part.kind === 'problem' && part.isSequel) &&
      !messagesOf(rest)[0].startsWith(`/${solver.name} `);
    return rest.isSure && !isContinued && !isChained
      ? { parts: [...problemsOf(first.fit), ...rest.parts], isSure: true }
      : undefined;
  }

  /** What to say where nothing accounts for the whole statement and can be read. */
  private unread(statement: Statement, fits: readonly Fit[]): Outcome {
    const { pieces, isIdle } = statement;
    if (hasTooManyOperands(statement)) return refused(new Refusal('limit', 'arguments', { limit: LIMITS.arguments }));
    const outside = outsideRefusal(this.statements, statement, this.catalogue.solvers, fits[0]?.taken);
    if (outside) return refused(outside);
    // Its solver will say what is wrong with it.
    if (fits[0]?.leftOver.length === 0) return { parts: problemsOf(fits[0]), isSure: false };
    const near = fits
      .filter((fit) => (fit.ask.bonus ?? 0) >= 0)
      .slice(0, MOST_CUTS)
      .filter(this.chooser.isReadable);
    if (near.length > 0) {
      const { leftOver } = near[0];
      const readings = near
        .filter((fit) => fit.leftOver.length === leftOver.length)
        .map(({ problems }) => problems[0].message);
      const words = echo(statement, leftOver);
      return refused(
        new Refusal('syntax', 'unread-words', { words }, undefined, [...new Set(readings)].slice(0, MOST_OFFERED)),
      );
    }
    const formulas = pieces
      .filter((one, at) => isOperand(one) && !isIdle[at] && !one.isSpare)
      .map(({ value }) => value);
    const unknown = pieces
      .filter(({ kind, keys }, at) => kind === 'word' && !isIdle[at] && keys.size === 0)
      .map(({ text }) => text);
    return {
      parts: [
        {
          kind: 'no-question',
          formulas,
          unknown,
          isBare: pieces.every(({ kind }, at) => kind !== 'word' || isIdle[at]),
        },
      ],
      isSure: false,
    };
  }
}
