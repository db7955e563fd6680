import * as E from '../../algebra/expressions/expression.js';
import { attempt, provably } from '../../refusal.js';
import { type Claim, claimOf, type Meanings, QUANTITY } from '../answers/claim.js';
import { leftToDo } from '../answers/literal.js';
import type { AnswerSheet } from '../answers/sheet.js';
import { isUntrue, note, type Outcome } from '../outcome.js';
import { isList } from '../reading/clauses.js';
import {
  endsOf,
  isBare,
  isDenial,
  isEquality,
  isMention,
  isNamedSum,
  isQualified,
  nameOf,
  type Statement,
  valuesOf,
} from '../reading/statement.js';
import { type Arithmetic, isConstant } from '../values/arithmetic.js';
import type { Context } from './context.js';

/** `check`: a whole working. `quiz`: its last line is graded whatever it is. `board`: more lines are to come. */
export type Occasion = 'check' | 'quiz' | 'board';

/** How a working ends, leaving out any check of its answer. */
export interface Ending {
  /** The last equality. */
  readonly equality?: Statement;
  /** The last statement of any kind that may claim something. */
  readonly last?: Statement;
}

/** A last line with one of these brings in an unknown or a discriminant, and answers nothing. */
const WORKING_NAMES = /^[xztwDA-E]\d?$/;

/** Enters on the answer sheet those statements of a working that may give the final answer. */
export class Claims {
  /** True chains with unknown coefficients, which become answers once those are found. */
  private waiting: Statement[] = [];

  constructor(
    private readonly context: Context,
    private readonly sheet: AnswerSheet,
    private readonly ending: Ending,
    private readonly occasion: Occasion,
  ) {}

  /** Undefined if the statement is not about the answer. `start` began the chain that it ends. */
  offer(statement: Statement, arithmetic: Arithmetic, start = statement): Outcome | undefined {
    const { context } = this;
    if (!this.hasOwnModulus(arithmetic) && !context.marker?.takesModuli) return undefined;
    if (start.isAfterthought && this.sheet.isWhole) return undefined;
    const claim = claimOf(statement, start, this.meanings(arithmetic));
    // The x of (x + yi)² = 8 + 6i is no root.
    const isUnknown = claim.name !== undefined && context.unknowns.has(claim.name);
    if (isUnknown && !this.sheet.isAnnounced && this.isWrongAlone(claim)) return undefined;
    const outcome = this.sheet.enter((marker) => marker.claim(claim), this.isNamed(claim, start) ? 'named' : 'loose');
    if (outcome?.status === 'right' && claim.leftToDo) this.offerEarlierSides(statement, arithmetic, start);
    if (outcome?.status !== 'wrong' || !context.hasSlip) return outcome;
    const isCarried = (typed: E.Expr): boolean => context.isEcho(context.belief.expand(typed, arithmetic), arithmetic);
    const follows = valuesOf(statement).every((typed) => provably(() => isCarried(typed)));
    return follows ? { ...outcome, status: 'follows' } : outcome;
  }

  /** Whether the value that it ends in would be a right answer, whatever is said of it. */
  isRightAnswer(statement: Statement, arithmetic: Arithmetic): boolean {
    const plain: Statement = {
      ...statement,
      before: '',
      after: '',
      opening: undefined,
      relations: statement.relations.map(() => '='),
    };
    const claim = claimOf(plain, plain, this.meanings(arithmetic), true);
    return provably(() => this.sheet.alone((marker) => marker.claim(claim))?.status === 'right');
  }

  /** In `lcm = 12 = 2²·3` the literal is not the last side. */
  private offerEarlierSides(statement: Statement, arithmetic: Arithmetic, start: Statement): void {
    const { readings, relations, more } = statement;
    if (more.length > 0 || !isEquality(statement)) return;
    for (let count = relations.length; count > Number(!statement.isLabelled); count--) {
      const shorter = {
        ...statement,
        relations: relations.slice(0, count - 1),
        readings: readings.map((sides) => sides.slice(0, count)),
      };
      const claim = claimOf(shorter, start, this.meanings(arithmetic));
      if (!this.isWrongAlone(claim) && provably(() => !claim.leftToDo))
        this.sheet.enter((marker) => marker.claim(claim), 'named');
    }
  }

  /** A calculation ends the run of values before it. */
  endRun(): void {
    this.sheet.endRun();
  }

  /** Whether a value among words, if it were the answer, would be another one than the right one. */
  isRival(statement: Statement, arithmetic: Arithmetic): boolean {
    if (isDenial(statement)) return this.isRightAnswer(statement, arithmetic);
    return this.isWrongAlone(claimOf(statement, statement, this.meanings(arithmetic), true));
  }

  /** For a statement that is true. Gives an outcome if it is graded as the answer. */
  notice(statement: Statement, arithmetic: Arithmetic): Outcome | undefined {
    const { context } = this;
    const sign = statement.relations.join();
    if (sign === '|' || sign === '⋮')
      this.sheet.enter((marker) => marker.noticeDivisor?.(statement.readings[0][Number(sign === '⋮')]), 'loose');
    const isExact = statement.readings.length === 1 && !statement.relations.includes('≈');
    if (!this.hasOwnModulus(arithmetic) || !isExact || !isEquality(statement) || statement.isSupposed) return undefined;
    const isClosing = statement.place === this.ending.equality?.place;
    const chains = [...this.waiting, statement];
    this.waiting = [];
    let graded: Outcome | undefined;
    for (const chain of chains) {
      attempt(() => {
        const [sides] = chain.readings;
        const { expand, isWritten, modulus } = this.meanings(arithmetic);
        const values = sides.map(expand);
        if (values.some((value) => context.unknowns.occurIn(value))) return void this.waiting.push(chain);
        const noticed = {
          sides,
          values,
          written: values.filter((_, k) => isWritten(sides[k])),
          // A form with its coefficients found below it is as good as one with them put in.
          leftToDo: sides.map((side) =>
            isList(side) ? note('write-out') : leftToDo(side, context.value(side, arithmetic), modulus),
          ),
          index: chain.index,
          isToThePoint: isClosing || context.isSubject(sides[0]),
          isGraded: statement.place === this.ending.last?.place && this.occasion === 'quiz',
        };
        graded = this.sheet.enter((marker) => marker.notice?.(noticed), 'loose');
      });
    }
    return graded;
  }

  /**
   * For the last line, where nothing else has answered. It may give the answer under any name, “HCF = x − 2”, after
   * any words, or at the end of a calculation that words call it: “remainder: 17 − 15 = 2”.
   */
  offerAsLast(statement: Statement, arithmetic: Arithmetic, start = statement): Outcome | undefined {
    const { context, sheet, occasion } = this;
    if (occasion === 'board' || statement.place !== this.ending.last?.place || !sheet.lacksPart) return undefined;
    if (!this.hasOwnModulus(arithmetic)) return undefined;
    const { before, after } = start;
    const end: Statement = {
      ...statement,
      before,
      after: statement.after || after,
      opening: undefined,
      isLabelled: false,
      relations: [],
      readings: [endsOf(statement).slice(0, 1)],
    };
    const claim = claimOf(end, end, this.meanings(arithmetic));
    const named = start.relations.length > 0 ? nameOf(start.readings[0][0]) : undefined;
    const isWorded = named === undefined && isMention(end) && !isDenial(start) && !isQualified(start);
    const isAnyName = named !== undefined && !WORKING_NAMES.test(named.name) && !context.isTaken(named.name);
    const isOfOwnLetters =
      !named && statement.relations.length > 1 && context.task?.hasForeignLetters(start.readings[0][0]);
    const isSole = context.marker?.sole === (claim.values.every(isConstant) ? 'number' : 'expression');
    const bare =
      isSole &&
      (isAnyName || isOfOwnLetters || (isWorded && (isBare(start) || start.isLabelled) && !QUANTITY.test(before)))
        ? claimOf(end, end, this.meanings(arithmetic), true)
        : undefined;
    const offered = bare ?? (isWorded && !claim.leftToDo ? claim : undefined);
    if (offered === undefined || statement.readings.length > 1) return undefined;
    const isCertain = occasion === 'quiz' || (context.outlook.isAlone && named?.variable !== undefined);
    return isCertain || !this.isWrongAlone(offered)
      ? sheet.enter((marker) => marker.claim(offered), 'named')
      : undefined;
  }

  /** Whether it is plainly meant as a part of the answer: a short name for a written value of the right kind. */
  private isNamed(claim: Claim, start: Statement): boolean {
    const { marker, lent } = this.context;
    const typed = valuesOf(claim.statement);
    if (claim.name === undefined && (claim.isBare || !isEquality(start) || isNamedSum(start))) return false;
    if (start.isAfterthought || start.isSupposed || start.isWordy) return false;
    if (!claim.isWritten || E.lettersOf(...typed).some((letter) => lent.has(letter))) return false;
    return marker?.sole === undefined || typed.every(isConstant) === (marker.sole === 'number');
  }

  /** A value by another modulus than the task's is a step on the way. */
  private hasOwnModulus({ setting }: Arithmetic): boolean {
    return setting.modulus === this.context.task?.arithmetic.setting.modulus;
  }

  private isWrongAlone(claim: Claim): boolean {
    return provably(() => {
      const outcome = this.sheet.alone((marker) => marker.claim(claim));
      return outcome !== undefined && isUntrue(outcome);
    });
  }

  private meanings(arithmetic: Arithmetic): Meanings {
    const { context } = this;
    const isOwn = (node: E.Expr): boolean =>
      'name' in node &&
      !context.lent.has(node.name) &&
      (context.truth.has(node.name) || /gcd|lcm|res|disc|'/.test(node.name));
    return {
      modulus: context.task?.arithmetic.setting.modulus,
      expand: (side) => context.unknowns.withStated(context.value(side, arithmetic)),
      isWritten: (side) => !E.nodesOf(side).some(isOwn),
    };
  }
}
