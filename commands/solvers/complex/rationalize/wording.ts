import { tokenize } from '../../../../src/notation/tokens.js';
import type { Wording, Writer } from '../../../../src/wording/ask.js';
import { lettersIn, renamed } from '../../../../src/wording/tags.js';
import { EUCLID, POLYNOMIAL, RATIONAL, SIMPLIFY, UNDETERMINED } from '../../../../src/wording/terms.js';

const DENOMINATOR = 'знаменател*/чертой/внизу/снизу/denominator/denom/bottom/downstairs';
const RADICALS = 'иррациональност*/корень/радикал*/root/radical/surd/irrationality/sqrt';
const RID =
  'освобод*/избав*/исключи*/убер*/убрать/уничтож*/устрани*/rid/remove/eliminate/clear/free/без/no/without/не/not';
const RATIONALIZE = `rationaliz*/rationalis*/рационализ* | (${RID}) [содерж*] [квадратный/кубический/square/cube/алгебраическ*] ${RADICALS} | ${RADICALS} (${RID}) | ${RADICALS} ${DENOMINATOR} | ${DENOMINATOR} [{fraction}] ${RATIONAL}/целым/whole/=integer | ${RATIONAL}/целым ${DENOMINATOR} | make [it] ${RATIONAL} | иррациональност*`;

/** The equation may be written in x, and the fraction in its root α. */
const inOneLetter: Writer<string | undefined> = ({ fraction, equation }) => {
  const [own, others] = [fraction, equation].map((text) => lettersIn(tokenize(text)));
  if (own.length !== 1 || others.length !== 1) return undefined;
  const letter = own[0].length === 1 ? own[0] : 'a';
  const [left, right] = [fraction, equation].map((text) => (own[0] === others[0] ? text : renamed(text, () => letter)));
  return `${left}; ${right}${equation.includes('=') ? '' : ' = 0'}`;
};

export const wording: Wording = {
  roles: { fraction: 'fraction' },
  may: `под | irrational/иррациональн* | числител* знаменател* | numerator denominator | целым/натуральным/=integer/whole | вид/form | дробь | квадратн*/кубическ*/square/cube | ${RATIONALIZE} | ${DENOMINATOR} | ${RID} | ${RADICALS} | алгебраическ* | ${SIMPLIFY} | перепи*/преобраз*/rewrite | домнож*/умнож*/multiply | {:name} | ${RATIONAL} | simplest | степени не выше {:ordinal} | где/where {:name+} =integers`,
  methods: { conjugate: 'сопряженн*/conjugate', euclid: EUCLID, coefficients: UNDETERMINED },
  takesEach: true,
  asks: [
    {
      needs: [`${RATIONALIZE} | ${POLYNOMIAL} от/in {:name} | обратн*/inverse`],
      roles: { fraction: 'fraction', equation: 'equation|polynomial' },
      args: inOneLetter,
    },
    { needs: ['домнож*/умнож*/multiply', 'сопряженн*/conjugate'], has: 'radical' },
    { needs: [RATIONALIZE], unless: 'числител*/numerator' },
  ],
};
