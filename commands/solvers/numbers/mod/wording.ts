import type { Role, Wording, Writer } from '../../../../src/wording/ask.js';
import {
  DIVISION,
  EUCLID,
  EVENLY,
  IS_DIVISIBLE,
  LEAST,
  PRODUCT,
  REMAINDER,
  SUM,
  verdict,
} from '../../../../src/wording/terms.js';

const MODULO = '[по] модуль/mod/modulo/modulus/мод {m} | {ring} | поле/field [из/of/with] {m} ~элемент/element';
const BY = `на/by {m} | ${MODULO}`;
const LAST =
  'последн*/оканчива*/заканчива*/конча*/last/final/end/ends/units/unit/rightmost/единиц/ones | разряде единиц';
const DIGIT = 'цифра/цифр*/знак*/digit';

const m = 'integer|whole?';
const ring = 'residues?';

const modulo =
  (value: string): Writer<string | undefined> =>
  (values) => {
    const modulus = values.m || values.ring;
    return modulus ? `${value.replace('{n}', values.n)}; ${modulus}` : undefined;
  };

const isLarge: Role = ({ tags, value }) =>
  tags.has('integer') && /[\^!²³⁴-⁹*·]|\\cdot/.test(value) ? value : undefined;

export const wording: Wording = {
  roles: { n: 'integer', m, ring },
  may: `${PRODUCT}/${SUM} | сколько | бинарн*/binary возведени*/exponentiation | period/период*/цикл*/cycle | теорем* | класс*/class | представител*/representative | приведенн*/reduced | mod | ${DIVISION} | ${REMAINDER} | вычет/residue | ${LEAST} [non] неотрицательн*/положительн*/nonnegative/positive/negative | неотрицательн*/nonnegative | non negative | мал*/little [теорем*] ферма/fermat* | ферма/fermat* [little] | эйлер*/euler* | сравнен*/congruence | быстр*/fast/modular возведени*/exponentiation [в степень] | repeated squaring | leave/leaves | значение/value`,
  beside: 'двоичн*/шестнадцатеричн* систем* | счислени* | hexadecimal | to/in binary',
  asks: [
    {
      needs: [
        'умнож*/multiplied/multiply/times',
        'получ*/вышл*/был*/стал*/get/give/obtain/make/произведени*',
        'единица/one | {:unit}',
        MODULO,
      ],
      may: 'get/obtain/получ*',
      args: modulo('{n}^-1'),
      bonus: 2,
    },
    {
      needs: [DIVISION, 'на/by {divisor}', MODULO],
      unless: REMAINDER,
      roles: { n: 'integer', divisor: 'integer', m, ring },
      args: (values) => modulo(`({n})*(${values.divisor})^-1`)(values, {}),
      bonus: 2,
    },
    { needs: ['противоположн* | additive inverse', MODULO], args: modulo('-({n})'), bonus: 3 },
    {
      needs: [LAST, DIGIT],
      may: `{count} [последн*] ${DIGIT} | {count} последн* | place | десятичн*/decimal [expansion/representation]`,
      roles: { n: 'integer', count: 'whole?' },
      args: ({ n, count }) => (Number(count || 1) > 20 ? undefined : `${n}; ${10n ** BigInt(count || 1)}`),
      short: ({ value }, { count }) => [
        'mod-short-digits',
        { count: Number(count || 1), digits: String(value).padStart(Number(count || 1), '0') },
      ],
      bonus: 1,
    },
    {
      needs: ['обратн*/=обратен/обратить/обрати/inverse/invert/reciprocal', MODULO],
      may: `мультипликативн*/multiplicative/modular | по умножению | [расширенный/extended] ${EUCLID} | класс/class`,
      args: (values) => modulo(/^\d+$/.test(values.n) ? '{n}^-1' : '({n})^-1')(values, {}),
      short: ({ value }) => ['mod-short-inverse', { value: String(value) }],
      bonus: 1,
    },
    {
      needs: [
        `${IS_DIVISIBLE} | =делит/=divides`,
        'на/by {m} | =кратно/=кратен [числу] ~{m} | =кратно/=кратен ~ли {n} {m} | =multiple of {m} | {m} =делит/=divides',
      ],
      may: `не/not | ${EVENLY}`,
      roles: { n: isLarge, m, ring },
      args: modulo('{n}'),
      partial: true,
      short: ({ value }) => ['mod-short-divides', { ...verdict(value === '0'), remainder: String(value) }],
      bonus: 2,
    },
    { needs: [REMAINDER, BY], roles: { n: isLarge, m, ring }, unless: 'с остатком', args: modulo('{n}'), bonus: 3 },
    {
      needs: [MODULO],
      may: 'reduce/simplify/привед*/привест*/упрости* | congruent/сравним*',
      args: modulo('{n}'),
      bonus: 2,
    },
    { needs: ['mod', 'на/by {m}'], args: modulo('{n}') },
    { needs: ['mod'], roles: { n: 'integer', m: 'integer' } },
  ],
};
