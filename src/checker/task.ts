import * as E from '../algebra/expression.js';
import { LIMITS } from '../limits.js';
import type { Input } from '../notation/input.js';
import { parseExpression } from '../notation/parser.js';
import { plain } from '../notation/plain.js';
import { tokenize } from '../notation/tokens.js';
import { Refusal } from '../refusal.js';
import type { Json, Working } from '../solution/solution.js';
import { attempt } from './attempt.js';
import { Arithmetic } from './values/arithmetic.js';
import { integerOf } from './values/functions.js';

/** A value of a JSON answer as an expression. */
export const exprOf = (value: Json | undefined): E.Expr => parseExpression(tokenize(String(value)), { indexed: true });

/** How many arguments a command needs, which decides whether `12,18` is one or two. */
const PAIRS = ['div', 'gcd', 'lcm', 'bezout', 'resultant', 'taylor', 'nthroot'];

/** Where a command that works with residues may have its modulus among the arguments. */
const MODULUS_ARGUMENTS: Readonly<Record<string, number>> = { mod: 1, congruence: 1 };

/** A problem that a solver has answered. Only its JSON answer is relied on, so a solver owes the checker nothing more. */
export class Task {
  /** The arguments, an equation as the difference of its sides. Empty where the command has a grammar of its own. */
  readonly args: readonly E.Expr[];
  readonly letters: readonly string[];
  readonly variable: string;
  readonly arithmetic: Arithmetic;

  constructor(
    readonly command: string,
    readonly input: Input,
    readonly answer: Working['data'],
  ) {
    const takesSecond = ['horner', 'mod'].includes(command) && input.options.modulus === undefined;
    const min = PAIRS.includes(command) || takesSecond ? 2 : 1;
    const args = attempt(() =>
      command === 'div' || command === 'mod'
        ? input.expressions({ min, division: min > 1 })
        : input
            .equations({ min, max: LIMITS.arguments, indexed: command === 'vieta' })
            .map(({ left, right }) => E.difference(left, right)),
    );
    this.args = args instanceof Refusal ? [] : args;
    const results = ['value', 'polynomial'].flatMap((key) => (key in answer ? [this.value(key)] : []));
    const sought = command === 'params' ? this.list<object>('solutions').flatMap(Object.keys) : [];
    this.letters = E.lettersOf(...this.args, ...results, ...sought.map(E.letter));
    const domain = attempt(() => input.domain(this.args.slice(0, 1), { parameters: true, modulus: undefined }));
    const isNamed =
      !(domain instanceof Refusal) &&
      E.lettersOf(...this.args.slice(0, 2)).join() === E.lettersOf(...this.args.slice(0, 1)).join();
    this.variable =
      isNamed && E.lettersOf(...this.args).includes(domain.variable)
        ? domain.variable
        : new Arithmetic().variableOf(...this.args, ...results);
    const relation = command === 'rationalize' ? this.args[1] : undefined;
    this.arithmetic = new Arithmetic({ modulus: this.modulus(), variable: this.variable, relation });
  }

  private modulus(): bigint | undefined {
    if (this.command === 'residues') return BigInt(this.list('inverses').length);
    const argument = this.args[MODULUS_ARGUMENTS[this.command]];
    return this.input.options.modulus ?? (argument && integerOf(argument));
  }

  value(key: string): E.Expr {
    return exprOf(this.answer[key]);
  }

  values(key: string): E.Expr[] {
    return this.list<Json>(key).map(exprOf);
  }

  /** A list of the answer, in the shape that the interface gives it. */
  list<T>(key: string): readonly T[] {
    return (this.answer[key] ?? []) as readonly T[];
  }

  /** Whether an expression has letters that neither the problem nor its variable accounts for. */
  hasForeignLetters(expr: E.Expr): boolean {
    return E.lettersOf(expr).some((letter) => letter !== this.variable && !this.letters.includes(letter));
  }

  /** Whether showing this value would give a part of the answer away. */
  isSecret(value: E.Expr): boolean {
    return JSON.stringify(this.answer).includes(JSON.stringify(plain(value)));
  }
}
