import { LIMITS } from '../limits.js';
import { attempt, Refusal } from '../refusal.js';
import type { Catalogue } from '../solution/catalogue.js';
import type { Ask, WordedSolver } from './ask.js';
import { type Earlier, type Fit, fitOf, isWeak } from './fit.js';
import { mayMatch, type Pattern } from './phrase.js';
import { isOperand } from './piece.js';
import { Remarks } from './remarks.js';
import type { Statement, StatementReader } from './statement.js';

/** Between two questions, and not between "the roots" and "of the derivative". */
export const JOINTS = ', | . | и/and/also/then/также/затем/потом';
export const THEN = 'then/затем/потом/далее/afterwards';
export const PRONOUNS = 'его/ее/их/него/нее/нем/it/its/their/them/полученный/результат/=result';

/** No one question has more words of its own. A longer text is tried in parts, which keeps the time linear. */
const MOST_TERMS = 40;

/** Points are two numbers each. */
export const hasTooManyOperands = ({ pieces }: Statement): boolean =>
  pieces.filter(isOperand).length > 2 * LIMITS.arguments;

const isComplete = ({ leftOver }: Fit): boolean => leftOver.length === 0;

/** Chooses what a statement asks among all that the solvers answer. */
export class Chooser {
  private readonly remarks: Remarks;
  private readonly questions: readonly { solver: WordedSolver; ask: Ask; needs: readonly Pattern[] }[];

  constructor(
    private readonly reader: StatementReader,
    private readonly catalogue: Catalogue<WordedSolver>,
  ) {
    this.remarks = new Remarks(reader);
    this.questions = catalogue.solvers.flatMap((solver) =>
      solver.wording.asks.map((ask) => ({ solver, ask, needs: ask.needs.map((phrase) => reader.pattern(phrase)) })),
    );
  }

  /** A problem that is past a limit is still the one that was meant. */
  isReadable = ({ problems }: Pick<Fit, 'problems'>): boolean =>
    problems.slice(0, LIMITS.problems).every(({ message }) => {
      const request = attempt(() => this.catalogue.read(message));
      return !(request instanceof Refusal) || request.code === 'limit';
    });

  /** All that fit in part, the likeliest first: that of the command in front, then the one with most words of its own. */
  fitsOf(statement: Statement, named?: WordedSolver, earlier?: Earlier): Fit[] {
    const open = statement.pieces.filter((_, at) => !statement.isIdle[at]);
    if (hasTooManyOperands(statement) || open.filter(({ kind }) => kind === 'word').length > MOST_TERMS) return [];
    const keys = new Set(statement.pieces.flatMap((piece) => [...piece.keys]));
    const tags = new Set(statement.pieces.flatMap((piece) => [...piece.tags]));
    const fits = this.questions
      .filter(({ ask: { has }, needs }) => (!has || tags.has(has)) && needs.every((pattern) => mayMatch(pattern, keys)))
      .flatMap(({ solver, ask }) => fitOf(this.reader, statement, solver, ask, earlier) ?? []);
    const rank = (fit: Fit): number => Number(fit.solver === named && !isWeak(fit));
    return fits.sort((a, b) => a.leftOver.length - b.leftOver.length || rank(b) - rank(a) || b.weight - a.weight);
  }

  /** The question that accounts for the whole statement and that its solver can read. */
  whole(fits: readonly Fit[]): Fit | undefined {
    return fits.filter(isComplete).find(this.isReadable);
  }

  /** The same, but for a remark about the sender. */
  withRemark(statement: Statement, fits: readonly Fit[]): Fit | undefined {
    const fewest = fits.filter(({ leftOver }) => leftOver.length === fits[0].leftOver.length);
    return fewest.find((fit) => this.remarks.explain(fit, statement) && this.isReadable(fit));
  }

  /** Questions about the same formulas that between them account for all, as in "the gcd and the lcm of 12 and 18". */
  together(statement: Statement, fits: readonly Fit[]): Fit[] | undefined {
    const { pieces } = statement;
    const usable = fits.filter(
      ({ leftOver, ask }) => !isWeak({ ask }) && leftOver.every((at) => pieces[at].kind === 'word'),
    );
    const chosen: Fit[] = [];
    let open = usable[0]?.leftOver ?? [];
    for (const fit of usable.toSorted((a, b) => a.leftOver.length - b.leftOver.length || b.weight - a.weight)) {
      const closes = (at: number): boolean => open.includes(at) && !fit.leftOver.includes(at);
      if ((chosen.length > 0 && !fit.asking.some(closes)) || !this.isReadable(fit)) continue;
      open = chosen.length === 0 ? fit.leftOver : open.filter((at) => fit.leftOver.includes(at));
      chosen.push(fit);
      if (open.length === 0) break;
    }
    if (open.length > 0 || chosen.length < 2) return undefined;
    const own = (fit: Fit): number[] =>
      fit.asking.filter((at) => chosen.every((other) => other === fit || other.leftOver.includes(at)));
    if (chosen.some((fit) => own(fit).length === 0)) return undefined;
    const ordered = chosen.toSorted((a, b) => Math.min(...own(a)) - Math.min(...own(b)));
    const areApart = ordered.slice(1).every((fit, k) => {
      const [from, to] = [Math.max(...own(ordered[k])), Math.min(...own(fit))];
      const joint = this.placesOf(JOINTS, statement).findLast(
        (at) => at > from && at < to && !isOperand(pieces[at + 1]),
      );
      // After a question that makes something new, «его», "then" or a new clause may be about that.
      const mayChain =
        [...this.placesOf(PRONOUNS, statement), ...this.placesOf(THEN, statement)].some((at) => at > from) ||
        pieces.slice(from, to).some(isOperand);
      return joint !== undefined && (ordered[k].solver.wording.onlyDescribes || !mayChain);
    });
    return areApart ? ordered : undefined;
  }

  placesOf(phrase: string, statement: Statement): number[] {
    return this.reader.find(phrase, statement).map(({ words }) => words[0]);
  }
}
