import { expect, test } from 'vitest';
import { ApiRefusal, badRequest, tooManyRequests } from '../../../dist/src/app/playground/telegram/refusal.js';
import { startProcess, until } from '../../support/processes.js';
import { startTelegram, textOf } from '../../support/telegram.js';

const PROBLEM = '/div x^3-1; x-1';
const QUOTIENT = 'x^2 + x + 1';
const NEVER = new Promise(() => undefined);

/** `chatWith(fault)` makes a person whose n-th photo, counted from 1, meets `fault(n)`. */
async function startFaultyChats() {
  const telegram = await startTelegram();
  await startProcess(telegram.env);
  const faults = new Map();
  const photosTo = (id) =>
    telegram.calls.filter(({ method, parameters }) => method === 'sendPhoto' && Number(parameters.chat_id) === id);
  telegram.fault = (call) => {
    const id = Number(call.parameters.chat_id);
    return call.method === 'sendPhoto' && faults.get(id)?.(photosTo(id).length);
  };
  function chatWith(fault) {
    const person = telegram.person('Ann');
    faults.set(person.room.chat.id, fault);
    return {
      person,
      tries: () => photosTo(person.room.chat.id),
      ask: (text) => telegram.ask(person, text),
    };
  }
  return { telegram, chatWith };
}

test('429, 5xx and silence are tried again a bounded number of times, and the chat goes on', async () => {
  const { chatWith } = await startFaultyChats();
  const badGateway = () => Promise.reject(new ApiRefusal(502, 'Bad Gateway'));
  const flood = () => Promise.reject(tooManyRequests(1));

  async function passes(fault) {
    const chat = chatWith((n) => n === 1 && fault());
    expect(await chat.ask(PROBLEM)).toHaveProperty('photo');
    expect(chat.tries()).toHaveLength(2);
  }
  async function lasts(fault, tries) {
    const chat = chatWith((n) => n <= tries && fault());
    expect(textOf(await chat.ask(PROBLEM))).toMatch(/Telegram/);
    expect(chat.tries()).toHaveLength(tries);
    expect(await chat.ask(PROBLEM)).toHaveProperty('photo');
  }
  await Promise.all([passes(flood), passes(badGateway), passes(() => NEVER), lasts(badGateway, 4), lasts(flood, 6)]);
});

test('a stale file_id gets a fresh upload, no right to photos gets text, and bad updates block nothing', async () => {
  const { telegram, chatWith } = await startFaultyChats();
  const stale = chatWith();
  await stale.ask(PROBLEM);
  telegram.world.files.clear();
  await stale.ask(PROBLEM);
  expect(await stale.ask(PROBLEM)).toHaveProperty('photo');
  expect(stale.tries().map(({ isUpload }) => isUpload)).toEqual([true, false, true, false]);

  const textOnly = chatWith(() => Promise.reject(badRequest('not enough rights to send photos to the chat')));
  expect((await textOnly.ask(PROBLEM)).text).toContain(QUOTIENT);

  const { room, user } = stale.person;
  const message = { message_id: 1, date: 0, chat: room.chat, from: user };
  const odd = [{}, { message: {} }, { callback_query: {} }, { poll: {} }, { message: { ...message, text: 7 } }];
  for (const update of odd) telegram.world.updates.add(update);
  stale.person.send('/div x^2+77; x');
  await until(() => telegram.fromBot(room).some((answer) => textOf(answer).includes('77')));
  await until(() => telegram.world.updates.unconfirmed === 0);
});
