import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { COEFFICIENTS, GCD, POLYNOMIAL, PRODUCT, SUM, verdict, WHOSE } from '../../../../src/wording/terms.js';

const PARTS = {
  degree: '=степень/=степени/=degree/=degrees/deg',
  leading: `старший/leading ${COEFFICIENTS}`,
  constant: `свободный/constant/free член/term/${COEFFICIENTS}`,
  content: `содержание/content | (${GCD}) ${COEFFICIENTS}`,
};
const PRIMITIVE = 'примитив*/primitive';
const ALL = [...Object.values(PARTS), PRIMITIVE];

const others = (own: string): string => ALL.filter((phrase) => phrase !== own).join(' | ');

const only = ([part, phrase]: [string, string]): Ask => ({
  needs: [phrase],
  unless: others(phrase),
  partial: part,
  short: (answer) => (part in answer ? [`degree-short-${part}`, { value: String(answer[part]) }] : undefined),
  bonus: -0.5,
});

const ofTwo = (operation: string, sign: string): Ask => ({
  ...only(['degree', PARTS.degree]),
  needs: [PARTS.degree, operation],
  roles: { f: 'polynomial', g: 'polynomial' },
  args: `({f})${sign}({g})`,
  bonus: 0,
});

export const wording: Wording = {
  roles: { f: 'polynomial' },
  may: `какова/каков/какой/какую/имеет/has | не раскрывая скобок | without expanding | ${POLYNOMIAL}`,
  unless: `${WHOSE} | возведи*/возвест*/raise | поле ~разложения | splitting | расширени*/extension`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    ...Object.entries(PARTS).map(only),
    {
      needs: [PRIMITIVE],
      unless: others(PRIMITIVE),
      takesNoModulus: true,
      partial: true,
      short: ({ primitive }) =>
        primitive === undefined ? undefined : ['degree-short-primitive', verdict(primitive === true)],
    },
    { needs: [ALL.join(' | ')], takesNoModulus: true, bonus: -0.75 },
    { needs: [others(PRIMITIVE)], bonus: -0.75 },
    ofTwo(SUM, ' + '),
    ofTwo('разность/difference', ' - '),
    ofTwo(PRODUCT, ''),
  ],
};
