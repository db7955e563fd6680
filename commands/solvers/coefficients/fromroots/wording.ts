import type { Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, EXPANDED, LEAST, MONIC, POLYNOMIAL, ROOT, WHOSE } from '../../../../src/wording/terms.js';
import { scanRoots } from './root-list.js';

const BUILD = `fromroots | ${POLYNOMIAL}/уравнение/equation/cubic/quadratic/quartic/quintic/функция/function`;

export const wording: Wording = {
  may:
    `не/no/without [имеет] других/other | обратная задача | все/all/причем простые/simple | единственн*/only | своими/its | заданн* | набор*/список/list/set | ровно/exactly | ${WHOSE} | ${BUILD} | ${ROOT} | ${MONIC} | ${LEAST} [возможный/possible] [степень/degree] | степень/degree | ${EXPANDED} | ${COEFFICIENTS} | ` +
    'придума*/восстанов*/recover/reconstruct/create/invent/generate | обычный | going backwards | наоборот | среди/among/including/include | vanish*/обраща* | числа/numbers | один/one | ненулевой/nonzero',
  methods: { vieta: 'виет*/vieta*/viete*' },
  unless: '{:whole} ~степень/degree ~{:whole} | значение/value/принима*/takes/through/через',
  heedsCoefficients: true,
  asks: [
    {
      needs: [BUILD, `fromroots | ${ROOT}/решение/solution/vanish*`],
      may: '{degree} ~степень/degree | степень/degree ~{degree} | {named}',
      roles: { degree: 'ordinal|whole?', named: 'degree?' },
      scan: scanRoots,
      // With fewer roots than the degree, the rest must be their conjugates.
      args: ({ scanned, degree, named }, lists) => {
        const lacking = Number(degree || named || lists.scanned.length) - lists.scanned.length;
        const paired = lists.scanned.filter((root) => /i|√|sqrt/.test(root)).length;
        return lacking === 0 || lacking === paired ? scanned : undefined;
      },
    },
  ],
};
