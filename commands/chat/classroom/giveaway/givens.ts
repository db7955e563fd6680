import Fraction from 'fraction.js';
import { LRUCache } from 'lru-cache';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { type Line, readLines } from '../../../../src/checker/reading/lines.js';
import { RecordingInput } from '../../../../src/checker/recording-input.js';
import { exprOf } from '../../../../src/checker/task.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import type { Input } from '../../../../src/notation/input.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { plain } from '../../../../src/notation/plain.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { hasLetter } from '../../../../src/notation/tokens.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { isValue } from '../../../../src/solution/problem-key.js';
import { solveMessage } from '../../../solvers/catalogue.js';
import { taskSolvers } from '../../../solvers/task-solvers.js';
import { restatementsOf } from './restatements.js';
import { readCongruence, readLoneValue, readRow, readValue, type Value } from './value.js';

/** What a problem or a working is about, whatever it asks. */
export interface Givens {
  readonly values: readonly Value[];
  /** It is among the values too. */
  readonly modulus?: Value;
  /** Whether a letter stands where a number could, as in a sum up to n. */
  readonly isGeneral: boolean;
}

interface ReadProblem {
  /** As it is stated, and then as other commands would state it. */
  readonly faces: readonly Givens[];
  /** Of a command with a grammar of its own, what must be zero. */
  readonly equations: readonly E.Expr[];
}

/** A group may have a variant open for each of its students. */
const recent = new LRUCache<string, ReadProblem>({ max: 5000 });

const asExpr = (value: unknown): E.Expr | undefined => {
  if (typeof value === 'bigint' || Number.isInteger(value)) return E.integer(value as bigint | number);
  if (value instanceof Polynomial || value instanceof Ratio) return value.express();
  if (value instanceof Fraction) return E.rational(value);
  return typeof value === 'object' && value !== null && isValue(value) ? exprOf(plain(value as E.Expr)) : undefined;
};

/** For a command with a grammar of its own: the formulas in what it read. Lists of one length are the columns of a table. */
function formulasIn(part: unknown): E.Expr[][] {
  const expr = attempt(() => asExpr(part));
  if (expr) return expr instanceof Refusal ? [] : [[expr]];
  if (typeof part !== 'object' || part === null || 'characteristic' in part || part instanceof Multinomial) return [];
  const [left, right] = 'left' in part && 'right' in part ? [part.left, part.right].map(asExpr) : [];
  if (left && right) return [[E.difference(left, right)]];
  if (Symbol.iterator in part) return [...(part as Iterable<unknown>)].flatMap(formulasIn);
  const fields = Object.values(part).map(formulasIn);
  const columns = fields.filter(({ length }) => length > 0);
  const isTable =
    columns.length > 1 &&
    columns.every((column) => column.length === columns[0].length && E.lettersOf(...column.flat()).length === 0);
  return isTable ? columns[0].map((_, k) => columns.flatMap((column) => column[k])) : fields.flat();
}

/** Some problems keep what was typed apart from what was worked out of it. */
const asTyped = (problem: unknown): unknown =>
  problem instanceof Object && 'typed' in problem ? problem.typed : problem;

/** `f = …; f(3)` and `a^2 + 1; a = 3` give a polynomial and a point, though the solver gets only a number. */
function valueAsked({ tokens }: Input, args: readonly E.Expr[]): E.Expr[] | undefined {
  if (args.length !== 1 || E.lettersOf(...args).length > 0 || !hasLetter(tokens)) return undefined;
  const typed = attempt(() => {
    const pieces = splitArguments(tokens, { min: 1, max: LIMITS.arguments }, 0);
    const labels = pieces.map((piece) => readLabel(piece));
    const functions = new Set(labels.flatMap((label) => (label && hasLetter(label.rest) ? label.name : [])));
    const exprs = pieces.map((piece, k) => parseExpression(labels[k]?.rest ?? piece, { functions }));
    return exprs.flatMap((expr) => (expr.kind === 'call' && functions.has(expr.name) ? expr.args : [expr]));
  });
  return typed instanceof Refusal || E.lettersOf(...typed).length === 0 ? undefined : typed;
}

function givensIn(rows: readonly E.Expr[][], typed?: bigint): Givens {
  const read = rows.length === 1 ? readLoneValue : readValue;
  const values = rows.map((row) => (row.length > 1 ? readRow(row) : read(row[0], typed)));
  const modulus = typed === undefined ? undefined : readValue(E.integer(typed));
  return { values: modulus ? [...values, modulus] : values, modulus, isGeneral: hasFreeLetter(rows.flat()) };
}

function readProblem(message: string): ReadProblem {
  const { solver, problem } = taskSolvers.read(message);
  const input = new RecordingInput(message, taskSolvers.callIn(message)?.start);
  solver.read(input);
  const { args } = input.recording;
  const moduli: bigint[] = Array.isArray(problem) ? problem.flatMap((part) => part?.modulus ?? []) : [];
  if (moduli.length > 1 && moduli.length === args.length)
    return {
      faces: [{ values: args.map((arg, k) => readCongruence(arg, moduli[k])), isGeneral: false }],
      equations: [],
    };

  const { modulus } = input.options;
  const inRows = (exprs: readonly E.Expr[]): E.Expr[][] => exprs.map((expr) => [expr]);
  const rows = args.length > 0 ? inRows(args) : formulasIn(asTyped(problem));
  const valued = valueAsked(input, args);
  const equations = args.length === 0 && rows.every(({ length }) => length === 1) ? rows.flat() : [];
  const faces = [
    ...(valued ? [givensIn(inRows(valued), modulus)] : []),
    givensIn(rows, modulus),
    ...restatementsOf(equations).map((other) => givensIn(inRows(other.args), other.modulus ?? modulus)),
  ];
  return { faces, equations };
}

/** Whether a later argument is linear in a letter that the first lacks: n, or x − a. */
function hasFreeLetter([first = E.ZERO, ...others]: readonly E.Expr[]): boolean {
  const terms = others.flatMap((expr) => (E.termsOf(expr).length <= 2 ? E.termsOf(expr).map(E.unsigned) : []));
  const bound = E.lettersOf(first);
  return bound.length > 0 && terms.some((term) => term.kind === 'letter' && !bound.includes(term.name));
}

/** Nothing for a message that is no readable problem. */
export function problemOf(message: string): ReadProblem {
  const problem = recent.get(message) ?? attempt(() => readProblem(message));
  if (problem instanceof Refusal) return { faces: [{ values: [], isGeneral: false }], equations: [] };
  recent.set(message, problem);
  return problem;
}

/** The sides and the equations that they make; of Horner's table, its polynomial and its points. */
function formulasOf({ clauses, row }: Line): { expr: E.Expr; modulus?: bigint }[] {
  if (row?.point) return [{ expr: row.point }];
  if (row) {
    const terms = row.entries.map((entry, k, all) => E.product(entry, E.power(E.letter('x'), all.length - 1 - k)));
    return [{ expr: E.sum(...terms) }];
  }
  return clauses.flatMap(({ readings: [sides], options: { modulus } }) => {
    const isEquation = sides.length === 2 && E.lettersOf(...sides).length > 0;
    const equation = isEquation ? [E.difference(sides[0], sides[1])] : [];
    const exprs = [...sides, ...equation, ...(modulus === undefined ? [] : [E.integer(modulus)])];
    return exprs.map((expr) => ({ expr, modulus }));
  });
}

export function givensOfWorking(lines: readonly string[]): Givens {
  const formulas = readLines(lines.slice(0, LIMITS.checkedLines), {}).flatMap(formulasOf);
  return { values: formulas.map(({ expr, modulus }) => readValue(expr, modulus)), isGeneral: false };
}

const stringsIn = (data: unknown): string[] =>
  typeof data === 'string'
    ? [data]
    : typeof data === 'object' && data !== null
      ? Object.entries(data).flatMap(([key, value]) => (key === 'modulus' ? [] : stringsIn(value)))
      : [];

/** The values that the answer to a problem shows. Its modulus is no secret. */
export function answerValuesOf(message: string): Value[] {
  const solution = attempt(() => solveMessage(message, 'en'));
  const shown = solution instanceof Refusal ? [] : [...new Set(stringsIn(solution.data))].slice(0, LIMITS.arguments);
  // The decimals beside a root only repeat it.
  const exprs = shown.filter((text) => !text.includes('.')).map((text) => attempt(() => exprOf(text)));
  return exprs.flatMap((expr) => (expr instanceof Refusal ? [] : readValue(expr)));
}
