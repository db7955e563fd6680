import type { RefusalCode } from '../../refusal.js';
import { type Failure, failureToText } from '../../solution/failure.js';
import type { Solution, Working } from '../../solution/solution.js';
import type { Translator } from '../../solution/solver.js';
import { answerToTex, blocksToText, stepToText } from '../../solution/text-view.js';

/** What is added for a problem in words. */
interface InWords {
  /** The command that the words were taken for. */
  understood?: string;
  short?: string;
  passed?: string;
  more?: JsonReply[];
  omitted?: number;
}

/** What `polybot solve --json` prints. */
export type JsonReply = InWords &
  (
    | {
        ok: true;
        command: string;
        answer: Working['data'];
        readings?: readonly string[];
        text: string;
        latex: string;
        steps: string[];
      }
    | { ok: false; error: { code: RefusalCode; message: string; position?: number; readings?: readonly string[] } }
  );

export function solutionToJson(command: string, solution: Solution, readings: readonly string[] = []): JsonReply {
  return {
    ok: true,
    command,
    answer: solution.data,
    readings: readings.length > 0 ? readings : undefined,
    text: blocksToText(solution.answer),
    latex: answerToTex(solution),
    steps: solution.steps.map(stepToText),
  };
}

export function failureToJson(failure: Failure, t: Translator): JsonReply {
  const message = failureToText({ ...failure, pointer: undefined, readings: undefined }, t);
  return { ok: false, error: { code: failure.code, message, position: failure.position, readings: failure.readings } };
}
