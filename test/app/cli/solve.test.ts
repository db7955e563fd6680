import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { runPolybot, spawnPolybot, until } from '../../support/processes.js';
import { temporaryFolder } from '../../support/programs.js';

const PROBLEM = '/div x^3-1; x-1';
const ANSWER = { ok: true, command: 'div', answer: { quotient: 'x^2 + x + 1', remainder: '0' } };
const batchLine = (text) => `${JSON.stringify({ text })}\n`;

test('an answer is printed as text in the chosen language, or as JSON', async () => {
  const text = await runPolybot(['solve', PROBLEM, '--lang', 'ru']);
  expect(text).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/Деление.*x\^2 \+ x \+ 1/s) });
  expect(JSON.parse((await runPolybot(['solve', '--json', PROBLEM])).stdout)).toMatchObject(ANSWER);
});

test('other readings stand beside an answer or inside an error, and in the first line of the text', async () => {
  const input = ['/partfrac 1/x^2-1', '/simplify (x+1)2', PROBLEM].map(batchLine).join('');
  const { stdout } = await runPolybot(['solve', '--batch'], { input });
  const [doubtful, ambiguous, clean] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(doubtful).toMatchObject({ ok: true, readings: ['/partfrac 1/(x^2-1)'] });
  expect(ambiguous.error).toMatchObject({ code: 'ambiguous', readings: ['/simplify (x+1)^2', '/simplify (x+1)*2'] });
  expect(clean).not.toHaveProperty('readings');
  expect((await runPolybot(['solve', '/partfrac 1/x^2-1'])).stdout).toMatch(
    /^Did you mean `\/partfrac 1\/\(x\^2-1\)`\?\n/,
  );
});

test('--png writes every page', async () => {
  const cwd = temporaryFolder();
  const long = '/roots x^4+x^3-3x^2+7x-5 method ferrari';
  expect(await runPolybot(['solve', long, '--png', 'a.png'], { cwd })).toMatchObject({ code: 0 });
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['a.png', 'a-2.png']));
  expect(await sharp(join(cwd, 'a-2.png')).metadata()).toMatchObject({ format: 'png' });
});

test('refused input exits with 1', async () => {
  expect(await runPolybot(['solve', '/div x; 0'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/zero/),
  });
  const json = await runPolybot(['solve', '/diff x^999999999', '--json']);
  expect([json.code, JSON.parse(json.stdout).error.code]).toEqual([1, 'limit']);
});

test.each([
  [['solve']],
  [['solve', PROBLEM, '--lang', 'de']],
  [['solve', PROBLEM, '--pdf']],
  [['solve', PROBLEM, '--batch']],
  [['backup']],
  [['restore', 'a', 'b']],
  [['dance']],
])('the wrong call %j exits with 2 and the usage', async (args) => {
  expect(await runPolybot(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^polybot: .*Usage:/s) });
});

test('--help and --version', async () => {
  expect(await runPolybot(['--help'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage:/) });
  expect(await runPolybot(['--version'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});

test('a batch answers each line in order, bad ones too', async () => {
  const input = [batchLine(PROBLEM), 'not JSON\n', batchLine('/nothing 1'), batchLine(PROBLEM)].join('');
  const { code, stdout } = await runPolybot(['solve', '--batch'], { input });
  const replies = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(code).toBe(0);
  expect(replies).toMatchObject([
    ANSWER,
    { error: { code: 'syntax' } },
    { error: { code: 'unknown_command' } },
    ANSWER,
  ]);
});

test('a batch answers before its input ends, and stops quietly when its reader leaves', async () => {
  const run = spawnPolybot(['solve', '--batch']);
  run.child.stdin.write(batchLine(PROBLEM));
  await until(() => run.stdout.endsWith('\n'));
  run.child.stdout.destroy();
  run.child.stdin.write(batchLine(PROBLEM));
  expect([await run.ended, run.stderr]).toEqual([0, '']);
});

test('a problem in words starts with its command, and further problems are in `more`', async () => {
  const { code, stdout } = await runPolybot(['solve', 'is x^3-1 divisible by x-1?']);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^Yes.*\nUnderstood as `\/div x\^3-1; x-1`\n/)]);
  const input = ['find the gcd and the lcm of 4 and 6', 'find the largest root of x^2-1'].map(batchLine).join('');
  const [both, doubtful] = (await runPolybot(['solve', '--batch'], { input })).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(both).toMatchObject({
    command: 'gcd',
    understood: '/gcd 4; 6',
    more: [{ command: 'lcm', answer: { lcm: '12' } }],
  });
  expect(doubtful.error).toMatchObject({ code: 'syntax', readings: ['/roots x^2-1'] });
});
