import * as E from '../algebra/expression.js';
import { Refusal } from '../refusal.js';
import { claimOf, type Marker } from './answers/marker.js';
import { Arithmetic, isConstant } from './arithmetic.js';
import { holds } from './forms.js';
import { Links } from './links.js';
import { FOLLOWS, GIVEN, type Outcome, RIGHT, WORDS, worstOf } from './outcome.js';
import { Outlook } from './outlook.js';
import { isList } from './reading/clauses.js';
import { attempt } from './reading/lines.js';
import { solutionOfValue, solutionsOf } from './solution-sets.js';
import * as Said from './statement.js';
import { type Name, type Statement, withoutIndex } from './statement.js';
import type { Task } from './task.js';
import { solveFor } from './unknowns.js';

/** The statement that a line starting with `=` goes on from. */
interface Chain {
  readonly start: Statement;
  readonly last: Statement;
  readonly hasSlip: boolean;
  /** The name that it defines. */
  readonly name?: Name;
  readonly isClaim?: boolean;
}

const VARIABLE = /^[xyztw]$/;
/** Letters that a working uses over and over, as Euclid's algorithm does q and r. */
const REUSED = /^[qrkcnDabp]$/;

/** Follows a working one statement at a time. */
export class Reasoning {
  readonly links: Links;
  private readonly base: Arithmetic;
  private chain: Chain | undefined;
  private hasSlip = false;
  /** The modulus of the last congruence, and the one that a definition has set for all that follows. */
  private moduli: { last?: bigint; standing?: bigint } = {};
  /** Names that come from the task, which the student is free to use otherwise. */
  private readonly lent = new Set<string>();

  constructor(
    private readonly statements: readonly Statement[],
    task?: Task,
    private readonly marker?: Marker,
  ) {
    this.links = new Links(new Outlook(statements), (value) => task?.isSecret(value) ?? false, marker);
    this.base = task?.arithmetic ?? new Arithmetic();
    for (const [name, value] of Object.entries(marker?.names ?? {})) {
      if (task?.letters.includes(name)) continue;
      this.define({ name }, value, value);
      this.lent.add(name);
    }
    if (task && marker?.equation) {
      const set = attempt(() => solutionsOf(marker.equation as E.Expr, task.variable, this.base.setting.modulus));
      if (!(set instanceof Refusal)) this.links.solve(task.variable, { set, shape: 'equation' });
      this.links.nameCoefficients(marker.equation, this.base);
    }
  }

  check(statement: Statement): Outcome {
    const { chain } = this;
    const isImplied =
      chain?.last.isOpen || (!this.marker && chain && Said.isBare(chain.start) && Said.isBare(statement));
    const goesOn = chain && !Said.isMention(statement) && (isImplied || (statement.opening && !statement.isLabelled));
    const outcome = goesOn ? this.goOn(chain, statement) : this.begin(statement);
    this.hasSlip ||= outcome.status === 'wrong';
    if (this.hasSlip) this.links.remember(statement.readings[0]);
    return outcome;
  }

  /** After a line that could not be read, there is nothing to go on from. */
  interrupt(): void {
    this.chain = undefined;
  }

  private arithmeticOf(statement: Statement, chain?: Chain): Arithmetic {
    const isCongruence = [statement.opening, ...statement.relations].includes('≡');
    const later = (): bigint | undefined =>
      this.statements.slice(this.statements.indexOf(statement)).find(({ options }) => options.modulus)?.options.modulus;
    const standing = this.moduli.standing ?? this.base.setting.modulus;
    const inherited = chain?.start.options.modulus ?? standing;
    const modulus =
      statement.options.modulus ?? inherited ?? (isCongruence ? (this.moduli.last ?? later()) : undefined);
    this.moduli.last = modulus ?? this.moduli.last;
    return this.base.with({ modulus });
  }

  private goOn(chain: Chain, statement: Statement): Outcome {
    const arithmetic = this.arithmeticOf(statement, chain);
    const before = chain.last.readings;
    const joined: Statement = {
      ...statement,
      relations: [statement.opening ?? '=', ...statement.relations],
      readings: statement.readings.map((sides, k) => [before[k % before.length].at(-1) as E.Expr, ...sides]),
    };
    const [head] = chain.start.readings[0];
    const end = statement.readings[0].at(-1) as E.Expr;
    const own = this.judgeLinks({ ...joined, opening: '=' }, arithmetic);
    const isMended = (): boolean =>
      attempt(() => arithmetic.equal(this.links.value(head, arithmetic), this.links.value(end, arithmetic))) === true;
    const isSound = !chain.hasSlip || (!chain.isClaim && isMended());
    let outcome = chain.hasSlip && isSound ? RIGHT : worstOf([own, isSound ? RIGHT : FOLLOWS]);
    if (chain.name) this.links.belief.define(chain.name.name, this.believed(end, arithmetic), chain.name.variable);
    const whole = {
      ...chain.start,
      ...joined,
      opening: undefined,
      before: chain.start.before,
      readings: joined.readings.map((sides) => [head, ...sides.slice(1)]),
    };
    if (outcome.status === 'right' && chain.isClaim) outcome = this.claim(whole, arithmetic, chain.start) ?? outcome;
    else if (outcome.status === 'right') this.notice(whole, arithmetic);
    this.chain = { ...chain, last: statement, hasSlip: outcome.status === 'wrong' || outcome.status === 'follows' };
    return outcome;
  }

  private begin(statement: Statement): Outcome {
    const arithmetic = this.arithmeticOf(statement);
    const [sides] = statement.readings;
    const named = sides.length > 1 ? Said.nameOf(sides[0]) : undefined;
    if (named && Said.isRejection(statement) && VARIABLE.test(withoutIndex(named.name))) return WORDS;
    const isTrial = named && !named.variable && Said.isTrial(statement) && VARIABLE.test(named.name);
    const claimed = isTrial ? undefined : this.claim(statement, arithmetic);
    const defines = named && this.isDefinition(named, statement, claimed !== undefined) ? named : undefined;
    let outcome: Outcome;
    if (defines) outcome = worstOf([this.judgeLinks(statement, arithmetic, 1), claimed ?? GIVEN]);
    else if (claimed)
      outcome = worstOf([
        this.judgeLinks(
          statement,
          arithmetic,
          named || !Said.isEquality(statement) || isList(sides[0]) ? sides.length : 0,
        ),
        claimed,
      ]);
    else outcome = this.judgeWhole(statement, arithmetic);
    if (defines) outcome = worstOf([outcome, this.assign(defines, statement, arithmetic, claimed)]);
    const hasSlip = outcome.status === 'wrong' || outcome.status === 'follows';
    if (!hasSlip && !claimed && outcome.status !== 'words') this.notice(statement, arithmetic);
    const name = defines && this.links.truth.has(defines.name) ? defines : undefined;
    if (outcome.status !== 'words')
      this.chain = { start: statement, last: statement, hasSlip, name, isClaim: Boolean(claimed) };
    return outcome;
  }

  /** Offers a statement to the marker. `start` began the chain that it is the end of. */
  private claim(statement: Statement, arithmetic: Arithmetic, start = statement): Outcome | undefined {
    if (this.marker === undefined) return undefined;
    const expand = (side: E.Expr): E.Expr => this.links.unknowns.resolve(this.links.value(side, arithmetic));
    const claim = claimOf(statement, start, expand, this.statements.length === 1);
    const outcome = this.marker.claim(claim);
    if (outcome?.status !== 'wrong' || !this.hasSlip) return outcome;
    const believed = Said.valuesOf(statement).map((value) => this.believed(value, arithmetic));
    const usesSlip = believed.some((value, k) => attempt(() => arithmetic.equal(value, claim.values[k])) === false);
    return usesSlip || believed.every((value) => this.links.isEcho(value, arithmetic)) ? FOLLOWS : outcome;
  }

  private notice(statement: Statement, arithmetic: Arithmetic): void {
    if (!this.marker?.notice || statement.readings.length > 1 || !Said.isEquality(statement)) return;
    const [sides] = statement.readings;
    if (statement.relations.includes('≈')) return;
    attempt(() => {
      const values = sides.map((side) => this.links.unknowns.resolve(this.links.value(side, arithmetic)));
      this.marker?.notice?.({ sides, values, index: statement.index });
    });
  }

  private believed(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    return this.links.belief.expand(side, arithmetic);
  }

  private judgeLinks(statement: Statement, arithmetic: Arithmetic, from = 0): Outcome {
    const outcomes = statement.readings.flatMap((sides) =>
      statement.relations.slice(from).map((relation, k) => {
        const [left, right] = sides.slice(from + k);
        return this.links.judge({ left, relation, right, statement, arithmetic });
      }),
    );
    return worstOf(outcomes);
  }

  /** A statement that names nothing and is no answer. */
  private judgeWhole(statement: Statement, arithmetic: Arithmetic): Outcome {
    const [[left, right]] = statement.readings;
    if (statement.isLabelled) throw new Refusal('syntax', 'check-label', { words: statement.before });
    if (Said.isMention(statement)) return WORDS;
    const [variable] = this.links.equations.keys();
    const values = Said.valuesOf(statement);
    if (Said.isBare(statement) && variable && !this.marker && values.every(isConstant))
      return this.judgeRoots(variable, statement, arithmetic);
    if (statement.more.length > 0 || (Said.isBare(statement) && this.marker))
      throw new Refusal('syntax', 'check-loose-value');
    if (right === undefined) return GIVEN;
    const isRestriction =
      left.kind === 'letter' && !this.links.truth.has(left.name) && '≠∈'.includes(statement.relations[0]);
    return isRestriction ? GIVEN : this.judgeLinks(statement, arithmetic);
  }

  private judgeRoots(variable: string, statement: Statement, arithmetic: Arithmetic): Outcome {
    const { index } = statement;
    const outcomes = Said.valuesOf(statement).map((typed) => {
      const value = this.tried(typed, arithmetic);
      return this.links.solve(variable, {
        index,
        shape: 'root',
        set: solutionOfValue(value, arithmetic.setting.modulus),
      });
    });
    return worstOf(outcomes);
  }

  /** The value of a side, with the trial values of any letters but the variable put in. */
  private tried(side: E.Expr, arithmetic: Arithmetic): E.Expr {
    const coefficients = [...this.links.trial].filter(([letter]) => !VARIABLE.test(letter));
    return E.substitute(this.links.value(side, arithmetic), new Map(coefficients));
  }

  /** Whether `name = …` gives the name a value, rather than stating something of a value that it has. */
  private isDefinition({ name, variable }: Name, statement: Statement, isClaim: boolean): boolean {
    const { truth, unknowns } = this.links;
    const [[, value]] = statement.readings;
    const isSet = statement.relations[0] === '∈' && isList(value) && value.name === '{';
    if ((!Said.isEquality(statement) && !isSet) || statement.opening) return false;
    if (isClaim) return !truth.has(name) || this.lent.has(name) || /\d$/.test(name);
    if (unknowns.has(name) || holds(value, name)) return false;
    if (variable && VARIABLE.test(name)) return false;
    if (E.isZero(value) && variable && truth.has(name)) return false;
    return (
      !truth.has(name) ||
      this.lent.has(name) ||
      REUSED.test(name) ||
      (VARIABLE.test(name) && Said.valuesOf(statement).every(isConstant))
    );
  }

  private assign(named: Name, statement: Statement, arithmetic: Arithmetic, claimed?: Outcome): Outcome {
    const { links } = this;
    const [[, first]] = statement.readings;
    const letter = withoutIndex(named.name);
    const values = Said.valuesOf(statement);
    const value = isList(first) ? values[0] : this.tried(first, arithmetic);
    const isUnknown = !named.variable && (links.equations.has(letter) || VARIABLE.test(letter));
    if (named.variable && statement.options.modulus) this.moduli.standing = statement.options.modulus;
    if (isUnknown && Said.isTrial(statement) && isConstant(value)) {
      links.trial.set(named.name, value);
      return GIVEN;
    }
    const substituted = links.truth.has(letter) ? links.value(E.letter(letter), arithmetic) : undefined;
    if (isUnknown && substituted && !isConstant(substituted) && !claimed) {
      const judged = values.map((right) =>
        links.judge({ left: E.letter(letter), relation: '=', right, statement, arithmetic }),
      );
      return worstOf(judged);
    }
    const isRoot =
      isUnknown && links.equations.has(letter) && (isConstant(value) || arithmetic.setting.modulus !== undefined);
    if (!isRoot && !claimed && values.length > 1) throw new Refusal('syntax', 'check-loose-value');
    const outcome =
      isRoot && (!claimed || links.equations.get(letter)?.hasSlip)
        ? this.judgeRoots(letter, statement, arithmetic)
        : GIVEN;
    if (
      named.name === 'x' ||
      (isRoot && named.name === letter) ||
      (claimed && named.name === arithmetic.setting.variable)
    ) {
      if (!isRoot && !claimed) this.substitute(named.name, value, arithmetic);
    } else if (values.length === 1 && !(claimed && this.lent.has(named.name))) {
      this.define(named, value, this.believed(values[0], arithmetic));
      this.lent.delete(named.name);
    }
    return outcome;
  }

  /** `x = y − 1` brings in the new unknown y; `x = 2` with no equation tries a value. */
  private substitute(name: string, value: E.Expr, arithmetic: Arithmetic): void {
    const [letter, other] = E.lettersOf(value);
    const inverse = letter && !other ? solveFor(letter, E.difference(E.letter(name), value), arithmetic) : undefined;
    if (inverse) this.define({ name: letter }, inverse, inverse);
    else this.links.trial.set(name, value);
  }

  private define({ name, variable }: Name, value: E.Expr, believed: E.Expr): void {
    this.links.truth.define(name, value, variable);
    this.links.belief.define(name, believed, variable);
  }
}
