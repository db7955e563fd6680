import { readFileSync } from 'node:fs';
import { FEATURES } from '../../commands/chat/features.js';
import { catalogue, solveMessage } from '../../commands/solvers/catalogue.js';
import { LIMITS } from '../../src/limits.js';
import { translator } from '../../src/locales/translator.js';
import { SUBJECTS } from '../../src/solution/solver.js';
import { blocksToText } from '../../src/solution/text-view.js';
import { chatCommands, SECTIONS } from '../../src/telegram/feature.js';

const t = translator('en');
const code = (text) => `\`${text}\``;
const cell = (text) => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');

/** A message, then each line of its answer after an arrow. */
export const worked = (example) =>
  [
    example,
    ...blocksToText(solveMessage(example, 'en').answer)
      .split('\n')
      .map((line) => `→ ${line}`),
  ].join('\n');

function solverSection({ name, examples, aliases = [], shortForms = {}, methods = {} }) {
  const otherNames = [...Object.keys(shortForms), ...aliases].map((other) => code(`/${other}`));
  const methodNames = Object.keys(methods).map((method) => `${code(method)} (${t(`${name}-method-${method}`)})`);
  const keys = new Set(
    examples.flatMap((example) => Object.keys(JSON.parse(JSON.stringify(solveMessage(example, 'en').data)))),
  );
  const facts = [
    methodNames.length > 0 && `- Methods: ${methodNames.join(', ')}`,
    otherNames.length > 0 && `- Other names: ${otherNames.join(', ')}`,
    `- JSON: ${[...keys].map(code).join(', ')}`,
  ];
  return [
    `### /${name}`,
    code(t(`${name}-usage`)),
    t(`${name}-help`),
    facts.filter(Boolean).join('\n'),
    `\`\`\`text\n${examples.map(worked).join('\n\n')}\n\`\`\``,
  ];
}

export function commandsPage() {
  const others = chatCommands(FEATURES);
  const parts = [
    '# Commands',
    'Made from the declarations by `npm run docs`. [Input and output](input.md) has the ways to type a problem and the JSON.',
    ...SUBJECTS.flatMap((subject) => [
      `## ${t(`group-${subject}`)}`,
      ...catalogue.solvers.filter((solver) => solver.subject === subject).flatMap(solverSection),
    ]),
    ...SECTIONS.flatMap((section) => [
      `## ${t(`group-${section}`)}`,
      table(
        ['command', 'what it does'],
        others
          .filter((command) => command.section === section)
          .map(({ name }) => [code(t(`${name}-usage`)), t(`${name}-help`)]),
      ),
    ]),
  ];
  return `${parts.join('\n\n')}\n`;
}

/** The page with its table made anew from the constants and their comments. */
export function limitsPage(page) {
  const comments = [...readFileSync('src/limits.ts', 'utf8').matchAll(/^ {2}\/\*\* (.*) \*\/\n {2}(\w+):/gm)];
  const meanings = new Map(comments.map(([, comment, name]) => [name, comment]));
  const rows = Object.entries(LIMITS).map(([name, value]) => [
    code(name),
    value.toLocaleString('en'),
    meanings.get(name),
  ]);
  const [before, after] = page.split(/^\| limit +\|.*(?:\n\|.*)*/m);
  return `${before}${table(['limit', 'value', 'what it bounds'], rows)}${after}`;
}
