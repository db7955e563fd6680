import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { readConfig, VARIABLES } from '../../dist/src/app/config.js';

const EXAMPLE = readFileSync(new URL('../../.env.example', import.meta.url), 'utf8');

test('.env.example names every variable, and changes no default', () => {
  expect(Object.keys(parseEnv(EXAMPLE)).sort()).toEqual(VARIABLES.toSorted());
  expect(readConfig(parseEnv(EXAMPLE))).toEqual(readConfig({}));
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be'],
  [{ REDIS_URL: 'localhost:6379' }, 'REDIS_URL must be'],
  [{ TEACHER_IDS: '@ann' }, 'TEACHER_IDS must be'],
  [{ WORKERS: '0' }, 'WORKERS must be'],
  [{ BOT_TOKEN: '1:a', WEBHOOK_URL: 'https://bot.example' }, 'needs WEBHOOK_SECRET'],
  [{ WEBHOOK_URL: 'https://bot.example', WEBHOOK_SECRET: 'a' }, 'needs BOT_TOKEN'],
])('%j is refused', (environment, words) => {
  expect(() => readConfig(environment)).toThrow(words);
});
