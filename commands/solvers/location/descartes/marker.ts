import type { Marker, OwnLine } from '../../../../src/checker/answers/marker.js';
import { fault, note, type Outcome, outcomeOf, type Remainder, worstOf } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { escapeProse } from '../../../../src/solution/prose.js';

const KINDS = {
  positive: /^(?:полож|pos)/,
  negative: /^(?:отриц|neg)/,
  zero: /^нулев/,
  nonreal: /^(?:комплексн|мним|недейств|невеществ|complex|imaginary|nonreal)/,
};
type Kind = keyof typeof KINDS;

const NUMERALS = [
  /^(?:н[оу]ль|нет|no|none|zero)$/,
  /^(?:од(?:ин|на|ного)|единственный|one)$/,
  /^(?:дв(?:а|е|ух)|two)$/,
  /^(?:три|тр[её]х|three)$/,
  /^(?:четыре|четыр[её]х|four)$/,
  /^(?:пят[ьи]|five)$/,
];
const FILLER =
  /^(?:кор(?:ень|н\p{L}+)|действ\p{L}*|веществ\p{L}*|или|либо|и|а|ровно|точно|число|может|быть|имеет|есть|многочлен|ответ|roots?|zeros|real|or|and|either|exactly|there|is|are|has|it|the|number|of|possible|answer)$/u;
const AT_MOST = /не (?:более|больше)|максимум|at most|up to|≤|<=/g;
const CHANGES =
  /(\d+|\p{L}+) (?:перемен\p{L}*|смен\p{L}*|sign changes?|changes? (?:of|in) sign)(?: знак\p{L}*)?|(?:перемен знак\p{L}*|sign changes)[\s:=—]*(\d+)/u;
const HENCE = /⇒|=>|->|→|(?<!\p{L})(?:значит|поэтому|следовательно|so|hence|therefore)(?!\p{L})/u;

/** What a line says of the roots of one kind. */
interface Count {
  readonly kind: Kind;
  readonly counts: readonly number[];
  /** The changes of sign that it is drawn from. */
  readonly changes?: number;
}

function numberOf(word: string): number | undefined {
  const spelled = NUMERALS.findIndex((numeral) => numeral.test(word));
  return /^\d+$/.test(word) ? Number(word) : spelled < 0 ? undefined : spelled;
}

/** The numbers all stand before their kinds, or all after them. Nothing, if a word is neither, nor filler. */
function countsInClause(clause: string): Count[] | undefined {
  const words = clause.replace(AT_MOST, ' ').match(/\p{L}+|-?\d+|[^\s,:=—–-]/gu) ?? [];
  const kinds: Kind[] = [];
  const runs: number[][] = [[]];
  for (const word of words.filter((one) => !FILLER.test(one))) {
    const [kind, number] = [(Object.keys(KINDS) as Kind[]).find((one) => KINDS[one].test(word)), numberOf(word)];
    if (number !== undefined) runs[kinds.length].push(number);
    else if (kind === undefined) return undefined;
    else runs[kinds.push(kind)] = [];
  }
  const own = runs[0].length > 0 ? runs : [...runs.slice(1), []];
  const isPaired = own.every((run, k) => run.length > 0 === k < kinds.length);
  return isPaired ? kinds.map((kind, k) => ({ kind, counts: own[k] })) : undefined;
}

function countsIn(typed: string): Count[] | undefined {
  const line = typed
    .toLowerCase()
    .replace(/non-real/g, 'nonreal')
    .replace(/roots at (?:0|zero)/, 'нулевых')
    .replace(/f\([-−]?\p{L}\)(?! *=)/gu, '');
  // With no words the positive roots come first: “2 or 0; 1”.
  const bare = /^(?:ответ|answer)?[\s:]*((?:\d|[ ,]|или|or)+);((?:\d|[ ,]|или|or)+)\.?$/.exec(line);
  const clauses = (bare ? `positive ${bare[1]}; negative ${bare[2]}` : line).split(/[;.]/).map((clause) => {
    const [reason, before, after] = CHANGES.exec(clause) ?? [];
    const counts = countsInClause(clause.replace(reason ?? '', '').replace(HENCE, ''));
    if (reason === undefined) return counts;
    const changes = numberOf(before ?? after);
    return counts?.length === 1 && changes !== undefined ? [{ ...counts[0], changes }] : undefined;
  });
  const counts = clauses.flatMap((own) => own ?? []);
  return clauses.includes(undefined) || counts.length === 0 ? undefined : counts;
}

/** All the numbers of positive roots that the rule allows, and all those of negative ones. */
export class DescartesMarker implements Marker {
  readonly format = 'descartes';
  readonly names: Marker['names'];
  /** For each kind with a true count: whether all its cases are named. */
  private readonly stated = new Map<Kind, boolean>();

  constructor(private readonly task: Task) {
    this.names = { f: task.args[0] };
  }

  ownLines(texts: readonly string[]): (OwnLine | undefined)[] {
    return texts.map((line) => {
      // What is said after f(−x) = … is read apart from it.
      const [rest = ''] = countsIn(line) ? [] : (/^.*=[^,;⇒>]*(?=[,;⇒])/.exec(line.replaceAll('=>', '⇒ ')) ?? []);
      const own = line.slice(rest.length);
      const counts = countsIn(own);
      const judged = (marker: Marker): Outcome =>
        worstOf((counts ?? []).map((count) => (marker as DescartesMarker).mark(count)));
      return (
        counts && { rest, display: escapeProse(own.replace(/^[\s,;]+/, '')).replace(/⇒|→/g, '=>'), judged: [judged] }
      );
    });
  }

  claim(): undefined {
    return undefined;
  }

  remainder(): Remainder | undefined {
    if (this.stated.size === 0) return note('no-answer');
    const asked = (['positive', 'negative'] as const).filter((kind) => (this.task.onlyPart ?? kind) === kind);
    const missing = asked.find((kind) => !this.stated.has(kind));
    if (missing) return note('missing-part', { part: missing });
    return asked.every((kind) => this.stated.get(kind)) ? undefined : note('fewer-roots');
  }

  private mark({ kind, counts, changes }: Count): Outcome {
    const allowed = kind === 'zero' ? [Number(this.task.answer.zero)] : this.task.list<number>(kind);
    if (changes !== undefined && changes !== allowed[0]) return outcomeOf(fault('wrong-changes'));
    const isTrue = counts.includes(allowed[0]) && counts.every((count) => allowed.includes(count));
    if (isTrue && !this.stated.get(kind)) this.stated.set(kind, new Set(counts).size === allowed.length);
    return outcomeOf(isTrue ? undefined : fault('not-by-descartes'));
  }
}
