import { parse } from 'csv-parse/sync';
import { solveMessage } from '../../dist/commands/solvers/catalogue.js';
import { heldUpdates } from '../../dist/src/app/receiving/ledger.js';
import { blocksToText } from '../../dist/src/solution/text-view.js';
import { until } from './processes.js';
import { textOf } from './telegram.js';

export const codeIn = (message) => /start=([\w-]+)/.exec(textOf(message))[1];

/** The problem that a message sets, as a solver command. */
export const problemIn = (message) => /^\/\w+ .+$/m.exec(textOf(message))[0];

export const rightAnswer = (message) => blocksToText(solveMessage(problemIn(message), 'en').answer);

/** A course with a teacher and these students, who have joined it. */
export async function startCourse(chat, names, placement = {}, teacher = chat.person('Teacher')) {
  const code = codeIn(await chat.say(teacher, '/newcourse Algebra', placement));
  const students = names.map((name) => chat.person(name));
  await chat.effectOf(() => {
    for (const student of students) student.send(`/start ${code}`);
  });
  return { teacher, students, code };
}

export const lastTo = (chat, { room }) => chat.fromBot(room).at(-1);

export async function gradesOf(chat, teacher) {
  return parse(chat.fileOf(await chat.say(teacher, '/grades')), { bom: true, delimiter: ';' });
}

/** Every lasting key and value, as one text. */
export async function storedText(chat) {
  const { store } = chat.bot.services;
  const { backend } = store;
  // An update is held for a moment after it has been answered.
  await until(async () => (await store.list(heldUpdates.at())).length === 0);
  const keys = await backend.keys(' ', '~', 100_000);
  return [...keys, ...(await backend.read(keys))].join('\n');
}
