import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { isAboutAll, saysNone } from '../../../../src/checker/answers/words.js';
import { fault, note, type Outcome, outcomeOf, type Remainder } from '../../../../src/checker/outcome.js';
import { isList } from '../../../../src/checker/reading/clauses.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { isSeparator, splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { exactSolutions, sheetFor } from '../../steps/elimination/answer-sheet.js';
import type { Assignment, Sheet } from '../../steps/elimination/sheet.js';

/** Values of different parameters go together wherever they stand. */
const ONE_LINE = 0;
const NOT_PARAMETERS = fault('not-parameters');

/** The values of parameters: solutions in any order, and a family solved for any of its letters. */
export class ParamsMarker implements Marker {
  readonly format = 'params';
  readonly names: Marker['names'];
  readonly cases: readonly Assignment[];
  private readonly letters: readonly string[];
  private readonly sheet: Sheet;
  private isBegun = false;
  /** Whether it is rightly said that no values will do, or that any will. */
  private isHeard = false;
  /** What is left to do to a value that is no literal, by its letter. */
  private readonly left = new Map<string, Remainder>();

  constructor(task: Task) {
    const labels = splitOutsideBrackets(task.input.tokens, isSeparator).flatMap((tokens) => readLabel(tokens) ?? []);
    const defined = labels
      .filter(({ name }) => /^[fgh]$/.test(name))
      .map(({ name, rest }) => [name, attempt(() => parseExpression(rest))]);
    this.names = Object.fromEntries(defined.filter(([, value]) => !(value instanceof Refusal)));
    this.cases = exactSolutions(task);
    this.letters = E.lettersOf(
      ...this.cases.flatMap((values) => [...values.keys()].map(E.letter).concat(...values.values())),
    );
    this.sheet = sheetFor(this.letters, this.cases, task);
  }

  hear(line: string): Outcome | undefined {
    const saysAny = /любы[хе]|всех|any|all values|every/.test(line) && this.cases.some(({ size }) => size === 0);
    if (!saysAny && (!saysNone(line) || (this.cases.length > 0 && !isAboutAll(line, 'Q')))) return undefined;
    this.isHeard = saysAny || this.cases.length === 0;
    return outcomeOf(this.isHeard ? undefined : fault('has-roots', {}, 'lost-root'));
  }

  claim(claim: Claim): Outcome | undefined {
    const [[head, second]] = claim.statement.readings;
    const name = claim.name && (this.letters.includes(claim.name) ? claim.name : withoutIndex(claim.name));
    if (this.cases.length === 0) {
      return (name || claim.isBare) && claim.values.every(isConstant) && name !== 'x'
        ? outcomeOf(NOT_PARAMETERS)
        : undefined;
    }
    const isKnown = (value: E.Expr): boolean => E.lettersOf(value).every((letter) => this.letters.includes(letter));
    if (name && this.letters.includes(name))
      return claim.values.every(isKnown)
        ? this.judge(this.sheet.name(name, claim.values, ONE_LINE), name, claim)
        : undefined;
    const named = second && isList(head) ? E.lettersOf(head) : undefined;
    if (name || (!named && !claim.isBare)) return undefined;
    const letters = named && isList(head) ? head.args.flatMap((arg) => E.lettersOf(arg)) : this.letters;
    const { values } = claim;
    if (values.length % letters.length !== 0) throw new Refusal('syntax', 'check-name-values');
    const tuples = Array.from(
      { length: values.length / letters.length },
      (_, row) => new Map(letters.map((letter, k) => [letter, [values[row * letters.length + k]]])),
    );
    return this.judge(
      tuples.every((tuple) => this.sheet.tuple(tuple, ONE_LINE)),
      letters.join(),
      claim,
    );
  }

  remainder(): Remainder | undefined {
    if (this.isHeard) return undefined;
    return this.isBegun ? (this.sheet.remainder() ?? [...this.left.values()][0]) : note('no-answer');
  }

  private judge(isRight: boolean | undefined, name: string, { leftToDo }: Claim): Outcome | undefined {
    if (isRight === undefined) return undefined;
    this.isBegun = true;
    if (leftToDo) this.left.set(name, leftToDo);
    else this.left.delete(name);
    return outcomeOf(isRight ? undefined : NOT_PARAMETERS);
  }
}
