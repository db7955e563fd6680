import { z } from 'zod';
import { readCommandLine } from '../../../src/notation/command-line.js';
import { nearCommand } from '../../../src/solution/near-command.js';
import { shortened } from '../../../src/solution/prose.js';
import { type Solver, SUBJECTS, type Translator } from '../../../src/solution/solver.js';
import { Button, inRows, type Keyboard } from '../../../src/telegram/button.js';
import type { BotContext } from '../../../src/telegram/context.js';
import { type ChatCommand, chatCommands, commandNamed, SECTIONS } from '../../../src/telegram/feature.js';
import { bold, code, type Html, html, lines, paragraphs, withCode } from '../../../src/telegram/html.js';
import type { Post } from '../../../src/telegram/post.js';
import { redraw, respond } from '../../../src/telegram/respond.js';
import { catalogue } from '../../solvers/catalogue.js';
import { findTopic } from '../../solvers/topics.js';
import { exampleButton } from '../solving/keyboard.js';

/** Carries a group's name, or nothing for the overview. */
export const helpButton = new Button('help', z.tuple([z.string()]));
/** Carries a command's name. */
const aboutButton = new Button('about', z.tuple([z.string()]));

const MAX_LABEL = 48;

const exampleRow = ({ name, examples }: Solver, k: number) => [
  exampleButton.labelled(shortened(examples[k].replace(/\s+/g, ' '), MAX_LABEL), name, k),
];

function groups({ services }: BotContext): { group: string; commands: readonly { name: string }[] }[] {
  const others = chatCommands(services.features);
  return [
    ...SUBJECTS.map((group) => ({ group, commands: catalogue.solvers.filter(({ subject }) => subject === group) })),
    ...SECTIONS.map((group) => ({ group, commands: others.filter(({ section }) => section === group) })),
  ].filter(({ commands }) => commands.length > 0);
}

export function helpOverview(ctx: BotContext): Post {
  const { t } = ctx;
  const listed = (names: readonly string[]): Html =>
    lines(
      ...groups(ctx)
        .filter(({ group }) => names.includes(group))
        .map(({ group, commands }) =>
          lines(bold(t(`group-${group}`)), commands.map(({ name }) => `/${name}`).join('  ')),
        ),
    );
  const buttons = [...groups(ctx).map(({ group }) => group), 'typing'].map((group) =>
    helpButton.labelled(t(`group-${group}`), group),
  );
  return {
    text: paragraphs(withCode(t('help-lead')), listed(SUBJECTS), listed(SECTIONS), withCode(t('help-footer'))),
    keyboard: inRows(buttons, 2),
  };
}

function groupHelp(ctx: BotContext, group: string): Post {
  const { t } = ctx;
  const back = [helpButton.labelled(t('help-back'), '')];
  if (group === 'typing')
    return { text: paragraphs(bold(t('group-typing')), withCode(t('help-typing'))), keyboard: [back] };
  const commands = groups(ctx).find((listed) => listed.group === group)?.commands;
  if (commands === undefined) return helpOverview(ctx);
  const described = commands.map(({ name }) => lines(`/${name} — ${t(`${name}-summary`)}`, code(t(`${name}-usage`))));
  const examples = commands.flatMap(({ name }) => catalogue.named(name) ?? []).map((solver) => exampleRow(solver, 0));
  return { text: paragraphs(bold(t(`group-${group}`)), ...described), keyboard: [...examples, back] };
}

const description = (name: string, t: Translator): Html =>
  paragraphs(lines(bold(t(`${name}-summary`)), code(t(`${name}-usage`))), withCode(t(`${name}-help`)));

function solverHelp(solver: Solver, t: Translator): Post {
  const { name, examples, aliases = [] } = solver;
  const methods = Object.keys(solver.methods ?? {}).map(
    (method) => html`${code(`method ${method}`)} — ${t(`${name}-method-${method}`)}`,
  );
  const otherNames = [...Object.keys(solver.shortForms ?? {}), ...aliases]
    .filter((other) => t.language === 'ru' || /^\w+$/.test(other))
    .map((other) => `/${other}`);
  return {
    text: paragraphs(
      description(name, t),
      methods.length > 0 && lines(t('help-methods'), ...methods),
      lines(t('help-examples'), ...examples.map(code)),
      otherNames.length > 0 && t('help-aliases', { names: otherNames.join(', ') }),
    ),
    keyboard: examples.map((_, k) => exampleRow(solver, k)),
  };
}

export const allCommandsRow = (t: Translator): Keyboard[number] => [helpButton.labelled(t('help-all'), '')];

/** All the names of each command. */
export const allNames = ({ services }: BotContext): string[][] => [
  ...catalogue.names,
  ...chatCommands(services.features).map(({ name, aliases = [] }) => [name, ...aliases]),
];

const asName = (words: string): string => words.toLowerCase().replace(/^\//, '');

/** The help on a command or a topic, by any of its names. */
function knownHelp({ services, t }: BotContext, words: string): Post | undefined {
  const command = commandNamed(services.features, asName(words));
  if (command) return { text: description(command.name, t) };
  const solver = catalogue.named(findTopic(words).topic ?? '');
  return solver && solverHelp(solver, t);
}

/** The same, or else buttons for what may be meant. A command may have its problem after it. */
export function helpOn(ctx: BotContext, words: string): Post {
  const { t } = ctx;
  const name = readCommandLine(words)?.name ?? '';
  const { candidates } = findTopic(words);
  const known = knownHelp(ctx, words) ?? (candidates.length === 0 ? knownHelp(ctx, name) : undefined);
  if (known) return known;
  if (candidates.length > 0)
    return { text: t('help-which'), keyboard: candidates.map((one) => [aboutButton.labelled(t(`${one}-title`), one)]) };
  const nearest = nearCommand(name, allNames(ctx));
  if (nearest === undefined)
    return { text: t('help-no-topic', { words: shortened(words, MAX_LABEL) }), keyboard: [allCommandsRow(t)] };
  return {
    text: t('error-unknown-command', { name, nearest }),
    keyboard: [[aboutButton.labelled(`/help ${nearest}`, nearest)]],
  };
}

export const help: ChatCommand = {
  name: 'help',
  aliases: ['помощь', 'справка'],
  section: 'general',
  takesPlainly: (ctx, argument) => knownHelp(ctx, argument) !== undefined,
  leadsMenu: true,
  followsEdits: true,
  run: (ctx, argument) => respond(ctx, /\p{L}/u.test(argument) ? helpOn(ctx, argument) : helpOverview(ctx)),
};

export const onHelpButton = helpButton.onPress((ctx, group) => redraw(ctx, groupHelp(ctx, group)));
export const onAboutButton = aboutButton.onPress((ctx, name) => redraw(ctx, helpOn(ctx, name)));
