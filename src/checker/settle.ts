import type { Examination, Finding } from './examination.js';
import { doubted, isUntrue, type Outcome, type Remainder, unchecked, worstOf } from './outcome.js';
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

/** A wrong value that the answer is given anew after was a step on the way. The others are the answer. */
function withAnswers(findings: readonly Finding[], examination: Examination, forgives: boolean): Finding[] {
  const { sheet, lines, announcement = Infinity } = examination;
  // Candidates, or the terms of a cycle, are no second answer.
  const final = findings.findLast(({ entry }) => entry !== undefined);
  const isOtherList = ({ listed = 0 }: Finding): boolean => listed > 2 && listed !== final?.listed;
  return findings.map((finding) => {
    const { entry, status, index } = finding;
    if (entry === undefined || sheet === undefined) return finding;
    // A bare value among or above what is not understood may be anything.
    const isVague =
      sheet.isLoose(entry) &&
      findings.some((other) => other.index >= index && other.status === 'unchecked' && !other.fault);
    // A root of a consequence stands in the list until the working sifts the roots.
    const isExtra = finding.fault?.slip === 'extra-root';
    const isSifted = (): boolean =>
      sheet.isRestated(entry) ||
      (index < announcement &&
        lines.slice(index + 1).some(({ text }) => EXCLUSION.test(text) || OTHER_KIND.test(text)));
    const isReplaced = (): boolean => (isExtra ? isSifted() : isVague || sheet.isReplaced(entry, status === 'follows'));
    if (!forgives || !isUntrue(finding) || !isReplaced()) return { ...finding, isAnswer: true };
    const isAmongValues = findings
      .filter((other) => other.index >= index || sheet.isAnnounced || finding.listed === undefined)
      .every(({ entry, status }) => entry !== undefined || status === 'words');
    return {
      ...doubted({ ...finding, status: 'wrong' }, 'replaced'),
      index,
      isRival: isAmongValues && !isExtra && !finding.fault?.isOnTheWay && !isOtherList(finding),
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
