import * as E from '../algebra/expressions/expression.js';
import { plain } from '../notation/plain.js';
import { attempt, Refusal } from '../refusal.js';
import type { Marker } from './answers/marker.js';
import { AnswerSheet, type Showing } from './answers/sheet.js';
import { saysNone } from './answers/words.js';
import { doubted, isUntrue, note, type Outcome, outcomeOf, type Remainder, RIGHT, unchecked } from './outcome.js';
import { readDivisionRow } from './reading/division-rows.js';
import type { Topic } from './reading/facts.js';
import type { Line } from './reading/lines.js';
import {
  ANNOUNCEMENT,
  HEDGE,
  isAssertion,
  isOfSubject,
  isPointedAt,
  NUMBER_IN_WORDS,
  REASON,
  RETRACTION,
  VERIFICATION,
} from './reading/sentences.js';
import { isBare, isEquality, isMention, nameOf, type Statement, valuesOf } from './reading/statement.js';
import { statementsOf } from './reading/statements.js';
import { numbersOf } from './reading/table-rows.js';
import type { Task } from './task.js';
import { Claims, type Ending, type Occasion } from './working/claims.js';
import { judgeConclusion } from './working/conclusions.js';
import { Context } from './working/context.js';
import { HornerTable } from './working/horner-table.js';
import { LongDivision } from './working/long-division.js';
import { Reasoning } from './working/reasoning.js';

/** What one statement, row or phrase comes to. `index` is that of its line. */
export interface Finding extends Outcome {
  readonly index: number;
  /** Whether it is not checked, and could be another answer than the right one. */
  readonly isRival?: boolean;
  /** Whether such a rival is offered as one, and so counts wherever it stands. */
  readonly isHedged?: boolean;
  /** How many bare values its line has. */
  readonly listed?: number;
}

/** A line of more words, away from the answer, may be a general remark. */
const isShort = (line: string): boolean => (line.match(/\p{L}+/gu) ?? []).length <= 5;
/** Signs that a working wants real roots only, or only some. */
const REAL = /действ|вещест|не подходит|посторон|real|extraneous|reject|≥\s*0|>=?\s*0|<\s*0/;
const SOME = /подбор|один из|положит|натуральн|рациональн|цел|positive|natural|rational|integer|inspection|one of|[>≥]/;

/** With no task, a working is about what it starts with. */
function subjectOf(lines: readonly Line[]): E.Expr {
  const [head, second] = lines.flatMap(({ clauses }) => clauses)[0]?.readings[0] ?? [E.letter('f')];
  const name = second && nameOf(head)?.name;
  return name ? E.letter(name) : head;
}

function topicOf(lines: readonly Line[], task: Task | undefined, marker: Marker | undefined): Topic {
  const modulus = task?.arithmetic.setting.modulus;
  const names = Object.keys(marker?.names ?? {});
  const given = [...(task?.args ?? []), ...(marker?.divides ?? [])].map((arg) => plain(arg));
  const operands = [...given, `${modulus}`, ...names.flatMap((name) => [name, `${name}(${task?.variable})`])];
  return {
    isOperand: (value) => operands.includes(plain(value)),
    subject: task ? (names.includes('f') ? E.letter('f') : (task.args[0] ?? E.letter('f'))) : subjectOf(lines),
    asksForRoots: marker?.equation !== undefined,
  };
}

function endingOf(lines: readonly Line[], statements: readonly Statement[]): Ending {
  const check = lines.findLastIndex(({ text }) => VERIFICATION.test(text));
  const isAnsweredAfter = lines.slice(check + 1).some(({ text }) => ANNOUNCEMENT.test(text));
  const said = statements.filter(({ index }) => check < 1 || isAnsweredAfter || index < check);
  return {
    equality: said.findLast((statement) => isEquality(statement) && (!isBare(statement) || statement.opening)),
    last: said.findLast(
      (statement) => isEquality(statement) && !(isMention(statement) && isPointedAt(statement, false)),
    ),
  };
}

/** Goes through a working once, and keeps what each of its lines comes to. */
export class Examination {
  readonly findings: Finding[] = [];
  /** With a task. */
  readonly sheet?: AnswerSheet;
  /** The index of the line that announces the answer. */
  announcement: number | undefined;
  private readonly topic: Topic;
  private readonly statements: readonly Statement[];
  private readonly context: Context;
  private readonly claims?: Claims;
  private readonly reasoning: Reasoning;
  private readonly table: HornerTable;
  private readonly division: LongDivision;

  constructor(
    readonly lines: readonly Line[],
    private readonly task: Task | undefined,
    marker: Marker | undefined,
    occasion: Occasion,
  ) {
    this.topic = topicOf(lines, task, marker);
    this.statements = statementsOf(lines, this.topic);
    this.sheet = task && new AnswerSheet(task);
    this.context = new Context(lines, this.statements, this.topic.subject, task, marker, this.sheet);
    this.claims = this.sheet && new Claims(this.context, this.sheet, endingOf(lines, this.statements), occasion);
    this.reasoning = new Reasoning(this.context, this.claims);
    this.table = new HornerTable(this.context);
    this.division = new LongDivision(
      this.context,
      lines.map(({ text, row }) => (row || lines.length === 1 ? undefined : readDivisionRow(text))),
    );
    for (const index of lines.keys()) this.examine(index);
  }

  /** Why the true lines are not yet a whole solution. A root that is lost on the way becomes a finding. */
  conclude(): Remainder | undefined {
    const { task, context, lines } = this;
    let remainder = this.sheet?.remainder();
    const says = (words: RegExp): boolean => lines.some(({ text }) => words.test(text.toLowerCase()));
    const isReal =
      task?.input.options.over === 'R' ||
      this.statements.some(({ options }) => options.over === 'R') ||
      (!task && (says(REAL) || lines.some(({ text }) => saysNone(text.toLowerCase()))));
    for (const equation of context.equations.values()) {
      const loss = attempt(() => equation.loss(task === undefined));
      // With a task, the marker tells of roots that are only not listed yet.
      if (loss === undefined || (task && (!remainder || !context.marker?.equation))) continue;
      if (loss instanceof Refusal) remainder ??= note('unproved');
      else if ((task && loss.isListing) || (loss.isComplex && isReal)) continue;
      else if (loss.isComplex) remainder ??= note('complex-roots');
      else
        this.findings.push({
          ...(says(SOME) || context.unsure.has(equation.variable)
            ? doubted(outcomeOf(loss.fault), 'roots')
            : outcomeOf(loss.fault)),
          index: loss.index,
        });
    }
    if (!task && context.unknowns.isOpen && !this.findings.some(({ status }) => status === 'right'))
      remainder ??= note('open-conditions');
    if (!task && this.reasoning.breaksOff) remainder ??= note('breaks-off');
    return remainder;
  }

  private examine(index: number): void {
    const { text, name, refusal, own } = this.lines[index];
    const ending = (this.lines[index].ending ?? text).toLowerCase();
    const record = (work: () => Outcome | undefined, more?: Partial<Finding>): Finding | undefined => {
      const found = attempt(work);
      const outcome = found instanceof Refusal ? unchecked(found) : found;
      if (found instanceof Refusal) this.reasoning.interrupt(name);
      if (outcome) this.findings.push({ ...outcome, ...more, index });
      return outcome && this.findings.at(-1);
    };
    if (ANNOUNCEMENT.test(text)) {
      this.announcement ??= index;
      this.sheet?.announce();
    }
    if (!own && record(() => this.checkRow(index))) return;
    if (refusal) {
      this.reasoning.interrupt(name);
      for (const letter of text.match(/(?<!\p{L})[a-z](?!\p{L})/giu) ?? []) this.context.unsure.add(letter);
      record(() => unchecked(refusal), {
        isRival: name !== undefined || !/[=≡<>]/.test(text) || index === this.announcement,
      });
    }
    const statements = this.statements.filter((said) => said.index === index);
    const listed = statements.every(isBare) ? statements.flatMap(valuesOf).length : undefined;
    for (const statement of statements) {
      const finding = record(() => this.reasoning.check(statement), { listed });
      if (
        finding?.status === 'unchecked' &&
        (!statement.isAfterthought || statement.isImplied) &&
        this.isRival(statement, finding)
      )
        this.findings.splice(-1, 1, { ...finding, isRival: true, isHedged: HEDGE.test(statement.before) });
    }
    const { sheet, context } = this;
    for (const part of own?.judged ?? []) {
      this.reasoning.interrupt(undefined);
      if (typeof part !== 'function') sheet?.endRun();
      record(() => (typeof part === 'function' ? sheet?.enter(part, own?.isFinal ? 'final' : 'loose') : part), {
        isRival: true,
      });
    }
    if (own?.isFinal) return;
    const line = text.toLowerCase();
    const heard = record(() => (sheet ? this.hear(line, index, sheet) : judgeConclusion(line, index, context)), {
      isRival: true,
    });
    const closing = heard ? undefined : this.closingClaim(index);
    const isOfTask = sheet !== undefined && closing !== undefined && isOfSubject(closing);
    if (closing && !(isOfTask && record(() => judgeConclusion(closing, index, context), { isRival: true })))
      record(() => unchecked('conclusion'));
    if (RETRACTION.test(line)) record(() => unchecked('denied'), { isRival: true });
    if (!heard && NUMBER_IN_WORDS.test(ending)) record(() => unchecked('sentence'), { isRival: !REASON.test(ending) });
  }

  private isLast(index: number): boolean {
    return this.lines.slice(index + 1).every(({ text }) => text.trim() === '');
  }

  /** The last words of the working, if they claim something that no formula or answer accounts for. */
  private closingClaim(index: number): string | undefined {
    if (!this.isLast(index) || this.sheet?.isWhole === false) return undefined;
    const { text, ending = '' } = this.lines[index];
    const isAllWords = this.findings.every((finding) => finding.index !== index || finding.status === 'words');
    const words = (isAllWords ? text : ending.replace(/^[^,;⇒]*/, '')).toLowerCase();
    // A marker of roots has heard any “no roots” that speaks of all of them.
    const isOfRest = this.topic.asksForRoots && saysNone(words) && !isOfSubject(words);
    return isAssertion(words) && !isOfRest ? words : undefined;
  }

  /** Undefined if the line is no row of a table or of a long division. */
  private checkRow(index: number): Outcome | undefined {
    const [{ text, row }, below] = this.lines.slice(index);
    const numbers = numbersOf(text);
    const hasNumbersBelow = numbersOf(below?.text ?? '') !== undefined;
    if (row === undefined && this.announcement !== undefined) return undefined;
    const outcome = row
      ? this.table.check(row, index)
      : (this.division.check(index) ?? (numbers && this.table.checkNumbers(numbers, index, hasNumbersBelow)));
    if (outcome) this.sheet?.endRun();
    return outcome;
  }

  private isRival(statement: Statement, { cause, fault, entry }: Finding): boolean {
    if (cause?.reason === 'check-too-many-values' || (statement.more.length > 0 && !isBare(statement))) return true;
    // “It is divisible by 7” is untrue of the task, and so may be meant against the answer.
    if (
      cause?.reason === 'check-denied' ||
      (statement.isImplied && fault) ||
      (entry !== undefined && this.context.marker?.format === 'yes-no')
    )
      return true;
    if (/^(\p{L}+ )?(кор|root)/u.test(statement.after) && this.context.marker?.sole) return false;
    const isValue = isBare(statement) || statement.isLabelled;
    if (valuesOf(statement).every(this.topic.isOperand)) return false;
    return isValue && (this.claims?.isRival(statement, this.reasoning.arithmeticOf(statement)) ?? false);
  }

  /** What the words of a line answer. */
  private hear(line: string, index: number, sheet: AnswerSheet): Outcome | undefined {
    const { context } = this;
    const equation = [...context.equations.values()].at(-1);
    const own = this.findings.filter((finding) => finding.index === index);
    const { clauses, ending = '' } = this.lines[index];
    // Beside values of the answer, a short “no roots” is no conclusion from them, but another answer.
    const words = [...clauses.map(({ gap }) => gap), ending].map((gap) => gap.toLowerCase());
    const isOfAnswer = own.every(({ entry, isRival }) => entry !== undefined || isRival);
    const second = isOfAnswer && own.length > 0 ? words.find((gap) => saysNone(gap) && isShort(gap)) : undefined;
    const show: Showing = (marker) => marker.hear?.(second ?? line);
    const outcome = sheet.alone(show);
    if (outcome === undefined) return undefined;
    const isAway = isUntrue(outcome) && !sheet.isAnnounced && !(this.isLast(index) && sheet.isBlank);
    // After a calculation, “no roots” is about what was just calculated.
    const last = this.findings.findLast(({ status }) => status !== 'words');
    if (isAway && !second && saysNone(line) && last !== undefined && last.entry === undefined)
      return equation?.denyRoots().status === 'right' || context.hasRootlessQuadratic ? RIGHT : unchecked('sentence');
    return sheet.enter(show, isShort(second ?? line) ? 'final' : 'loose');
  }
}
