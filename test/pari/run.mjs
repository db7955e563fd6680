// Compares answers to seeded random problems with PARI/GP: npm run crosscheck -- [--count N] [--seed S] [command ...]
// Each file of subjects/ maps commands to generators. A generator returns a message and `agrees`, which makes from the
// bot's answer a GP expression that is 1 if PARI/GP confirms it. In GP, `i` and `pi` mean what they do in answers.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { solveMessage } from '../../dist/commands/solvers/catalogue.js';
import { Random } from '../../dist/src/solution/random.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '2000' }, seed: { type: 'string', default: '1' } },
});

const generators = {};
for (const file of readdirSync(new URL('subjects', import.meta.url))) {
  Object.assign(generators, (await import(`./subjects/${file}`)).default);
}
const commands = positionals.length > 0 ? positionals : Object.keys(generators);

const problems = Array.from({ length: Number(values.count) }, (_, k) => {
  const command = commands[k % commands.length];
  const { message, agrees } = generators[command](new Random(`${values.seed}:${k}`));
  try {
    const answer = solveMessage(message, 'en').data;
    return { command, message, answer, claim: agrees(answer).replaceAll('\n', ' ') };
  } catch (error) {
    return { command, message, answer: String(error), claim: '0' };
  }
});

const script = problems.map(({ claim }, k) => `print(${k}, " ", iferr(${claim}, failure, errname(failure)))`);
const gp = spawnSync('gp', ['-q', '-f', '-s', '256M'], {
  input: ['default(realprecision, 120); i = I; pi = Pi;', ...script].join('\n'),
  encoding: 'utf8',
});
if (gp.error) throw new Error('PARI/GP (gp) is not on PATH.');
const verdicts = new Map(gp.stdout.split('\n').map((line) => line.split(' ')));

const disagreements = problems.filter((problem, k) => {
  problem.verdict = verdicts.get(String(k));
  return problem.verdict !== '1';
});
for (const { message, answer, verdict } of disagreements) {
  console.log(`${message}\n  bot: ${JSON.stringify(answer)}\n  PARI/GP: ${verdict ?? 'could not read the claim'}`);
}
console.log(`${problems.length - disagreements.length} of ${problems.length} agree, over ${commands.length} commands`);
process.exitCode = disagreements.length === 0 ? 0 : 1;
