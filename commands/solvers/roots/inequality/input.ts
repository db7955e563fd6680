import * as E from '../../../../src/algebra/expressions/expression.js';
import { radicalParts } from '../../../../src/algebra/expressions/surd-value.js';
import {
  domainOf,
  type Inequalities,
  type Inequality,
  type Relation,
} from '../../../../src/algebra/location/inequalities.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments, splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import { refuseUnknownFunctions, takeDefinitions } from '../../../../src/notation/definitions.js';
import type { Input } from '../../../../src/notation/input.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { readLabel } from '../../../../src/notation/statement.js';
import type { Token } from '../../../../src/notation/tokens.js';
import { undoAutocorrection } from '../../../../src/notation/vocabulary.js';
import { Refusal } from '../../../../src/refusal.js';

const command = (names: string): string => String.raw`\\(?:${names})(?![a-z])`;
const word = (words: string): string => String.raw`(?<!\p{L})(?:${words})(?!\p{L})`;

export const OR = '∨';

/** Each sign is one character, and so one token. Longer spellings come first. */
const SPELLINGS = Object.entries({
  '≠': `<>|(?<!\\d)!=|${word('не +равно')}`,
  '≤': `< ?=(?!>)|=<|[⩽≦]|${command('leq?|leqslant')}|${word('меньше +(?:или|либо) +равно|не +больше')}`,
  '≥': `> ?=|(?<!<)=>|[⩾≧]|${command('geq?|geqslant')}|${word('больше +(?:или|либо) +равно|не +меньше')}`,
  '<': `${command('lt')}|${word('меньше')}`,
  '>': `${command('gt')}|${word('больше')}`,
  [OR]: `${command('vee|lor')}|${word('или|либо|or')}`,
  // The brace of a system.
  ' ': String.raw`\\(?:begin|end)\{cases\}|\{(?=[^{}\n]*(?:$|\n))|\{(?=[^{}]*[<>≤≥][^{}]*\})|(?<=[<>≤≥][^{}]*)\}(?=[\s.]*$)`,
}).map(([sign, spellings]) => [sign, new RegExp(spellings, 'giu')] as const);

/** The text with one spelling for each relation. Its length is kept, so that places do not move. */
export const withPlainRelations = (text: string): string =>
  SPELLINGS.reduce(
    (whole, [sign, spellings]) => whole.replace(spellings, (typed) => sign.padEnd(typed.length)),
    undoAutocorrection(text),
  );

export const hasRelation = (text: string): boolean => /[<>≤≥≠]|\\neq?(?![a-z])/.test(withPlainRelations(text));

const isRelation = ({ text }: Token): boolean => /^[<>≤≥≠=]$/.test(text);

/** `a < b ≤ c` as a < b and b ≤ c. */
export function readChain(tokens: readonly Token[], parse: (side: Token[]) => E.Expr = parseExpression): Inequality[] {
  const places = [...tokens.keys()].filter((k) => isRelation(tokens[k]));
  if (places.length === 0) throw new Refusal('syntax', 'inequality-no-sign', {}, tokens[0].at);
  const sides = [...places, tokens.length].map((end, k) => {
    const side = tokens.slice((places[k - 1] ?? -1) + 1, end);
    if (side.length === 0) throw new Refusal('syntax', 'inequality-no-side', {}, tokens[places[k] ?? places[k - 1]].at);
    return parse(side);
  });
  const relations = places.map((place) => tokens[place].text as Relation);
  if (!/^(?:.|[<≤]+|[>≥]+)$/.test(relations.join('')))
    throw new Refusal('syntax', 'inequality-chain', {}, tokens[places[1]].at);
  return relations.map((relation, k) => ({ left: sides[k], relation, right: sides[k + 1] }));
}

/** Names what makes an inequality other than rational. */
function refuseIrrational(side: E.Expr): void {
  const hasLetters = (expr?: E.Expr): boolean => expr !== undefined && E.lettersOf(expr).length > 0;
  for (const node of E.nodesOf(side)) {
    if (node.kind === 'call' && node.name === 'abs') throw new Refusal('domain', 'inequality-modulus', {}, node.at);
    if (hasLetters(radicalParts(node)?.radicand)) throw new Refusal('domain', 'inequality-radical', {}, node.at);
    if ((node.kind === 'call' && hasLetters(node)) || (node.kind === 'power' && hasLetters(node.exponent)))
      throw new Refusal('domain', 'inequality-not-rational', {}, node.at);
  }
}

export function readInequalities(typed: Input): Inequalities {
  const { message, start } = typed;
  const { tokens } = typed.respelled(message.slice(0, start) + withPlainRelations(message.slice(start)));
  const args = splitArguments(tokens, { min: 1 }, message.length);
  const { pieces, functions, putIn } = takeDefinitions(args, (name) => name === 'x');
  const chainsIn = (piece: Token[]): Inequality[][] =>
    splitOutsideBrackets(piece, ({ text }) => text === OR).map((chain) => {
      // In f(x) = x² − 1 > 0 the name says nothing.
      const { rest = [] } = readLabel(chain) ?? {};
      const unnamed = rest.some(isRelation) ? rest : chain;
      refuseUnknownFunctions(unnamed, functions);
      return readChain(unnamed, (side) => putIn(parseExpression(side, { functions })));
    });
  const or = tokens.find(({ text }) => text === OR);
  if (or && pieces.length > 1) throw new Refusal('ambiguous', 'inequality-and-or', {}, or.at);
  const alternatives = or ? chainsIn(pieces[0]) : [pieces.flatMap(chainsIn).flat()];

  const all = alternatives.flat();
  if (all.every(({ relation }) => relation === '='))
    throw new Refusal('syntax', 'inequality-no-sign', {}, tokens[0].at);
  if (all.length > LIMITS.inequalities) throw new Refusal('limit', 'inequalities', { limit: LIMITS.inequalities });
  const sides = all.flatMap(({ left, right }) => [left, right]);
  sides.forEach(refuseIrrational);
  const letters = E.lettersOf(...sides);
  if (letters.length === 0) throw new Refusal('domain', 'inequality-no-unknown');
  if (letters.length > 1) throw new Refusal('domain', 'inequality-parameter', { letters: letters.join(', ') });
  const { ground } = typed.options;
  const among = (['Z', 'N'] as const).find((name) => name === ground?.name && !ground.isRing);
  const problem = { variable: letters[0], alternatives, among };
  domainOf(problem);
  return problem;
}
