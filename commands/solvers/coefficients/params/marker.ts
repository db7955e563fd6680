import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { isAboutAll, saysNone } from '../../../../src/checker/answers/words.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../../../../src/checker/outcome.js';
import { isList } from '../../../../src/checker/reading/clauses.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import { exprOf, type Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { holds } from '../../../../src/checker/values/forms.js';
import { areConsistent } from '../../../../src/checker/working/unknowns.js';
import { isSeparator, splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { attempt, Refusal } from '../../../../src/refusal.js';

type Assignment = ReadonlyMap<string, E.Expr>;

const equationsOf = (values: Assignment): E.Expr[] =>
  [...values].map(([name, value]) => E.difference(E.letter(name), value));

/** The values of parameters: solutions in any order, and a family solved for any of its letters. */
export class ParamsMarker implements Marker {
  readonly format = 'params';
  readonly names: Marker['names'];
  readonly cases: readonly Assignment[];
  private readonly letters: readonly string[];
  private readonly found = new Set<Assignment>();
  /** The solutions being written out; `a = ±1` starts two at once. */
  private drafts: Assignment[] = [new Map()];
  private isHeard = false;
  /** What is left to do to a value that is no literal, by its letter. */
  private readonly left = new Map<string, Remainder>();

  constructor(private readonly task: Task) {
    const labels = splitOutsideBrackets(task.input.tokens, isSeparator).flatMap((tokens) => readLabel(tokens) ?? []);
    const defined = labels
      .filter(({ name }) => /^[fgh]$/.test(name))
      .map(({ name, rest }) => [name, attempt(() => parseExpression(rest))]);
    this.names = Object.fromEntries(defined.filter(([, value]) => !(value instanceof Refusal)));
    const solutions = task.list<Record<string, string | null>>('solutions');
    if (solutions.some((solution) => Object.values(solution).includes(null)))
      throw new Refusal('limit', 'check-no-closed-form');
    this.cases = solutions.map(
      (solution) => new Map(Object.entries(solution).map(([name, value]) => [name, exprOf(value)])),
    );
    this.letters = E.lettersOf(...this.cases.flatMap(equationsOf));
  }

  hear(line: string): Outcome | undefined {
    const saysAny =
      /любы[хе]|всех|any|all values|every/.test(line) && this.cases.some((values) => this.isGiven(values, new Map()));
    if (saysAny) for (const values of this.cases) this.found.add(values);
    if (!saysAny && (!saysNone(line) || (this.cases.length > 0 && !isAboutAll(line, 'Q')))) return undefined;
    this.isHeard = true;
    return outcomeOf(saysAny || this.cases.length === 0 ? undefined : fault('has-roots', {}, 'lost-root'));
  }

  claim(claim: Claim): Outcome | undefined {
    const [[head, second]] = claim.statement.readings;
    const name = claim.name && (this.letters.includes(claim.name) ? claim.name : withoutIndex(claim.name));
    if (this.cases.length === 0) {
      return (name || claim.isBare) && claim.values.every(isConstant) && name !== 'x'
        ? outcomeOf(fault('not-parameters'))
        : undefined;
    }
    const isKnown = (value: E.Expr): boolean => E.lettersOf(value).every((letter) => this.letters.includes(letter));
    if (name && this.letters.includes(name))
      return claim.values.every(isKnown) ? this.assign(name, claim.values, claim) : undefined;
    const named = second && isList(head) ? E.lettersOf(head) : undefined;
    if (name || (!named && !claim.isBare)) return undefined;
    const letters = named && isList(head) ? head.args.flatMap((arg) => E.lettersOf(arg)) : this.letters;
    const { values } = claim;
    if (values.length % letters.length !== 0) throw new Refusal('syntax', 'check-name-values');
    return worstOf(
      values.map((value, k) => {
        if (k % letters.length === 0) this.drafts = [new Map()];
        return this.assign(letters[k % letters.length], [value], claim);
      }),
    );
  }

  remainder(): Remainder | undefined {
    if (this.found.size === this.cases.length && (this.found.size > 0 || this.isHeard))
      return [...this.left.values()][0];
    return this.drafts[0].size === 0 ? note('no-answer') : note('solutions-missing');
  }

  private assign(name: string, values: readonly E.Expr[], { leftToDo }: Claim): Outcome {
    if (leftToDo) this.left.set(name, leftToDo);
    else this.left.delete(name);
    const extended = (drafts: readonly Assignment[]): Assignment[] =>
      drafts.length === values.length
        ? drafts.map((draft, k) => new Map(draft).set(name, values[k]))
        : drafts.flatMap((draft) => values.map((value) => new Map(draft).set(name, value)));
    const fit = (drafts: readonly Assignment[]): boolean =>
      drafts.every((draft) => this.cases.some((solution) => this.allows(solution, draft)));
    const earlier = this.drafts[0].get(name);
    // A letter that comes again starts the next solution, unless it is only now worked out.
    const isNext = earlier !== undefined && isConstant(earlier);
    this.drafts = extended(isNext ? [new Map()] : this.drafts).slice(0, this.cases.length * values.length);
    if (!fit(this.drafts)) {
      this.drafts = extended([new Map()]).map((draft) => (fit([draft]) ? draft : new Map()));
      return outcomeOf(fault('not-parameters'));
    }
    for (const solution of this.cases)
      if (this.drafts.some((draft) => this.isGiven(solution, draft))) this.found.add(solution);
    return outcomeOf(undefined);
  }

  private holdsIn(solution: Assignment, draft: Assignment): boolean {
    return equationsOf(draft).every((equation) => this.task.arithmetic.isZero(E.substitute(equation, solution)));
  }

  /** Whether the draft is true of the solution, or of some members of a family. */
  private allows(solution: Assignment, draft: Assignment): boolean {
    const isFamily = solution.size < this.letters.length || ![...solution.values()].every(isConstant);
    return (
      this.holdsIn(solution, draft) ||
      (isFamily &&
        [...draft.values()].every(isConstant) &&
        areConsistent([...equationsOf(solution), ...equationsOf(draft)], this.task.arithmetic))
    );
  }

  /** Whether the draft says all that the solution does, and no more. */
  private isGiven(solution: Assignment, draft: Assignment): boolean {
    const isBound = ([name, value]: [string, E.Expr]): boolean => value.kind !== 'letter' || value.name !== name;
    const bound = new Map([...draft].filter(isBound));
    // A value may use the letters found before it.
    const isSolved = [...bound.values()].every(
      (value, k) => ![...bound.keys()].slice(k).some((letter) => holds(value, letter)),
    );
    return isSolved && bound.size >= [...solution].filter(isBound).length && this.holdsIn(solution, draft);
  }
}
