import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogue, failureOf, solveMessage } from '../../commands/solvers/catalogue.js';
import { solutionToText } from '../../src/solution/text-view.js';

const divisionSolvers = catalogue.solvers.filter(({ subject }) => subject === 'division');

const PIECES = [
  ..."x x x x 1 2 3 0 12 0,5 1.5 + + - - * / ^ ^ ( ) ( ) [ ] { } ; ; , = : ! ° | . ' _ a i y t e х α ² ⁻ ₁ ½ √ ∛ $ \\ 😔 π".split(
    ' ',
  ),
  ...'sqrt cbrt sin abs conj gcd нод \\frac \\sqrt \\left( \\bar \\text{} mod over method Z_5 на by at и при f(x)= x0 1e9 ^(1/2) ^-1'.split(
    ' ',
  ),
  ' ',
  ' ',
  '\n',
  '\u200b',
  ' mod 5',
  ' mod 2',
];
const piece = fc.constantFrom(...PIECES);
const commands = fc.constantFrom(...divisionSolvers.map(({ name }) => `/${name} `));

/** An example with a few characters replaced by pieces, so that much of it still reads. */
const mutations = fc
  .tuple(
    fc.constantFrom(...divisionSolvers.flatMap(({ examples }) => examples)),
    fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 2 }),
  )
  .map(([example, edits]) =>
    edits.reduce((message, [place, removed, added]) => {
      const start = example.indexOf(' ') + 1;
      const at = start + (place % (message.length - start + 1));
      return message.slice(0, at) + added + message.slice(at + removed);
    }, example),
  );

const soup = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));

test.each([
  ['pieces of notation', fc.tuple(commands, soup, fc.constantFrom('', '; x-1', '; 2')).map((parts) => parts.join(''))],
  ['damaged examples', mutations],
  ['any characters', fc.tuple(commands, fc.string({ unit: 'binary', maxLength: 12 })).map((parts) => parts.join(''))],
])('%s get an answer or a refusal, never an internal error', (_, messages) => {
  fc.assert(
    fc.property(messages, fc.constantFrom('en', 'ru'), (message, language) => {
      let text: string;
      try {
        text = solutionToText(solveMessage(message, language));
      } catch (error) {
        const { trace, position = 0 } = failureOf(error, message, language);
        expect(trace).toBeUndefined();
        expect(position).toBeLessThanOrEqual(message.length);
        return;
      }
      expect(text).not.toMatch(/undefined|\[object|NaN/);
    }),
    { numRuns: 15 * fc.readConfigureGlobal().numRuns },
  );
});
