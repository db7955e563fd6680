import { extractOptions, otherModulus } from '../notation/options.js';
import { withSigns } from '../notation/spoken.js';
import { attempt, Refusal } from '../refusal.js';
import { type Catalogue, requestKey } from '../solution/catalogue.js';
import type { WordedSolver } from './ask.js';
import { type Chooser, PRONOUNS } from './choice.js';
import { type Answerable, type Earlier, type Fit, messagesOf } from './fit.js';
import { optionsOf } from './grounds.js';
import { placesOf } from './phrase.js';
import { isOperand, type Piece } from './piece.js';
import type { Statement, StatementReader } from './statement.js';

/** Words by which a message goes on from the one before. */
const SEQUELS = '=а/=и/теперь/тогда/еще/тоже/and/now/then/same/also/instead | what/how about/if';
const BY_METHOD = 'по/через/метод/способ/алгоритм/формула/помощь/=разложением/by/using/via/method';
const SEQUEL_FILLER = 'вместо ~этого | instead | то ~же самое | аналогично/likewise/similarly';

export const FOLLOW_UP_PHRASES = [SEQUELS, BY_METHOD, SEQUEL_FILLER];

/** It takes an earlier argument, and is none of the weakest questions. */
const followsUp = ({ borrows, ask }: Fit): boolean => borrows && (ask.bonus ?? 0) > -1;

/** Reads a message that leaves out what an earlier problem says: «а если на x + 1?», «над C», a bare `/roots`. */
export class FollowUps {
  constructor(
    private readonly reader: StatementReader,
    private readonly chooser: Chooser,
    private readonly catalogue: Catalogue<WordedSolver>,
    /** The piece that stands for a solver's command. */
    private readonly commandOf: (name: string) => Piece,
  ) {}

  /** `previous` is a whole message or a bare formula. */
  read(pieces: readonly Piece[], named: WordedSolver | undefined, previous: string): Answerable | undefined {
    const statement = this.withoutSequels(pieces);
    const call = this.catalogue.callIn(previous);
    if (call === undefined) return this.aboutFormula(statement, named, previous);
    const request = attempt(() => this.catalogue.read(previous));
    if (request instanceof Refusal) return undefined;
    const { solver, method } = request;
    const { rest, options } = extractOptions(withSigns(previous), call.start, true);
    // Without their moduli, the congruences of a system say nothing.
    if (otherModulus(options)) return undefined;
    const args = rest.slice(call.start).trim().replace(/ +/g, ' ');
    const { grounds } = this.reader.statementOf(this.reader.piecesOf(previous.slice(call.start)));
    const earlier: Earlier = { solver, operands: this.operandsOf(args), grounds, method };

    const changed = (named ?? solver) === solver ? this.withOtherOptions(statement, solver, earlier, args) : undefined;
    const sameProblem = changed && this.chooser.isReadable(changed) ? changed : undefined;
    // «Разложением на множители» is a way to solve an equation, and «разложи на множители» another question.
    if (sameProblem && this.chooser.placesOf(BY_METHOD, statement).length > 0) return sameProblem;
    const mayMeanAnswer = !solver.wording.onlyDescribes && this.chooser.placesOf(PRONOUNS, statement).length > 0;
    const isSafe = (fit: Fit): boolean => followsUp(fit) && !(mayMeanAnswer && fit.solver !== solver);
    const asked = this.chooser.whole(this.chooser.fitsOf(statement, named ?? solver, earlier).filter(isSafe));
    if (sameProblem && (asked === undefined || asked.solver === solver)) return sameProblem;
    if (asked && this.isSame(asked.problems[0].message, previous)) return undefined;
    if (asked || named || !pieces.some(isOperand)) return asked;

    // The same question about other formulas.
    const again = this.withoutSequels([this.commandOf(solver.name), ...pieces]);
    const goesOn = this.chooser.placesOf(SEQUELS, statement).includes(0);
    const fits = this.chooser.fitsOf(again, solver, earlier);
    return this.chooser.whole(fits.filter((fit) => fit.solver === solver && (fit.borrows || goesOn)));
  }

  private operandsOf(text: string): Piece[] {
    return this.reader.piecesOf(text).filter((piece) => isOperand(piece) && !piece.isSpare);
  }

  private aboutFormula(statement: Statement, named: WordedSolver | undefined, formula: string): Answerable | undefined {
    const { pieces, isIdle, grounds } = this.reader.statementOf(this.reader.piecesOf(formula));
    if (pieces.some(({ kind }, at) => kind === 'word' && !isIdle[at])) return undefined;
    const operands = pieces.filter((piece, at) => isOperand(piece) && !isIdle[at] && !piece.isSpare);
    const fits = this.chooser.fitsOf(statement, named, { operands, grounds });
    return this.chooser.whole(fits.filter(followsUp));
  }

  private isSame(...messages: string[]): boolean {
    const [a, b] = messages.map((message) => attempt(() => this.catalogue.read(message)));
    return !(a instanceof Refusal || b instanceof Refusal) && requestKey(a) === requestKey(b) && a.method === b.method;
  }

  private withoutSequels(pieces: readonly Piece[]): Statement {
    const statement = this.reader.statementOf(pieces);
    const said = this.reader.find(SEQUEL_FILLER, statement).flatMap(placesOf);
    return { ...statement, isIdle: statement.isIdle.map((isIdle, at) => isIdle || said.includes(at)) };
  }

  /** The same problem, where the statement names nothing but fields, moduli or a method. */
  private withOtherOptions(
    statement: Statement,
    solver: WordedSolver,
    earlier: Earlier,
    args: string,
  ): Answerable | undefined {
    const found = Object.entries(solver.wording.methods ?? {}).map(([name, phrase]) => ({
      name,
      places: this.reader.find(phrase, statement).flatMap(placesOf),
    }));
    const methods = found.filter(({ places }) => places.length > 0);
    const isAll = statement.isIdle.every((isIdle, at) => isIdle || methods.some(({ places }) => places.includes(at)));
    if (!isAll || methods.length + statement.grounds.length === 0) return undefined;
    const named = statement.grounds.map((ground) => ({ ...ground, isOfCoefficients: false }));
    const options = optionsOf(solver, named.length > 0 ? named : earlier.grounds, true) ?? [];
    const method = methods[0]?.name ?? earlier.method;
    const messages = messagesOf(solver, args, options, method ? [method] : []);
    return { solver, problems: messages.map((message) => ({ message, values: {} })) };
  }
}
