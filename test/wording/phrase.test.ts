import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StatementReader } from '../../src/wording/statement.js';
import { Speller, stemOf } from '../../src/wording/stems.js';

/** The text of each match of a phrase. */
function matches(phrase, text) {
  const reader = new StatementReader([phrase]);
  const statement = reader.statementOf(reader.piecesOf(text));
  return reader
    .find(phrase, statement)
    .map(({ words, catches }) => [...words, ...catches.map(({ index }) => index)].sort((a, b) => a - b))
    .map((places) => places.map((at) => statement.pieces[at].text).join(' '));
}

test.each([
  ['корень корня корней корнями'],
  ['остаток остатка остатком'],
  ['многочлен многочлена многочленов'],
  ['точка точек точках'],
  ['divide divided dividing'],
])('%s share a stem', (forms) => {
  expect(new Set(forms.split(' ').map(stemOf)).size).toBe(1);
});

test('the speller finds a word after any one typo, and after no two', () => {
  const speller = new Speller(['discriminant', 'resultant']);
  const letters = [...'discriminant'];
  fc.assert(
    fc.property(fc.nat(letters.length - 2), (at) => {
      const typos = [
        letters.toSpliced(at, 1),
        letters.toSpliced(at, 1, 'q'),
        letters.toSpliced(at, 0, 'q'),
        letters.toSpliced(at, 2, letters[at + 1], letters[at]),
      ];
      for (const typo of typos) expect(speller.near(typo.join(''))).toEqual(['discriminant']);
      expect(speller.near(letters.toSpliced(at, 2, 'q', 'q').join(''))).toEqual([]);
    }),
  );
});

test.each([
  ['остаток деление', 'остатка от делений', ['остатка делений']],
  ['остаток деление', 'остаток суммы деления', []],
  ['остаток ~деление', 'остаток от деления', []],
  ['остаток деление', 'остаток. Деление', []],
  ['=делит', 'делится делит', ['делит']],
  ['простейш*', 'простые простейшые', ['простейшые']],
  ['[least] (residue | square root)', 'least square root', ['least square root', 'square root']],
  ['на {g}', 'x^2 на данный многочлен x - 1', ['на x - 1']],
  ['на {g}', 'на завтра x - 1', []],
  ['корни {:number+}', 'корни 1, 2 и 3+i, кратность 2', ['корни 1 2 3+i']],
])('the phrase %s in “%s”', (phrase, text, found) => {
  expect(matches(phrase, text)).toEqual(found);
});

test('a phrase with a bracket left open is a bug', () => {
  expect(() => new StatementReader(['(a | b'])).toThrow(/Unbalanced/);
});
