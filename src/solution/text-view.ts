import { words } from '../notation/tex.js';
import { texToText } from '../notation/tex-to-text.js';
import { splitProse } from './prose.js';
import type { Block, DivisionRow, LongDivisionBlock, NumberLine, Prose, Solution, Step } from './solution.js';

export function proseToText(prose: Prose): string {
  return splitProse(prose)
    .map((run) => (run.isFormula ? texToText(run.text) : run.text))
    .join('');
}

function inColumns(rows: readonly (readonly string[])[], gap: string): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [k, cell] of row.entries()) widths[k] = Math.max(widths[k] ?? 0, cell.length);
  return rows.map((row) =>
    row
      .map((cell, k) => cell.padStart(widths[k]))
      .join(gap)
      .trimEnd(),
  );
}

function divisionLines({ of, stages, remainder, divisor }: LongDivisionBlock): string[] {
  const cells = (mark: string, { column, terms }: DivisionRow): string[] => [
    mark,
    ...new Array<string>(column).fill(''),
    ...terms.map(({ sign, body }) => `${sign} ${texToText(body)}`.trim()),
  ];
  const rows = stages.flatMap(({ minuend, product }) => [cells('', minuend), cells('(-)', product)]);
  const gap = of === 'terms' ? ' ' : '';
  const lines = inColumns([...rows, cells('', remainder)], gap);
  const quotient = stages.flatMap((stage) => cells('', { ...stage.quotient, column: 0 }).slice(1)).join(gap);
  return lines
    .with(0, `${lines[0]} | ${texToText(divisor)}`)
    .with(1, `${lines[1].padEnd(lines[0].length)} | ${quotient}`);
}

/** Signs, the axis with its marked parts doubled, and the labels, in columns. */
function numberLineLines({ axis, labels, rows }: NumberLine): string[] {
  const names = rows.map(({ name }) => (name ? `${texToText(name)} ` : ''));
  const indent = ' '.repeat(Math.max(...names.map(({ length }) => length)));
  const texts = labels.map(texToText);
  const gap = (k: number): number => Math.max(5, (texts[k - 1]?.length ?? 0) + 1);
  const axes = rows.flatMap(({ points, intervals }, row) => {
    const signs = intervals.map(({ sign = '' }, k) => `  ${sign}`.padEnd(gap(k))).join(' ');
    const drawn = intervals.map(({ isMarked }, k) => {
      const stroke = isMarked ? '═' : '─';
      return stroke.repeat(gap(k)) + (points[k] ? { filled: '●', hollow: '○' }[points[k]] : stroke);
    });
    return [indent + signs, `${names[row].padEnd(indent.length)}${drawn.join('')}> ${texToText(axis)}`];
  });
  const below = ' '.repeat(gap(0)) + texts.map((label, k) => label.padEnd(gap(k + 1) + 1)).join('');
  return [...axes, indent + below].map((line) => line.trimEnd()).filter(Boolean);
}

function blockLines(block: Block): string[] {
  switch (block.kind) {
    case 'text':
      return [proseToText(block.text)];
    case 'formula':
      return [texToText(block.tex)];
    case 'table':
      return inColumns(
        block.rows.map((row) => row.map((cell) => texToText(typeof cell === 'string' ? cell : cell.tex))),
        ' | ',
      );
    case 'division':
      return divisionLines(block);
    case 'bars':
      return block.bars.map(({ label, value }) => proseToText(`${label}: ${value}`));
    case 'number-line':
      return numberLineLines(block);
    case 'plot':
      return [];
  }
}

export const blocksToText = (blocks: readonly Block[]): string => blocks.flatMap(blockLines).join('\n');

export const stepToText = (step: Step): string =>
  [proseToText(step.text), ...step.blocks.flatMap(blockLines)].join('\n');

/** The answer as one TeX formula. */
export function answerToTex({ answer }: Solution): string {
  const lines = answer.flatMap((block) => {
    if (block.kind === 'formula') return [block.tex];
    return block.kind === 'text'
      ? [
          splitProse(block.text)
            .map((run) => (run.isFormula ? run.text : words(run.text)))
            .join(''),
        ]
      : [];
  });
  return lines.join(' \\quad ');
}

/** The whole solution for a terminal or a chat where pictures are not allowed. */
export function solutionToText({ title, problem, steps, answer, verification, headings }: Solution): string {
  const section = (heading: Prose, body: string): string[] => (body === '' ? [] : [`${proseToText(heading)}\n${body}`]);
  const numbered = steps.map((step, k) => `${k + 1}. ${stepToText(step).replaceAll('\n', '\n   ')}`);
  return [
    ...section(title, blocksToText(problem)),
    ...section(headings.steps, numbered.join('\n')),
    ...section(headings.answer, blocksToText(answer)),
    ...section(headings.verification, blocksToText(verification)),
  ].join('\n\n');
}
