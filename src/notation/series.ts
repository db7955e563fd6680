import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { Refusal } from '../refusal.js';
import { Input } from './input.js';
import { readWrittenOut } from './written-out-sum.js';

/** A sum as it was typed. */
export interface TypedSeries {
  readonly term: Expr;
  /** The letter named by `k = 1`, if any. */
  readonly index?: string;
  readonly from: Expr;
  readonly to: Expr | 'infinity';
}

const INFINITY = /\+?\s*(?:∞|♾\ufe0f?|\\infty|(?<!\p{L})(?:inf(?:inity|ty)?|oo|бесконечност[ьи])(?!\p{L}))/giu;
const SIGMA =
  /^([\s$]*(?:\\sum|[∑Σ])\s*(?:\\limits)?\s*_\s*[{(])([^{}()]*)([})]\s*\^\s*)(\{[^{}]*\}|\([^()]*\)|\d+|\S)/u;
const RANGE_WORDS = /(?<![\p{L}\\])(?:for|from|to|при|для|по|от|до)(?!\p{L})|\.{2,}|…/giu;
const NAMED_INDEX = /(?<!\p{L})(\p{L})(\s*(?:from|от)(?!\p{L}))/giu;

/** Every rewriting keeps the length of the text, so that places in the message do not move. */
const padded = (text: string, like: string): string => text.padStart(like.length);

/** `1/k for k from 1 to n` and `1/k, k = 1..n` as `1/k; k = 1; n`. */
function withSemicolons(text: string): string {
  return text
    .replace(NAMED_INDEX, (typed, letter: string, word: string, at: number) =>
      /(?:for|при|для|по|[,;])\s*$/i.test(text.slice(0, at)) ? letter + padded('=', word) : typed,
    )
    .replace(RANGE_WORDS, (word) => padded(';', word));
}

function withLetterI(expr: Expr): Expr {
  if (E.isI(expr)) return { kind: 'letter', name: 'i', at: expr.at };
  return E.mapChildren(expr, withLetterI);
}

/** Reads `term; from; to`, the same in words or in LaTeX, or a sum written out with dots. */
export function readSeries(input: Input): TypedSeries {
  const writtenOut = readWrittenOut(input);
  if (writtenOut) return writtenOut;

  const infinities: number[] = [];
  const finite = input.message.slice(input.start).replace(INFINITY, (typed, at: number) => {
    infinities.push(input.start + at + typed.length - 1);
    return padded('0', typed);
  });
  const sigma = SIGMA.exec(finite);
  // The sign that ends the upper limit needs a place of its own, so that limit moves one to the left.
  const text = sigma
    ? `${padded('', sigma[1])}${sigma[2]}${padded(';', sigma[3].slice(1))}${sigma[4]};${finite.slice(sigma[0].length)}`
    : withSemicolons(finite);
  const args = new Input(input.message.slice(0, input.start) + text, input.start).equations({ min: 3 });
  const [term, lower, upper] = sigma ? [args[2], args[0], args[1]] : args;

  const isInfinite = upper.left.kind === 'number' && upper.left.at === infinities[0] - Number(sigma !== null);
  const misplaced = infinities[Number(isInfinite)];
  if (misplaced !== undefined) throw new Refusal('domain', 'sum-infinity', {}, misplaced);
  const valueIn = ({ left, right }: (typeof args)[number]): Expr => (right === E.ZERO ? left : right);
  const named = lower.right === E.ZERO ? undefined : lower.left;
  if (named && named.kind !== 'letter' && named.kind !== 'constant')
    throw new Refusal('syntax', 'not-equation', {}, lower.right.at);
  if (term.right !== E.ZERO) throw new Refusal('syntax', 'not-equation', {}, term.right.at);
  const to = isInfinite ? 'infinity' : valueIn(upper);
  const boundLetters = to === 'infinity' ? [] : E.lettersOf(to);
  const withI = withLetterI(term.left);
  // Where no other letter could be the index, i is the index and not the imaginary unit.
  const mayBeI =
    E.lettersOf(withI)
      .filter((name) => !boundLetters.includes(name))
      .join() === 'i';
  const index = named?.name ?? (mayBeI ? 'i' : undefined);
  return { term: index === 'i' ? withI : term.left, index, from: valueIn(lower), to };
}
