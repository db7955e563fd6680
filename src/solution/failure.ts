import { messageOf, Refusal, type RefusalCode, type Values } from '../refusal.js';
import type { Solver, Translator } from './solver.js';

/** A refusal in the user's words. */
export interface Failure {
  readonly code: RefusalCode;
  readonly cause: string;
  readonly position?: number;
  /** The line at fault, cut short, with a caret under the place. */
  readonly pointer?: string;
  /** A message of the same command that works. */
  readonly example?: string;
  /** Whole messages that the sender may have meant. */
  readonly readings?: readonly string[];
  /** The stack of a bug, for the operator's log. */
  readonly trace?: string;
}

/** As much of a line as a phone shows in fixed width, on either side of the place. */
const CONTEXT = 14;

function pointAt(message: string, position: number): string {
  const before = [
    ...(message
      .slice(0, position)
      .split(/[\r\n]/)
      .at(-1) as string),
  ];
  const after = [...message.slice(position).split(/[\r\n]/)[0]];
  const left = before.length > CONTEXT + 1 ? ['…', ...before.slice(-CONTEXT)] : before;
  const right = after.length > CONTEXT + 1 ? [...after.slice(0, CONTEXT), '…'] : after;
  return `${[...left, ...right].join('').replaceAll('\t', ' ')}\n${' '.repeat(left.length)}^`;
}

/** A refusal that names a `nearestSolver` may also give its title. */
export const sentenceFor = (reason: string, values: Values, t: Translator): string =>
  t(`error-${reason}`, 'nearestSolver' in values ? { ...values, title: t(`${values.nearestSolver}-title`) } : values);

/** Anything but a `Refusal` is a bug, of which the user learns only that it happened. */
export function explain(error: unknown, message: string, solver: Solver | undefined, t: Translator): Failure {
  if (
    error instanceof RangeError &&
    /BigInt too big|Maximum BigInt size|Invalid (string|array) length/.test(error.message)
  ) {
    return explain(new Refusal('limit', 'memory'), message, solver, t);
  }
  if (!(error instanceof Refusal)) {
    return {
      code: 'internal',
      cause: t('error-internal'),
      trace: error instanceof Error ? error.stack : String(error),
    };
  }
  const { code, reason, values, position, readings } = error;
  return {
    code,
    cause: sentenceFor(reason, values, t),
    position,
    pointer: position === undefined ? undefined : pointAt(message, position),
    // An example does not help with one line of a working.
    example: solver?.takesWorking && 'line' in values ? undefined : solver?.examples[0],
    readings: readings.length > 0 ? readings.map((reading) => messageOf(reading, message)) : undefined,
  };
}

/** The first line of an answer that may be to another question, with the further readings under it. */
export function questionToText([first, ...more]: readonly string[], t: Translator): string {
  const others = more.length > 0 ? [t('reading-others'), ...more.map((reading) => `  ${reading}`)] : [];
  return [t('reading-question', { reading: first }), ...others].join('\n');
}

export function failureToText({ cause, pointer, example, readings }: Failure, t: Translator): string {
  const help = readings ? questionToText(readings, t) : example && `${t('error-example')} ${example}`;
  return [cause, pointer, help].filter(Boolean).join('\n');
}
