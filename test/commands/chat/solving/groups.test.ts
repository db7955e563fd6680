import { expect, test } from 'vitest';
import { startGroup } from '../../../support/group.js';
import { buttonOf } from '../../../support/telegram.js';

test('in a group only commands for this bot are answered, each in its topic', async () => {
  const chat = await startGroup({ topics: ['Homework'] });
  const { ann, room } = chat;
  const [topicId] = room.topics.keys();
  const answer = await chat.say(ann, '/GCD@PolyBot 12; 18', { room, topicId });
  expect(answer).toMatchObject({ message_thread_id: topicId, caption: expect.stringContaining('6') });
  expect((await chat.say(ann, '/gcd 12; 18', { room })).message_thread_id).toBeUndefined();

  for (const text of ['/gcd@otherbot 12; 18', '/weather', '/start@otherbot']) {
    expect(await chat.say(ann, text, { room }), text).toBeUndefined();
  }
  expect(await chat.say(ann, 'gcd 12; 18', { room })).toBeUndefined();
  expect(await chat.say(ann, 'x^2-1', chat.placeOf(answer))).toBeUndefined();
  expect((await chat.say(ann, '/gdc@polybot 12; 18', { room })).text).toMatch(/\/gdc.*\/\w+/);

  const question = await chat.say(ann, '/gcd', { room, topicId });
  expect(question).toMatchObject({ asksForReply: true, message_thread_id: topicId });
  expect((await chat.say(ann, '35; 49', chat.placeOf(question))).caption).toContain('7');
  expect((await chat.say(ann, '/factor', chat.placeOf(ann.send('x^2-9', { room })))).caption).toContain('(x - 3)');
});

test('admins, anonymous ones too, choose how answers come, and a supergroup keeps the choice', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  expect((await chat.say(bob, '/answers off', { room })).text).toContain('Only the group’s admins');
  const panel = await chat.say(bob, '/answers', { room });
  expect((await chat.tap(bob, panel, 'spoiler')).notice.text).toContain('Only the group’s admins');
  expect((await chat.say(bob, '/div 17; 5', { room })).has_media_spoiler).toBeUndefined();

  await chat.tap(ann, panel, 'spoiler');
  const covered = await chat.say(bob, '/div 17; 5', { room });
  expect(covered.has_media_spoiler).toBe(true);
  expect(covered.caption_entities).toEqual([{ type: 'spoiler', offset: 0, length: covered.caption.length }]);

  expect((await chat.say(ann, '/answers off', { room, isAnonymous: true })).text).toContain('answers are off');
  expect((await chat.say(ann, '/lang ru', { room, isAnonymous: true })).text).toContain('cannot tell who you are');
  const supergroup = ann.upgradeGroup(room, -1000);
  await chat.settled();
  const refusal = await chat.say(bob, '/div 17; 5', { room: supergroup });
  expect(refusal.photo).toBeUndefined();
  expect((await chat.say(bob, `/start ${buttonOf(refusal, 'in private').url.split('=')[1]}`)).caption).toContain(
    'r = 2',
  );
});

test('inline mode gives the answer as text, and the picture once Telegram has it', async () => {
  const chat = await startGroup();
  const { ann, bob, vera, room } = chat;
  const query = 'gcd x^2-1; x^3-1';
  const { results, is_personal } = await ann.queryInline(query);
  expect(is_personal).toBe(true);
  expect(results).toMatchObject([{ type: 'article', description: expect.stringContaining('x - 1') }]);
  expect(await chat.effectOf(() => ann.choose(results[0], { room }))).toEqual([]);

  const steps = await chat.say(bob, `/start ${buttonOf(results[0], 'steps').url.split('=')[1]}`);
  expect((await ann.queryInline(query)).results[1].photo_file_id).toBe(steps.photo[0].file_id);
  expect((await vera.queryInline(query)).results).toMatchObject([{ description: expect.stringContaining('НОД') }]);

  for (const vague of ['', 'gcd', 'x^2-1'])
    expect((await ann.queryInline(vague)).results.length, vague).toBeGreaterThan(1);
  expect(await ann.queryInline('gcd (x; x')).toMatchObject({
    results: [],
    button: { text: expect.stringContaining('never closed') },
  });
  expect((await ann.queryInline(`roots ${'x+'.repeat(200)}1`)).button.text).toContain('Too long');
  await chat.withholdFrom(bob, `/${query}`);
  expect(await bob.queryInline(query)).toMatchObject({ results: [], button: { start_parameter: 'hint' } });
});
