import * as E from '../../algebra/expressions/expression.js';
import { attempt, provably } from '../../refusal.js';
import { leftInLiteral } from '../answers/literal.js';
import {
  doubted,
  FOLLOWS,
  fault,
  GIVEN,
  isSuspect,
  isUntrue,
  type Outcome,
  outcomeOf,
  RIGHT,
  unchecked,
  WORDS,
  worstOf,
} from '../outcome.js';
import { isList } from '../reading/clauses.js';
import type { Name, Statement } from '../reading/statement.js';
import * as Said from '../reading/statement.js';
import { Arithmetic, isConstant } from '../values/arithmetic.js';
import { solutionsOf } from '../values/solution-sets.js';
import { isRewriting } from './certainty.js';
import type { Claims } from './claims.js';
import { judgeRecap } from './conclusions.js';
import { type Context, isVariable } from './context.js';
import { assign, judgeRoots } from './definitions.js';
import { judgeLinks } from './links.js';
import { type Role, roleOf } from './roles.js';
import { withSubject } from './subjects.js';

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
  private readonly base: Arithmetic;
  private chain: Chain | undefined;

  /** `claims` comes with a task. */
  constructor(
    private readonly context: Context,
    private readonly claims?: Claims,
  ) {
    const { task, marker, outlook } = context;
    this.base = task?.arithmetic ?? new Arithmetic();
    const lent = marker?.lendsCoefficients;
    if (lent) attempt(() => context.noteEquation(lent, this.base));
    const equation = marker?.equation;
    // One plain list of roots is the marker's business, and finding the set of roots may take long.
    if (task === undefined || equation === undefined || outlook.isOneValue) return;
    // A task about a number has no x of its own, and in (x + iy)² = z that is a real part.
    if (!task.letters.includes(task.variable) && outlook.uses('y')) return;
    attempt(() => {
      const { variable, arithmetic } = task;
      context.solve(variable, { set: solutionsOf(equation, variable, arithmetic.setting.modulus), shape: 'equation' });
      context.noteEquation(equation, arithmetic);
      context.lastDegree = arithmetic.with({ modulus: undefined }).polynomials(equation)?.[0].degree;
    });
  }

  /** Whether the last line breaks off: it ends in `=`, or is an expression that nothing is said of. */
  get breaksOff(): boolean {
    const last = this.chain?.last;
    const isBare = last !== undefined && last === this.chain?.start && Said.isBare(last) && !Said.isAnnounced(last);
    return last?.isOpen || (isBare && this.context.equations.size === 0);
  }

  check(typed: Statement): Outcome {
    const { chain, context } = this;
    const statement = chain && this.worksOut(chain, typed) ? Said.asContinuation(typed) : typed;
    const outcome =
      chain && this.isJoined(chain, statement)
        ? this.goOn(chain, statement)
        : this.begin(withSubject(statement, context));
    if (context.hasSlip || isSuspect(outcome)) context.remember(statement.readings[0]);
    const isOpenCondition =
      !Said.isBare(statement) &&
      (outcome.status === 'unchecked' ||
        (statement.isSupposed && outcome.status === 'given' && !Said.nameOf(statement.readings[0][0])));
    if (isOpenCondition) for (const letter of E.lettersOf(...statement.readings[0])) context.unsure.add(letter);
    attempt(() => context.noteQuadratics(statement.readings[0], this.base));
    return isUntrue(outcome) && this.statesResult(statement) ? { ...outcome, isAnswer: true } : outcome;
  }

  /** After a line that could not be read, there is nothing to go on from, and the name that it began with is unknown. */
  interrupt(name: string | undefined): void {
    const { unknowns, task, truth } = this.context;
    const isFree = name === undefined || isVariable(name) || unknowns.has(name) || task?.letters.includes(name);
    if (!isFree) truth.markUnread(name);
    this.chain = undefined;
  }

  arithmeticOf(statement: Statement, start = statement): Arithmetic {
    return this.base.with({ modulus: this.context.moduli.of(statement, start), ...this.context.algebraic });
  }

  /** `2^100 ≡ 5` is an answer as much as a bare 5 is. */
  private statesResult(statement: Statement): boolean {
    const head = this.chain?.start.readings[0][0];
    return (
      head !== undefined && this.context.isSubject(head) && provably(() => !leftInLiteral(Said.endsOf(statement)[0]))
    );
  }

  /** `r = √(1 + 3)` and then `r = 2` is one calculation, and no new value of r. */
  private worksOut({ start, last, isClaim }: Chain, statement: Statement): boolean {
    const { equations, unknowns, marker } = this.context;
    const [before, name] = [start, statement].map((said) =>
      said.relations[0] === '=' && !said.opening ? Said.nameOf(said.readings[0][0])?.name : undefined,
    );
    if (name === undefined || name !== before || isClaim || marker || unknowns.has(name) || equations.size > 0)
      return false;
    const ends = [last, statement].flatMap(Said.endsOf);
    return ends.length === 2 && ends.every(isConstant) && provably(() => leftInLiteral(ends[0]) !== undefined);
  }

  private isJoined(chain: Chain, statement: Statement): boolean {
    const { marker, equations } = this.context;
    if (Said.isMention(statement)) return false;
    if (chain.last.isOpen || (statement.opening && !statement.isLabelled))
      return !this.goesOnFromTask(chain, statement);
    // With no task, one expression under another is the same one rewritten.
    return !marker && equations.size === 0 && Said.isBare(chain.start) && Said.isBare(statement);
  }

  /** After side calculations, `= …` may give the answer. */
  private goesOnFromTask({ start, last, hasSlip, isClaim }: Chain, statement: Statement): boolean {
    const { context, base } = this;
    if (hasSlip || isClaim || statement.relations.length > 0 || !this.claims?.isRightAnswer(statement, base))
      return false;
    const [before, next] = [Said.endsOf(last)[0], statement.readings[0][0]];
    return (
      !context.isSubject(start.readings[0][0]) &&
      provably(
        () =>
          isConstant(before) !== isConstant(next) &&
          !base.equal(context.value(before, base), context.value(next, base)),
      )
    );
  }

  private begin(statement: Statement): Outcome {
    const { context } = this;
    const arithmetic = this.arithmeticOf(statement);
    const role = roleOf(statement, context);
    const [[head, second]] = statement.readings;
    const named = second && Said.nameOf(head);
    const isOfUnknown = named !== undefined && isVariable(Said.withoutIndex(named.name));
    const isTried = isOfUnknown && (role === 'remark' || Said.isTrial(statement));
    const isRuledOut =
      named && (statement.relations.join() === '≠' || (role === 'remark' && Said.isRejection(statement)));
    if (isRuledOut && !Said.isTrial(statement) && this.claims?.isRightAnswer(statement, arithmetic))
      return unchecked('denied');
    const claimed = isTried ? undefined : this.claims?.offer(statement, arithmetic);
    const outcome = claimed
      ? this.judgeAnswer(claimed, role, statement, arithmetic)
      : this.judge(role, statement, arithmetic);
    if (!claimed && role === 'remark') return outcome;
    if (!claimed && role === 'sentence') {
      // “By de Moivre: …” may be what the next line goes on from.
      if (statement.before.endsWith(':') && statement.after === '')
        this.chain = { start: statement, last: statement, hasSlip: false, isClaim: false };
      return (!isUntrue(outcome) && this.claims?.offerAsLast(statement, arithmetic)) || outcome;
    }

    if (!claimed && role === 'relation' && !named) this.claims?.endRun();
    const isSound = !isUntrue(outcome) && outcome.status !== 'unchecked';
    const graded = isSound && !claimed ? this.noticed(statement, arithmetic) : undefined;
    // `gcd = 2 = 5·120 − 13·46` gives u and v too.
    if (isSound && claimed && statement.readings[0].length > 1 && (statement.isLabelled || Said.isNamedSum(statement)))
      this.claims?.notice(statement, arithmetic);
    // What is not checked may give the name a new value.
    if (named && role === 'relation' && outcome.status === 'unchecked') context.forget(named.name);
    const name = named && role === 'definition' && context.truth.has(named.name) ? named : undefined;
    // A chain goes on from the end of a line in doubt as from a bare expression.
    const isDoubted = !claimed && outcome.status === 'unchecked' && role === 'relation';
    const start = isDoubted
      ? { ...statement, relations: [], readings: [Said.endsOf(statement).slice(0, 1)] }
      : statement;
    this.chain = { start, last: statement, hasSlip: isUntrue(outcome), name, isClaim: claimed !== undefined };
    return graded ?? outcome;
  }

  /** What a true statement comes to as an answer, if it is one. */
  private noticed(statement: Statement, arithmetic: Arithmetic, start = statement): Outcome | undefined {
    return this.claims?.notice(statement, arithmetic) ?? this.claims?.offerAsLast(statement, arithmetic, start);
  }

  /** A statement that is no answer. */
  private judge(role: Role, statement: Statement, arithmetic: Arithmetic): Outcome {
    const { context } = this;
    const [[head]] = statement.readings;
    switch (role) {
      case 'remark':
        return WORDS;
      case 'sentence':
        return worstOf([
          this.judgeCalculation(statement, arithmetic),
          judgeRecap(statement, arithmetic, context) ?? unchecked('sentence'),
        ]);
      case 'definition': {
        const recap =
          Said.isAnnounced(statement) || statement.more.length > 0
            ? judgeRecap(statement, arithmetic, context)
            : undefined;
        const calculation = this.judgeCalculation(statement, arithmetic);
        const assigned = assign(Said.nameOf(head) as Name, statement, arithmetic, context);
        return worstOf([
          calculation,
          assigned.status === 'given' || (assigned.status === 'unchecked' && !assigned.fault)
            ? (recap ?? assigned)
            : assigned,
        ]);
      }
      case 'roots':
        return judgeRoots([...context.equations.keys()][0], statement, arithmetic, context);
      case 'expression':
        if (Said.isAnnounced(statement) && !context.task)
          return judgeRecap(statement, arithmetic, context) ?? unchecked('loose-value');
        return statement.more.length > 0 || context.task?.hasForeignLetters(head) === false
          ? unchecked('loose-value')
          : GIVEN;
      case 'restriction':
        return GIVEN;
      case 'relation': {
        if (Said.isRefuted(statement)) {
          const found = judgeLinks({ ...statement, isSupposed: false }, arithmetic, context);
          return outcomeOf(isUntrue(found) ? undefined : fault('wrong-conclusion'));
        }
        const outcome = judgeLinks(statement, arithmetic, context);
        return statement.more.length > 0 ? worstOf([outcome, unchecked('loose-value')]) : outcome;
      }
    }
  }

  /** `claimed` is what the marker makes of the value that it ends in. */
  private judgeAnswer(claimed: Outcome, role: Role, statement: Statement, arithmetic: Arithmetic): Outcome {
    const calculation = this.judgeCalculation(statement, arithmetic);
    const named = role === 'definition' ? Said.nameOf(statement.readings[0][0]) : undefined;
    const assigned = named && assign(named, statement, arithmetic, this.context, claimed.status !== 'unchecked');
    if (named && isUntrue(claimed)) this.context.mistaken.add(named.name);
    if (calculation.status === 'wrong') return calculation;
    if (assigned?.status === 'follows' && isUntrue(claimed)) return { ...claimed, status: 'follows' };
    // The marker has the last word on a value that it calls right.
    return claimed.status === 'right' ? { ...worstOf([claimed, calculation]), entry: claimed.entry } : claimed;
  }

  private goOn(chain: Chain, statement: Statement): Outcome {
    if (statement.more.length > 0) return unchecked('loose-value');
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
    const linked = judgeLinks(
      startingWith((k) => lastOf(before[k % before.length])),
      arithmetic,
      context,
    );
    const isSure = statement.opening || chain.last.isOpen || isRewriting(lastOf(before[0]), end, arithmetic);
    const own = isSure ? linked : doubted(linked);
    const isMended = (): boolean =>
      !chain.isClaim &&
      provably(() => arithmetic.equal(context.value(head, arithmetic), context.value(end, arithmetic)));
    let outcome = chain.hasSlip ? (isMended() ? RIGHT : worstOf([own, FOLLOWS])) : own;

    if (chain.name) context.belief.define(chain.name.name, context.belief.expand(end, arithmetic), chain.name.variable);
    const whole = startingWith(() => head);
    const isSound = !isUntrue(outcome) && outcome.status !== 'unchecked';
    const claimed = isSound && chain.isClaim ? this.claims?.offer(whole, arithmetic, chain.start) : undefined;
    if (isSound) outcome = claimed ?? this.noticed(whole, arithmetic, chain.start) ?? outcome;
    this.chain = { ...chain, last: statement, hasSlip: isSuspect(outcome) && claimed?.status !== 'unchecked' };
    return outcome;
  }

  /** The sides of a definition or an answer after the first, which only says what they are. */
  private judgeCalculation(statement: Statement, arithmetic: Arithmetic): Outcome {
    const { relations, readings } = statement;
    if (!Said.isEquality(statement) || readings[0].some(isList)) return WORDS;
    const isRounding = relations[0] === '≈' && readings[0].every(isConstant);
    return judgeLinks(
      statement,
      arithmetic,
      this.context,
      isRounding || statement.isLabelled || Said.isNamedSum(statement) ? 0 : 1,
    );
  }
}
