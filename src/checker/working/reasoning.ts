import * as E from '../../algebra/expressions/expression.js';
import { Refusal } from '../../refusal.js';
import type { Marker } from '../answers/marker.js';
import { attempt, provably } from '../attempt.js';
import { FOLLOWS, fault, GIVEN, isUntrue, type Outcome, outcomeOf, RIGHT, WORDS, worstOf } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import type { Name, Statement } from '../reading/statement.js';
import * as Said from '../reading/statement.js';
import type { Task } from '../task.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { factorsOf, holds } from '../values/forms.js';
import { solutionsOf } from '../values/solution-sets.js';
import { Claims } from './claims.js';
import { Context, isVariable } from './context.js';
import { assign, isAssignment, judgeRoots } from './definitions.js';
import { withGcdSubject } from './euclid.js';
import { judgeLinks } from './links.js';
import { Moduli } from './moduli.js';

/** What a line that starts with `=` goes on from. */
interface Chain {
  readonly start: Statement;
  readonly last: Statement;
  readonly hasSlip: boolean;
  /** The name that it defines. */
  readonly name?: Name;
  readonly isClaim: boolean;
}

/** Follows a working one statement at a time. */
export class Reasoning {
  readonly context: Context;
  private readonly claims: Claims;
  private readonly base: Arithmetic;
  private readonly moduli: Moduli;
  private chain: Chain | undefined;

  constructor(statements: readonly Statement[], task?: Task, marker?: Marker, isGrowing = false) {
    this.context = new Context(statements, task, marker);
    this.claims = new Claims(this.context, statements.length === 1 && !isGrowing);
    this.base = task?.arithmetic ?? new Arithmetic();
    this.moduli = new Moduli(statements, this.base.setting.modulus);
    const lent = marker?.lendsCoefficients;
    if (lent) attempt(() => this.context.noteEquation(lent, this.base));
    const equation = marker?.equation;
    // One plain list of roots is the marker's business, and finding the set of roots may take long.
    if (task === undefined || equation === undefined || (statements.length === 1 && Said.isBare(statements[0]))) return;
    attempt(() => {
      this.context.solve(task.variable, {
        set: solutionsOf(equation, task.variable, this.base.setting.modulus),
        shape: 'equation',
      });
      this.context.noteEquation(equation, this.base);
    });
  }

  /** Whether the last line breaks off: it ends in `=`, or is an expression that nothing is said of. */
  get breaksOff(): boolean {
    const last = this.chain?.last;
    return (
      last !== undefined &&
      (last.isOpen || (last === this.chain?.start && Said.isBare(last) && this.context.equations.size === 0))
    );
  }

  check(statement: Statement): Outcome {
    const { chain, context } = this;
    const isListed =
      chain && !context.marker && context.equations.size === 0 && Said.isBare(chain.start) && Said.isBare(statement);
    const whole = this.withSubject(statement);
    const isRepeated = whole === statement && this.repeatsResult(statement);
    const isJoined = chain?.last.isOpen || isListed || isRepeated || (statement.opening && !statement.isLabelled);
    const outcome = chain && isJoined && !Said.isMention(statement) ? this.goOn(chain, statement) : this.begin(whole);
    if (context.hasSlip || outcome.status === 'wrong') context.remember(statement.readings[0]);
    return outcome;
  }

  /** After a line that could not be read, there is nothing to go on from, and the name that it began with is unknown. */
  interrupt(name: string | undefined): void {
    const isFree =
      name === undefined ||
      isVariable(name) ||
      this.context.unknowns.has(name) ||
      this.context.task?.letters.includes(name);
    if (!isFree) this.context.truth.markUnread(name);
    this.chain = undefined;
  }

  /** With no task, “Answer: …” may repeat what the last chain came to. */
  private repeatsResult(statement: Statement): boolean {
    const { chain, context } = this;
    if (!chain || context.task || context.equations.size > 0) return false;
    if (!Said.isBare(statement) || !Said.isAnnounced(statement)) return false;
    const arithmetic = this.arithmeticOf(statement, chain.start);
    const endOf = (said: Statement): E.Expr => context.value(Said.endsOf(said)[0], arithmetic);
    return statement.more.length === 0 && provably(() => arithmetic.equal(endOf(chain.last), endOf(statement)));
  }

  /** Supplies a left side that goes without saying. A bare `A/x + B/(x + 1)` is the form of the task's f. */
  private withSubject(statement: Statement): Statement {
    const { marker, task, outlook, truth } = this.context;
    if (!task) return withGcdSubject(statement, outlook.before(statement), truth);
    const [[form, second]] = statement.readings;
    const hasUnknowns = E.lettersOf(form).some((letter) => /^[A-E]/.test(letter)) && task.hasForeignLetters(form);
    if (second || !hasUnknowns || !marker?.names?.f || form.kind !== 'sum') return statement;
    return { ...statement, opening: undefined, relations: ['='], readings: [[marker.names.f, form]] };
  }

  private arithmeticOf(statement: Statement, start = statement): Arithmetic {
    return this.base.with({ modulus: this.moduli.of(statement, start), ...this.context.algebraic });
  }

  private begin(statement: Statement): Outcome {
    const { context } = this;
    const arithmetic = this.arithmeticOf(statement);
    const [[head, second]] = statement.readings;
    const named = second && Said.nameOf(head);
    const isAboutVariable = named && isVariable(Said.withoutIndex(named.name));
    if (isAboutVariable && Said.isRejection(statement)) return WORDS;

    const claimed =
      isAboutVariable && Said.isTrial(statement) && context.marker?.equation
        ? undefined
        : this.claims.offer(statement, arithmetic);
    const defines = named && isAssignment(named, statement, context) ? named : undefined;
    const calculation =
      claimed || defines ? this.judgeCalculation(statement, arithmetic) : this.judgeWhole(statement, arithmetic);
    const assigned = defines && assign(defines, statement, arithmetic, context, claimed !== undefined);
    const result = assigned?.status === 'follows' ? FOLLOWS : worstOf([claimed ?? WORDS, assigned ?? WORDS]);
    const outcome = worstOf([calculation, result]);
    if (outcome.status === 'words') return outcome;

    if (!isUntrue(outcome) && !claimed) this.claims.notice(statement, arithmetic);
    const name = defines && context.truth.has(defines.name) ? defines : undefined;
    this.chain = {
      start: statement,
      last: statement,
      hasSlip: isUntrue(outcome),
      name,
      isClaim: claimed !== undefined,
    };
    return outcome;
  }

  private goOn(chain: Chain, statement: Statement): Outcome {
    if (statement.more.length > 0) throw new Refusal('syntax', 'check-loose-value');
    const { context } = this;
    const arithmetic = this.arithmeticOf(statement, chain.start);
    const lastOf = (sides: readonly E.Expr[]): E.Expr => sides[sides.length - 1];
    const [[head]] = chain.start.readings;
    const end = lastOf(statement.readings[0]);
    const startingWith = (first: (k: number) => E.Expr): Statement => ({
      ...statement,
      opening: '=',
      relations: [statement.opening ?? '=', ...statement.relations],
      readings: statement.readings.map((sides, k) => [first(k), ...sides]),
    });
    const before = chain.last.readings;
    const own = judgeLinks(
      startingWith((k) => lastOf(before[k % before.length])),
      arithmetic,
      context,
    );
    const isMended = (): boolean =>
      !chain.isClaim &&
      provably(() => arithmetic.equal(context.value(head, arithmetic), context.value(end, arithmetic)));
    let outcome = chain.hasSlip ? (isMended() ? RIGHT : worstOf([own, FOLLOWS])) : own;

    if (chain.name) context.belief.define(chain.name.name, context.belief.expand(end, arithmetic), chain.name.variable);
    const whole = startingWith(() => head);
    if (!isUntrue(outcome) && chain.isClaim) outcome = this.claims.offer(whole, arithmetic, chain.start) ?? outcome;
    else if (!isUntrue(outcome)) this.claims.notice(whole, arithmetic);
    this.chain = { ...chain, last: statement, hasSlip: isUntrue(outcome) };
    return outcome;
  }

  /** The sides of a definition or an answer after the first, which only says what they are. */
  private judgeCalculation(statement: Statement, arithmetic: Arithmetic): Outcome {
    const { relations, readings } = statement;
    if (!Said.isEquality(statement) || readings[0].some(isList)) return WORDS;
    const isRounding = relations[0] === '≈' && readings[0].every(isConstant);
    return judgeLinks(statement, arithmetic, this.context, isRounding || statement.isLabelled ? 0 : 1);
  }

  /** A statement that defines nothing and is no answer. */
  private judgeWhole(statement: Statement, arithmetic: Arithmetic): Outcome {
    const { context } = this;
    const [[left, right]] = statement.readings;
    if (statement.isLabelled) throw new Refusal('syntax', 'check-label', { words: statement.before });
    if (Said.isMention(statement)) return WORDS;
    const [variable] = context.equations.keys();
    const areNumbers = Said.isBare(statement) && Said.valuesOf(statement).every(isConstant);
    if (areNumbers && variable && !context.marker) return judgeRoots(variable, statement, arithmetic, context);
    const isLoose = right === undefined && context.task !== undefined && !context.task.hasForeignLetters(left);
    if (isLoose || statement.more.length > 0) throw new Refusal('syntax', 'check-loose-value');
    if (right === undefined || this.isRestriction(statement)) return GIVEN;
    const outcome = judgeLinks(statement, arithmetic, context);
    if (!Said.isRefuted(statement)) return outcome;
    return outcomeOf(isUntrue(outcome) ? undefined : fault('wrong-conclusion'));
  }

  /** `x ≠ 1`, the `t ≥ 0` that goes with t = x², or the bound on a remainder that is yet to be found. */
  private isRestriction({ readings: [sides], relations }: Statement): boolean {
    const { truth, task } = this.context;
    const [left, right] = sides;
    const isBounded = /^(≤,)?<$/.test(relations.join()) && holds(sides[sides.length - 2], 'r');
    if (isBounded && !truth.has('r') && task?.variable !== 'r') return true;
    if (left.kind !== 'letter') return false;
    if (!truth.has(left.name)) return '≠∈'.includes(relations[0]);
    const isSquare = factorsOf(truth.lookUp(left.name)).every(
      ({ base, exponent }) => !isConstant(base) && exponent % 2 === 0,
    );
    return isSquare && relations.join() === '≥' && E.isZero(right);
  }
}
