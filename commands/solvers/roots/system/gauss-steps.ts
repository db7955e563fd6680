import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../../src/algebra/fields/field.js';
import type { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import { type Echelon, type GaussStage, gaussByHand, type Rows } from '../../../../src/algebra/systems/gauss.js';
import { backSubstitution } from '../../../../src/algebra/systems/linear-forms.js';
import type { Value } from '../../../../src/algebra/systems/system.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { withValues } from '../../coefficients/written.js';
import { letterList, letterTex } from '../../steps/elimination/writing.js';
import { inLines, linearEquation, system } from '../../steps/equations.js';
import { subtractionTex, type Worked, withBlocks } from './writing.js';

/** `gauss` writes matrices, and `addition` the same work as equations. */
export type Layout = 'gauss' | 'addition';

/** Rows or unknowns up to which every stage is written, and up to which the first and the last are. */
const MAX_IN_FULL = 6;
const MAX_SHOWN = 10;
/** Characters across a matrix that fits the page. */
const MAX_WIDTH = 44;

/** A wide matrix is a table, which the page can cut. */
function matrixBlock(field: Field<unknown>, rows: Rows<unknown>, unknowns: readonly string[]): Block {
  const cells = rows.map((row) => row.map((entry) => toTex(field.express(entry))));
  const lengthOf = (cell: Tex): number => cell.replace(/\\[a-z]+|[{}]/g, '').length + 2;
  const width = cells[0].reduce((sum, _, k) => sum + Math.max(...cells.map((row) => lengthOf(row[k]))), 0);
  if (width > MAX_WIDTH) return table([[...unknowns.map(letterTex), '='], ...cells], { headerRows: 1 });
  const lineBreak = cells.flat().some((cell) => cell.includes('\\frac')) ? ' \\\\[0.4em] ' : ' \\\\ ';
  const body = cells.map((row) => row.join(' & ')).join(lineBreak);
  return formula(`\\left(\\begin{array}{${'r'.repeat(unknowns.length)}|r} ${body} \\end{array}\\right)`);
}

function stageStep(
  stage: GaussStage<unknown>,
  field: Field<unknown>,
  unknowns: readonly string[],
  layout: Layout,
  t: Translator,
): Step {
  const name = (row: number): Tex => (layout === 'gauss' ? `R_{${row + 1}}` : `(${row + 1})`);
  const becoming = (row: number, value: Tex): Tex => `${name(row)} \\to ${value}`;
  switch (stage.kind) {
    case 'swap':
      return step(t('system-swap', { layout, first: stage.top + 1, second: stage.row + 1 }));
    case 'scale': {
      const scaled = stage.scales.map(({ row, by }) =>
        becoming(row, `${name(row)}${by.n > 1n ? ` \\cdot ${by.n}` : ''}${by.d > 1n ? ` : ${by.d}` : ''}`),
      );
      return step(
        t(stage.scales.some(({ by }) => by.n > 1n) ? 'system-make-whole' : 'system-cancel'),
        ...inLines(scaled),
      );
    }
    case 'clear': {
      const changes = stage.subtractions.map((one) =>
        becoming(one.row, subtractionTex(field, one, name(one.row), name(stage.top))),
      );
      return step(
        t('system-clear', { layout, letter: letterTex(unknowns[stage.column]), row: stage.top + 1 }),
        ...inLines(changes),
      );
    }
  }
}

/** Each row with the values found so far put in, and what it gives. */
function backSteps(
  field: ParameterField<unknown>,
  { rows, pivots }: Echelon<unknown>,
  unknowns: readonly string[],
  values: ReadonlyMap<string, Value>,
  t: Translator,
): Step[] {
  const free = unknowns.filter((letter) => !values.has(letter));
  const known = new Map<string, E.Expr>();
  const lines = [...pivots.entries()].reverse().map(([k, column]) => {
    const row = rows[k].map((entry) => field.base.express(entry));
    const left = E.sum(...unknowns.map((letter, j) => E.product(row[j], E.letter(letter))));
    const equation = tex`${withValues(left, known)} = ${row[unknowns.length]}`;
    const value = field.express(values.get(unknowns[column]) as Value);
    const found = tex`${E.letter(unknowns[column])} = ${value}`;
    known.set(unknowns[column], value);
    return equation === found || unknowns.length > MAX_IN_FULL ? found : `${equation} \\;\\Rightarrow\\; ${found}`;
  });
  const counts = { rank: pivots.length, unknowns: unknowns.length, count: free.length, letters: letterList(free) };
  const many = field.characteristic === 0n ? 'infinite' : 'finite';
  return [
    ...(free.length > 0 ? [step(t('system-free', { ...counts, many }))] : []),
    ...(lines.length > 0 ? [step(t('system-back'), ...lines)] : []),
  ];
}

export function byGauss(
  field: ParameterField<unknown>,
  augmented: Rows<unknown>,
  unknowns: readonly string[],
  layout: Layout,
  t: Translator,
): Worked {
  const { base } = field;
  const echelon = gaussByHand(base, augmented);
  const { stages, rows, contradiction } = echelon;
  const size = Math.max(rows.length, unknowns.length);
  const written = (matrix: Rows<unknown>): Block[] => {
    if (size > MAX_SHOWN) return [];
    if (layout === 'gauss') return [matrixBlock(base, matrix, unknowns)];
    return system(matrix.map((row) => linearEquation(base, row, unknowns.map(E.letter))));
  };
  const forward = stages.map((stage) => {
    const { text: sentence, blocks } = stageStep(stage, base, unknowns, layout, t);
    return step(sentence, ...blocks, ...written(stage.rows));
  });
  const opening = step(t(`system-start-${layout}`, { letters: letterList(unknowns) }), ...written(augmented));
  const steps =
    size > MAX_IN_FULL
      ? [...(size > MAX_SHOWN ? [] : [opening]), step(t('system-echelon'), ...written(rows))]
      : [opening, ...forward];
  if (contradiction !== undefined) {
    const equation = tex`0 = ${base.express(rows[contradiction][unknowns.length])}`;
    return {
      steps: [...steps, step(t('system-inconsistent', { layout, row: contradiction + 1, equation }))],
      components: [],
    };
  }
  const values = backSubstitution(field, echelon, unknowns);
  const zeros = rows.length - values.size;
  return {
    steps: [
      ...(zeros > 0 ? withBlocks(steps, text(t('system-zero-rows', { layout, count: zeros }))) : steps),
      ...backSteps(field, echelon, unknowns, values, t),
    ],
    components: [{ field, values, restrictions: [] }],
  };
}
