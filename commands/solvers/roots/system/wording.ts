import type { Ask, Wording } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { lettersIn, tokensOf } from '../../../../src/wording/tags.js';
import { FIND, FOR_WHICH, ROOT, SOLVE } from '../../../../src/wording/terms.js';

type Scan = NonNullable<Ask['scan']>;

/** `x`, `x2`, `(x; y)`. */
const NAMES = /^\(?\p{L}_?\d?(?:[,;] ?\p{L}_?\d?)*\)?$/u;

const unknownsOf = (text: string): string[] => lettersIn(tokensOf(text.replace(/(?<=[xх])(?=\d)/g, '_')));

const mixesLetters = (letters: readonly string[]): boolean =>
  letters.some((letter) => /^[xyz]/.test(letter)) && letters.some((letter) => /^[a-s]/i.test(letter));

/** `y = 2x + 1` defines nothing here, and `= 0` stays, so equations are taken as they were typed. */
const equations: Scan = (pieces) => {
  const where = (test: (piece: Piece) => boolean): number[] => [...pieces.keys()].filter((at) => test(pieces[at]));
  // The y = 0 after y = x² − 1 has become x² − 1 = 0.
  const written = ({ text, tags, name }: Piece): string =>
    text === name && tags.has('equation') ? `${text} = 0` : text;
  const places = where((piece) => piece.kind === 'formula' && /[=≠]/.test(written(piece)));
  const values = places.map((at) => written(pieces[at]));
  const letters = unknownsOf(values.join());
  const names = where((piece) => piece.kind === 'formula' && NAMES.test(written(piece)));
  const namesUnknowns = names.some((at) => /^(?:относительно|for)$/i.test(pieces[at - 1]?.text));
  const asksForOther = names.some((at) => unknownsOf(pieces[at].text).some((letter) => !letters.includes(letter)));
  const isModular = letters.length === 1 && pieces.some(({ text }) => /mod|модул/i.test(text));
  if (places.length === 0 || isModular || asksForOther || (namesUnknowns && mixesLetters(letters))) return undefined;
  // The definitions that the first place needs would be written before all the equations.
  return {
    values,
    places: [...places.toSorted((a, b) => Number(!pieces[a].name) - Number(!pieces[b].name)), ...names],
  };
};

/**
 * With no word for a system: equations that are tied by two unknowns, and are not each a problem of its own.
 * In `x² + ax = 1; a = 2` the a is only given a value.
 */
const tiedEquations: Scan = (pieces) => {
  const scanned = equations(pieces);
  const letters = scanned?.values.map(unknownsOf) ?? [];
  const count = scanned?.values.join().match(/=/g)?.length ?? 0;
  const isTied = letters.some((own) => own.length > 1);
  return count > 1 && isTied && !mixesLetters(letters.flat()) ? scanned : undefined;
};

/** One equation with i for two real unknowns. */
const complexEquation: Scan = (pieces) => {
  const scanned = equations(pieces);
  const text = scanned?.values.join() ?? '';
  return tokensOf(text).some((token) => token.text === 'i') && unknownsOf(text).length === 2 ? scanned : undefined;
};

const SYSTEM = 'system/систем*/слау/слу | simultaneous*/совместно | pair of equations';
const UNKNOWNS = `${FIND} | ${FOR_WHICH}`;

export const wording: Wording = {
  may: `${SOLVE} | ${UNKNOWNS} | линейн*/нелинейн*/однородн*/симметрич*/алгебраическ*/linear/nonlinear/homogeneous/symmetric/algebraically | неизвестн*/переменн*/unknown/variable | (два/три/четыре/двух/трех/четырех/двумя/тремя/четырьмя/two/three/four) уравнение/неизвестн*/переменн*/equation/unknown/variable/линейн*/linear | общее/general решение/solution | пары/тройки/pairs/triples | числ*/number | значение/value | удовлетвор*/satisf* | верно/выполня*/справедлив*/holds/true | равенств* | исслед* [на совместность] | параметр*/parameter | множество/set | одновременно`,
  methods: {
    gauss: 'гаус*/gauss* [elimination] | исключени* | row reduction | расширенн*/augmented матриц*/matrix',
    substitution: 'подстановк*/substitution',
    addition: 'сложени* | addition | (by/using/method) elimination',
    cramer: 'крамер*/cramer* [rule]',
    change: 'замен* [переменн*/неизвестн*] | виет*/vieta*',
    resultant: 'результант*/resultant*',
  },
  unless: 'сравнени*/congruence*/неравенств*/inequalit*/штурм*/sturm*/явля*',
  asks: [
    { needs: [SYSTEM], scan: equations, bonus: 1 },
    { needs: [`${SOLVE} | ${ROOT} | гаус*/gauss*/крамер*/cramer*`], scan: tiedEquations, bonus: 1 },
    { needs: [UNKNOWNS, '{:name}'], scan: tiedEquations, bonus: 1 },
    { needs: [`${UNKNOWNS} | ${SOLVE}`, 'действительн*/веществен*/real'], scan: complexEquation, over: 'R', bonus: 2 },
    {
      needs: ['пересечени*/пересека*/intersect*/meet'],
      may: 'точк*/point | координат*/coordinate | прям*/окружност*/парабол*/гипербол*/эллипс*/крив*/лини*/line/circle/parabola/hyperbola/ellipse/curve',
      scan: (pieces) =>
        pieces.some(({ text }) => /=/.test(text) && !/^[yу] ?=/.test(text)) ? tiedEquations(pieces) : undefined,
      over: 'R',
    },
  ],
};
