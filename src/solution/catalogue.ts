import { type CommandLine, readCommandLine } from '../notation/command-line.js';
import { Input } from '../notation/input.js';
import { afterLeadIn } from '../notation/lead-in.js';
import { otherModulus } from '../notation/options.js';
import { Refusal } from '../refusal.js';
import { checkGround } from './ground.js';
import { nearCommand } from './near-command.js';
import { problemKey } from './problem-key.js';
import type { Solver } from './solver.js';

/** The solver that a message calls. */
export interface Call<S extends Solver = Solver> {
  readonly solver: S;
  /** The method that a short form such as `/cardano` stands for. */
  readonly method?: string;
  /** Where the arguments start. */
  readonly start: number;
}

/** A message, read but not yet solved. */
export interface Request<S extends Solver = Solver> {
  readonly solver: S;
  readonly problem: unknown;
  readonly method?: string;
  /** Set where Z was named and the solver works over Q: only an answer in whole numbers may then be given. */
  readonly mustBeWhole?: boolean;
}

/** The same for every spelling of a problem, whatever the method. */
export const requestKey = ({ solver, problem, mustBeWhole }: Request): string =>
  `${solver.name} ${problemKey(problem)}${mustBeWhole ? ' Z' : ''}`;

/** Solvers by all their names. */
export class Catalogue<S extends Solver = Solver> {
  private readonly byName = new Map<string, Omit<Call<S>, 'start'>>();

  constructor(readonly solvers: readonly S[]) {
    for (const solver of solvers) {
      for (const name of [solver.name, ...(solver.aliases ?? [])]) this.byName.set(name, { solver });
      for (const [name, method] of Object.entries(solver.shortForms ?? {})) this.byName.set(name, { solver, method });
    }
  }

  /** All the names of each solver. */
  get names(): string[][] {
    return this.solvers.map((solver) => [...this.byName.keys()].filter((name) => this.named(name) === solver));
  }

  named(name: string): S | undefined {
    return this.byName.get(name)?.solver;
  }

  /** The solvers that have a place in some list, in its order. Those with the same place keep the order of the menu. */
  ranked(placeOf: (solver: S) => number | undefined): S[] {
    const placed = this.solvers.filter((solver) => placeOf(solver) !== undefined);
    return placed.sort((a, b) => Number(placeOf(a)) - Number(placeOf(b)));
  }

  callIn(message: string): Call<S> | undefined {
    const line = readCommandLine(message);
    const call = line && this.callOf(line);
    if (call === undefined || call.solver.takesWorking) return call;
    const { name, aliases = [] } = call.solver;
    return { ...call, start: afterLeadIn(message, call.start, [name, ...aliases]) };
  }

  callOf(line: CommandLine): Call<S> | undefined {
    const exact = this.byName.get(line.name);
    if (exact) return { ...exact, start: line.start };
    // In "/divx^2" the variable has stuck to the command.
    const stuck =
      line.hasSlash && !line.addressee && /[xх]$/.test(line.name) && this.byName.get(line.name.slice(0, -1));
    return stuck ? { ...stuck, start: line.start - 1 } : undefined;
  }

  read(message: string): Request<S> {
    const call = this.callIn(message);
    if (call === undefined) throw unknownCommand(message, this.names);
    const { solver, start } = call;
    const input = new Input(message, start);
    if (solver.takesWorking) return { solver, problem: solver.read(input) };
    const other = otherModulus(input.options);
    if (other && !solver.takesModuli) throw new Refusal('syntax', 'two-moduli', {}, other.at);
    if (input.options.modulus !== undefined && !solver.modular) throw new Refusal('domain', 'no-modulus');
    const typed = input.options.method;
    const method = typed ? methodNamed(solver, typed.words, typed.at) : call.method;
    const problem = solver.read(input);
    return { solver, method, problem, ...checkGround(solver, input, problem) };
  }
}

export function unknownCommand(message: string, known: readonly (readonly string[])[]): Refusal {
  const line = readCommandLine(message);
  if (!line?.hasSlash) return new Refusal('unknown_command', 'no-command');
  const name = line.name.slice(0, 32);
  const nearest = nearCommand(name, known);
  if (nearest === undefined) return new Refusal('unknown_command', 'no-such-command', { name });
  return new Refusal('unknown_command', 'unknown-command', { name, nearest });
}

/** Words that only complete the name of a method. */
const ENDS_METHOD =
  /^(на$|of$|прост|множител|уравнени|линейн|корн|чис|подстановк|аргумент|многочлен|интерполяц|method|algorithm|form|rule|scheme|equation|substitution|interpolation|polynomial|prime|factor|up$)/;

function methodNamed({ methods = {} }: Solver, words: string, at: number): string {
  const names = Object.keys(methods);
  if (names.length === 0) throw new Refusal('syntax', 'no-methods', {}, at);
  const spelled = words.replaceAll('ё', 'е');
  const isNamed = (name: string, text: string): boolean =>
    [name, ...methods[name]].some((stem) => text.includes(stem.replaceAll('ё', 'е')));
  const found = names.find((name) => name === spelled) ?? names.find((name) => isNamed(name, spelled));
  if (found === undefined) throw new Refusal('syntax', 'unknown-method', { methods: names.join(', ') }, at);
  // What follows the name may ask for more.
  const parts = spelled.split(' ');
  const after = parts.slice(parts.findLastIndex((part) => isNamed(found, part)) + 1);
  const word = after.find((part) => !ENDS_METHOD.test(part));
  if (word !== undefined) throw new Refusal('syntax', 'unknown-word', { word }, at);
  return found;
}
