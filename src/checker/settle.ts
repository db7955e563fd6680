import { isDeepStrictEqual } from 'node:util';
import type { Examination, Finding } from './examination.js';
import { doubted, isUntrue, type Outcome, type Remainder, unchecked, worstOf } from './outcome.js';
import type { Line } from './reading/lines.js';
import { EXCLUSION, OTHER_KIND } from './reading/sentences.js';
import type { Occasion } from './working/claims.js';

/** What a working comes to, now that its end is known. */
export interface Settlement {
  /** One for each line. */
  readonly outcomes: readonly Outcome[];
  readonly remainder?: Remainder;
  /** The index of a line that is not checked, and without which the answer cannot be judged. */
  readonly obstacle?: number;
  /** Whether the answer is whole and right, whatever the working is. */
  readonly isAnswerRight: boolean;
}

const finalOf = (findings: readonly Finding[]): Finding | undefined =>
  findings.findLast(({ entry }) => entry !== undefined);

const isExtraRoot = ({ fault }: Finding): boolean => fault?.slip === 'extra-root';

/** Whether a wrong value was a step on the way: the answer is given anew after it, and without it. */
function isOnTheWay(finding: Finding, findings: readonly Finding[], examination: Examination): boolean {
  const { sheet, lines, announcement = Infinity } = examination;
  const { entry, status, index, fault } = finding;
  const final = finalOf(findings) as Finding;
  if (entry === undefined || sheet === undefined || (final.index > index && isDeepStrictEqual(final.fault, fault)))
    return false;
  // A root of a consequence stands in the list until the working sifts the roots.
  const sifts = ({ text }: Line, k: number): boolean => EXCLUSION.test(text) || (k > 0 && OTHER_KIND.test(text));
  if (isExtraRoot(finding)) return sheet.isRestated(entry) || (index < announcement && lines.slice(index).some(sifts));
  // A bare value among or above what is not understood may be anything.
  const isVague =
    sheet.isLoose(entry) &&
    findings.some((other) => other.index >= index && other.status === 'unchecked' && !other.fault);
  return isVague || sheet.isReplaced(entry, status === 'follows');
}

/** Whether nothing but other values stands between such a step and the answer, so that it may be a second guess. */
function isSecondGuess(finding: Finding, findings: readonly Finding[], { sheet }: Examination): boolean {
  const { index, listed, fault } = finding;
  const final = finalOf(findings);
  // Candidates, or the terms of a cycle, are no second answer.
  const isOtherList = listed !== undefined && listed > 2 && listed !== final?.listed;
  if (isOtherList || isExtraRoot(finding) || fault?.isOnTheWay) return false;
  const isBareRun = listed !== undefined && final?.listed !== undefined && !sheet?.isAnnounced;
  return findings.every(
    (other) => (isBareRun && other.index < index) || other.entry !== undefined || other.status === 'words',
  );
}

function withAnswers(findings: readonly Finding[], examination: Examination, forgives: boolean): Finding[] {
  return findings.map((finding) => {
    if (finding.entry === undefined) return finding;
    if (!forgives || !isUntrue(finding) || !isOnTheWay(finding, findings, examination))
      return { ...finding, isAnswer: true };
    return {
      ...doubted({ ...finding, status: 'wrong' }, 'replaced'),
      index: finding.index,
      isRival: isSecondGuess(finding, findings, examination),
      isHedged: true,
    };
  });
}

/** A line in doubt is blamed if a wrong answer follows from it. If none does, what follows from it is in doubt too. */
function withBlame(findings: readonly Finding[]): readonly Finding[] {
  const firstUntrue = findings.findIndex(isUntrue);
  if (firstUntrue < 0 || findings[firstUntrue].status === 'wrong') return findings;
  const source = findings.slice(0, firstUntrue).findLastIndex(({ fault }) => fault !== undefined);
  const answer = findings.findIndex(({ status, isAnswer }) => status === 'follows' && isAnswer);
  const blamed = source < 0 ? answer : source;
  if (answer >= 0)
    return findings[blamed].fault ? findings.with(blamed, { ...findings[blamed], status: 'wrong' }) : findings;
  const firstWrong = findings.findIndex(({ status }) => status === 'wrong');
  return findings.map((finding, k) =>
    finding.status === 'follows' && (firstWrong < 0 || k < firstWrong)
      ? { ...unchecked('rests'), index: finding.index }
      : finding,
  );
}

/** Doubt beside the answer blocks a verdict: it may hide a second answer, or the only one. */
function obstacleIn(
  findings: readonly Finding[],
  { sheet, announcement }: Examination,
  isWhole: boolean,
): number | undefined {
  const open = findings.filter(({ status }) => status === 'unchecked');
  if (sheet === undefined) return open[0]?.index;
  const said = findings.filter(({ status }) => status !== 'words');
  const answer = said.findLast(({ isAnswer }) => isAnswer) ?? said.findLast(({ status }) => status !== 'unchecked');
  const from = announcement ?? answer?.index ?? 0;
  const rival = open.find(({ index, isRival, isHedged }) => isRival && (index >= from || isHedged));
  const last = isWhole
    ? undefined
    : open.find(({ index, fault }) => !fault && index >= (announcement ?? said.at(-1)?.index ?? 0));
  return (rival ?? last ?? (!isWhole && open.length === said.length ? open[0] : undefined))?.index;
}

export function settle(examination: Examination, occasion: Occasion): Settlement {
  const remainder = examination.conclude();
  const inOrder = examination.findings.toSorted((a, b) => a.index - b.index);
  // In a quiz a wrong value is forgiven only beside a right answer, or it could be tried for free.
  const findings = withBlame(withAnswers(inOrder, examination, occasion !== 'quiz' || remainder === undefined));
  const obstacle = obstacleIn(findings, examination, remainder === undefined);
  const answered = findings.filter(({ isAnswer }) => isAnswer).map(({ index }) => index);
  const isSpoiled = findings.some((finding) => isUntrue(finding) && answered.includes(finding.index));
  return {
    outcomes: examination.lines.map((_, line) => worstOf(findings.filter(({ index }) => index === line))),
    remainder,
    obstacle,
    isAnswerRight: remainder === undefined && obstacle === undefined && answered.length > 0 && !isSpoiled,
  };
}
