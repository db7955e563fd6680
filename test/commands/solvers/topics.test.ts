import { expect, test } from 'vitest';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { findTopic } from '../../../commands/solvers/topics.js';
import { LANGUAGES, translator } from '../../../src/locales/translator.js';

test.each(catalogue.solvers)('every name of /$name leads to it', ({ name }) => {
  for (const t of LANGUAGES.map(translator)) {
    expect(findTopic(t(`${name}-title`)).topic).toBe(name);
    for (const other of t(`${name}-topics`).split(',')) {
      const { topic, candidates } = findTopic(other);
      expect([topic, ...candidates], other).toContain(name);
    }
  }
});

test.each([
  ['horner', ['СХЕМЕ ГОРНЕРА', 'схемой горнера', 'схема горнра', 'метод Горнера', 'теоремой Безу', "Horner's rule"]],
  ['bezout', ['безу', 'тождества Безу', 'Bezout identity']],
  ['div', ['деление многочленов', 'делению с остатком', 'long divison']],
  ['factor', ['разложение многочленов на множители', 'разложения полиномов на множители']],
  ['roots', ['корней', 'корни многочленов', 'уравнения четвертой степени', 'формулой Кардано']],
  ['fromroots', ['многочлен по корням', 'многочлены по корням']],
  ['congruence', ['сравнениям', 'на тему «Сравнения»', 'китайской теореме об остатках']],
  ['mod', ['остатки', 'вычеты по модулю', 'вычетами по модулю']],
  ['interp', ['интерполяцию', 'интреполяция', 'многочленом Лагранжа']],
  ['vieta', ['теорему Виетта', 'формулами Виета']],
  ['partfrac', ['partail fractions', 'простейших дробей']],
])('%s is also %j', (topic, names) => {
  for (const name of names) expect(findTopic(name).topic, name).toBe(topic);
});

test('a name of two topics, or a part of a name, only gives candidates', () => {
  expect(findTopic('Bézout’s theorem')).toEqual({ candidates: ['bezout', 'horner'] });
  expect(findTopic('матрицы')).toEqual({ candidates: ['resultant'] });
});

test.each(['', 'теорема', 'интегралы', 'сравнения матриц', 'нод нок', 'gcd 12', 'factor x', 'неделя'])(
  '“%s” is no topic',
  (name) => {
    expect(findTopic(name)).toEqual({ candidates: [] });
  },
);
