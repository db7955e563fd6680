import type { Expr } from '../../algebra/expressions/expression.js';
import { provably } from '../../refusal.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, RIGHT, unchecked } from '../outcome.js';
import { isBare } from '../reading/statement.js';
import type { Claim } from './claim.js';
import type { Marker, TrueChain } from './marker.js';
import { isNegated } from './words.js';

/** The words by which a property is affirmed and denied. */
export interface Property {
  readonly affirms: RegExp;
  /** Its opposite, where that has a name. */
  readonly denies?: RegExp;
  /** What is asked about, as it is typed. */
  readonly subject?: string;
  /** Whether the opposite is untrue as well: 1 is neither prime nor composite. */
  readonly isNeither?: boolean;
  /** Whether a part of a sentence speaks of something else: a factor, or a reduction modulo p. */
  isAside?(clause: string): boolean;
  /** Whether the value shows that the property fails, as a divisor does. */
  isWitness?(value: Expr): boolean;
  /** The same for the sides of a true equality. */
  isShownBy?(values: readonly Expr[], typed: readonly Expr[]): boolean;
}

/** Such a sentence asks or states a rule, and answers nothing. */
const NO_ASSERTION =
  /(?<!\p{L})(если|ли|пусть|когда|бы|if|iff|whether|suppose|assume|when|would)(?!\p{L})|предполож|допуст|\?/u;
/** The command typed back. */
const ECHO = /^\/|(prime|irreducible)(\(| -?[\dx])/;
const CLAUSE_BREAK =
  /((?:[,;:⇒→]|=>|\s[—–]\s|(?<=\p{L}{2})\s-\s|\s-\s(?=\p{L}{2})|(?<=\p{L})\s*\/\s*(?=\p{L}{2})|\((?=\p{L}{2})|(?<=\p{L}{2})\)|(?<!\p{L})(?:или|либо|но|а|и|хотя|где|так как|потому что|поэтому|значит|or|but|and|though|where|because|since|so|hence)(?!\p{L}))+)/u;
const YES_OR_NO =
  /^[^\p{L}\d]*(?:(?:ответ|answer)[^\p{L}\d]*)?(?:(?:скорее|наверное|может(?: быть)?|думаю|вс[её]-таки|maybe|probably|actually|perhaps|is)\s+)?(?:(да|yes|yep|true|верно|явля[ею]тся|it is)|(нет|no|nope|not|false|неверно|не явля[ею]тся|it is not))\s*(?:\(?\d+\s*[*·×=].*|[^\p{L}\d]*)$/u;

interface Vote {
  readonly isYes: boolean;
  /** Whether it is a bare yes or no. */
  readonly isWord: boolean;
  /** The words that join it to the clause before. */
  readonly joint: string;
}

function votesInClause(clause: string, joint: string, { affirms, denies, isNeither, isAside }: Property): Vote[] {
  const word = YES_OR_NO.exec(clause);
  if (word) return [{ isYes: word[1] !== undefined, isWord: true, joint }];
  if (/провер|выясн|check|test/.test(clause) || ECHO.test(clause) || isAside?.(clause)) return [];
  const all = (words?: RegExp): RegExpExecArray[] => (words ? [...clause.matchAll(new RegExp(words, 'gu'))] : []);
  const [affirmed, denied] = [all(affirms), all(denies)];
  return [
    ...affirmed.map((match) => !isNegated(match)),
    // “Neither prime nor composite” denies both.
    ...denied
      .filter((match) => !(isNegated(match) && (isNeither || affirmed.length > 0)))
      .map((match) => isNegated(match) !== Boolean(isNeither)),
  ].map((isYes) => ({ isYes, isWord: false, joint }));
}

/**
 * Every yes and no of a line. In “Yes, composite” the word that names the property decides, and “Prime? No” is one
 * answer.
 */
export function votesIn(line: string, property: Property): boolean[] {
  const sentences = line
    .replace(/\?\s*(?=(да|нет|yes|no)(?!\p{L}))/u, ': ')
    .split(/(?<=[.!?])\s+/)
    .filter((sentence) => !NO_ASSERTION.test(sentence));
  const pieces = sentences.join(', ').split(CLAUSE_BREAK);
  // “Divisible by 2: no” answers a question of its own.
  const isOwnReply = (k: number): boolean =>
    /[:—–-]/.test(pieces[k - 1] ?? '') &&
    /\d/.test(pieces[k - 2]) &&
    YES_OR_NO.test(pieces[k].trim()) &&
    !(property.subject && pieces[k - 2].includes(property.subject));
  const votes = pieces.flatMap((piece, k) =>
    k % 2 || isOwnReply(k) ? [] : votesInClause(piece.trim(), pieces[k - 1] ?? '', property),
  );
  const [first, second, ...rest] = votes;
  const all = (list: readonly Vote[]): boolean[] => list.map(({ isYes }) => isYes);
  if (second === undefined || first.isWord === second.isWord || /(?<!\p{L})(или|либо|or)(?!\p{L})/u.test(line))
    return all(votes);
  if (first.isWord) return all(/^[\s,:—–-]+$/.test(second.joint) ? votes.slice(1) : votes);
  const isReply = /^[\s:—–-]+$/.test(second.joint);
  return isReply ? [first.isYes === second.isYes, ...all(rest)] : all(votes);
}

/** An answer that is yes or no. */
export class YesNoMarker implements Marker {
  readonly format = 'yes-no';
  private isAnswered = false;
  /** For each value that was put forward, whether it is a witness. A list of guesses is none. */
  private readonly evidence: boolean[] = [];

  constructor(
    private readonly truth: boolean,
    private readonly property: Property,
    readonly names: Marker['names'] = {},
  ) {}

  claim(claim: Claim): Outcome | undefined {
    const { isWitness } = this.property;
    const { statement, name } = claim;
    if (isWitness === undefined || claim.isDenied || !(isBare(statement) || name === 'x')) return undefined;
    const areWitnesses = provably(() => claim.isWritten && claim.values.every(isWitness));
    if (areWitnesses || claim.isBare || statement.more.length > 0) this.evidence.push(areWitnesses);
    if (areWitnesses) return name === undefined ? RIGHT : undefined;
    const isOffered =
      name === 'x' ? claim.isCalled(/корень|a root|the root/) : claim.values[0]?.kind === 'product' && !this.truth;
    return isOffered && !statement.isSupposed && statement.options.modulus === undefined
      ? unchecked('sentence')
      : undefined;
  }

  notice({ sides, values, written = values }: TrueChain): undefined {
    if (provably(() => this.property.isShownBy?.(written, sides) === true)) this.evidence.push(true);
  }

  noticeDivisor(divisor: Expr): undefined {
    if (provably(() => this.property.isWitness?.(divisor) === true)) this.evidence.push(true);
  }

  hear(line: string): Outcome | undefined {
    const votes = votesIn(line, this.property);
    if (votes.length === 0) return undefined;
    this.isAnswered = true;
    if (votes.every((vote) => vote === this.truth)) return RIGHT;
    return outcomeOf(fault(votes.includes(this.truth) ? 'opposite-answers' : 'wrong-conclusion'));
  }

  remainder(): Remainder | undefined {
    return this.isAnswered ? undefined : note('no-answer');
  }

  hasWitness(): boolean {
    return this.evidence.length > 0 && this.evidence.every(Boolean);
  }
}
