import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Catalogue } from '../solution/catalogue.js';
import { shortened } from '../solution/prose.js';
import type { WordedSolver } from './ask.js';
import { Chooser, hasTooManyOperands, JOINTS, THEN } from './choice.js';
import { INNER_QUESTIONS } from './compositions.js';
import { type Fit, isWeak } from './fit.js';
import { FollowUps } from './follow-up.js';
import { messagesIn, type Outcome, problemsOf, refused, sure } from './outcome.js';
import { outsideRefusal } from './outside.js';
import { isOperand, type Piece, piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

/** What a text is read in. */
export interface Setting {
  /** The command in front, as it was typed. */
  readonly command?: string;
  /** The whole message that it may follow up. */
  readonly earlier?: string;
}

const MAX_ECHO = 80;
/** Places at which a text is tried as two problems, and near questions that are tried for an offer. */
const MOST_TRIED = 12;
const MOST_OFFERED = 2;

const echo = ({ pieces }: Statement, places: readonly number[]): string =>
  shortened(
    places.map((at, k) => (k === 0 ? '' : places[k - 1] === at - 1 ? ' ' : ', ') + pieces[at].text).join(''),
    MAX_ECHO,
  );

/** Finds the questions in the pieces of a text, trying the plainest way to read them first. */
export class Questions {
  private readonly chooser: Chooser;
  private readonly followUps: FollowUps;

  constructor(
    private readonly statements: StatementReader,
    private readonly catalogue: Catalogue<WordedSolver>,
  ) {
    this.chooser = new Chooser(statements, catalogue);
    this.followUps = new FollowUps(statements, this.chooser, catalogue, (name) => this.commandPiece(name));
  }

  /** `depth` counts the problems that stood before these pieces. */
  read(own: readonly Piece[], { command, earlier }: Setting, depth = 0): Outcome {
    const { chooser, statements } = this;
    const named = command === undefined ? undefined : this.catalogue.named(command);
    const pieces = command === undefined ? own : [this.commandPiece(command), ...own];
    const statement = statements.statementOf(pieces);
    const fits = chooser.fitsOf(statement, named);
    const whole = chooser.whole(fits);
    if (whole) return sure([whole]);

    const inner =
      depth === 0 && chooser.placesOf(THEN, statement).length === 0
        ? statements.composed(pieces, INNER_QUESTIONS)
        : undefined;
    const outer = inner && this.wholeIn(inner, named);
    if (outer && !isWeak(outer)) return sure([outer]);
    const sequel = earlier === undefined ? undefined : this.followUps.read(pieces, named, earlier);
    if (sequel) return sure([sequel], { isSequel: true });
    const parted = depth < LIMITS.problems ? this.inParts(statement, named, depth) : undefined;
    if (parted) return parted;
    const together = chooser.together(statement, fits);
    if (together) return sure(together);
    const remarked = chooser.withRemark(statement, fits);
    return remarked ? sure([remarked], { passed: echo(statement, remarked.leftOver) }) : this.unread(statement, fits);
  }

  private commandPiece(typed: string): Piece {
    const names = [typed, this.catalogue.named(typed)?.name ?? typed];
    return piece('word', `/${typed}`, {
      keys: new Set(names.flatMap((name) => this.statements.vocabulary.exactKeys(name))),
    });
  }

  private wholeIn(pieces: readonly Piece[], named?: WordedSolver): Fit | undefined {
    return this.chooser.whole(this.chooser.fitsOf(this.statements.statementOf(pieces), named));
  }

  /** The longest whole problem at the start, and then the rest, which may follow it up. */
  private inParts(statement: Statement, named: WordedSolver | undefined, depth: number): Outcome | undefined {
    const { pieces } = statement;
    const [start, end] = [pieces.findIndex(isOperand), pieces.findLastIndex(({ kind }) => kind !== 'mark')];
    // A list of arguments is no place to cut.
    const isCut = (at: number): boolean =>
      pieces[at + 1].kind === 'word' ||
      (pieces[at + 1].kind !== 'mark' && (pieces[at].keys.has('.') || pieces[at].text === '\n'));
    const cuts = this.chooser.placesOf(JOINTS, statement).filter((at) => at > start && at < end && isCut(at));
    for (const at of cuts.slice(0, MOST_TRIED).reverse()) {
      const first = this.wholeIn(pieces.slice(0, at), named);
      if (first === undefined) continue;
      const rest = this.read(pieces.slice(at), { earlier: first.problems.at(-1)?.message }, depth + 1);
      const isApart = rest.isSure && this.isApart(first, rest, pieces.slice(0, at), pieces.slice(at), depth);
      return isApart ? { parts: [...problemsOf(first), ...rest.parts], isSure: true } : undefined;
    }
    return undefined;
  }

  /** Whether the rest is another problem, and not more conditions of the first or a step on its result. */
  private isApart(
    { solver, problems }: Fit,
    rest: Outcome,
    before: readonly Piece[],
    after: readonly Piece[],
    depth: number,
  ): boolean {
    const isEarlierLetter = ({ tags, isSpare, name = '' }: Piece): boolean =>
      tags.has('name') && !tags.has('variable') && !isSpare && problems[0].message.includes(name);
    if (after.some(isEarlierLetter)) return false;
    const isSequel = rest.parts.some((part) => part.kind === 'problem' && part.isSequel);
    if (!messagesIn(rest)[0].startsWith(`/${solver.name} `)) return solver.wording.onlyDescribes || !isSequel;
    const operands = new Set(before.filter(isOperand).map(({ value }) => value));
    return (
      solver.wording.takesEach ||
      (!after.some(({ value }) => operands.has(value)) && (!isSequel || this.read(after, {}, depth + 1).isSure))
    );
  }

  /** What to say where nothing accounts for the whole statement and can be read. */
  private unread(statement: Statement, fits: readonly Fit[]): Outcome {
    if (hasTooManyOperands(statement)) return refused(new Refusal('limit', 'arguments', { limit: LIMITS.arguments }));
    const outside = outsideRefusal(this.statements, statement, this.catalogue.solvers, fits[0]?.taken);
    if (outside) return refused(outside);
    // Its solver will say what is wrong with it.
    if (fits[0]?.leftOver.length === 0) return { parts: problemsOf(fits[0]), isSure: false };
    const near = fits
      .filter((fit) => !isWeak(fit))
      .slice(0, MOST_TRIED)
      .filter(this.chooser.isReadable);
    if (near.length > 0) {
      const { leftOver } = near[0];
      const nearest = near
        .filter((fit) => fit.leftOver.length === leftOver.length)
        .map(({ problems }) => problems[0].message);
      const readings = [...new Set(nearest)].slice(0, MOST_OFFERED);
      return refused(new Refusal('syntax', 'unread-words', { words: echo(statement, leftOver) }, undefined, readings));
    }
    const open = statement.pieces.filter((_, at) => !statement.isIdle[at]);
    const words = open.filter(({ kind }) => kind === 'word');
    const formulas = open.filter((one) => isOperand(one) && !one.isSpare).map(({ value }) => value);
    const unknown = words.filter(({ keys, tags }) => keys.size + tags.size === 0).map(({ text }) => text);
    return { parts: [{ kind: 'no-question', formulas, unknown, isBare: words.length === 0 }], isSure: false };
  }
}
