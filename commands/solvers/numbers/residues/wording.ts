import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { verdict, WHOSE } from '../../../../src/wording/terms.js';

const TABLES = 'таблиц*/табличк*/table/кэли/cayley';
const ELEMENTS = 'обратим*/обратн*/invertible/inverses/units/unit | делители нуля | zero divisors | divisors zero';
const RING = '[по] модуль/mod/modulo/modulus/мод {m} | {ring}';

const roles = { m: 'whole?', ring: 'residues?' };
const args: Ask['args'] = ({ m, ring }) => m || ring || undefined;

const MAX_FORMS = 7;

/** 3k, 3k + 1, 3k + 2. */
function formsOfClasses(m: number): string {
  const forms = Array.from({ length: m }, (_, r) => `${m > 1 ? m : ''}k${r > 0 ? ` + ${r}` : ''}`);
  return (m > MAX_FORMS ? [...forms.slice(0, 3), '…', forms[m - 1]] : forms).join(', ');
}

export const wording: Wording = {
  roles,
  may: `no/не/without/без | times | ненулев*/nonzero | non zero | элемент* | {:name} | ${WHOSE} | residues | ${TABLES} | ${ELEMENTS} | сложени*/умножени*/addition/multiplication/multiplicative/операци*/operation | вычет/класс/residue/class | группа/group | противоположн*/additive | образует/образуют`,
  asks: [
    { needs: [`${TABLES} | ${ELEMENTS}`, RING], args },
    {
      needs: ['=полем | это ~=поле | =поле ~ли/или | ли =поле | a ~field', RING],
      args,
      partial: true,
      short: ({ field }) => ['residues-short-field', verdict(field === true)],
    },
    {
      needs: ['=классы/=classes | =элементы/=elements', RING],
      may: 'congruence/equivalence/эквивалентност*/различн*/distinct',
      unless: `${TABLES} | ${ELEMENTS} | противоположн*/additive/ненулев*/nonzero/non/не/no/группа/group`,
      args,
      partial: true,
      short: ({ inverses }) => ['residues-short-classes', { forms: formsOfClasses((inverses as unknown[]).length) }],
    },
    { needs: ['=residues/=вычеты | кольцо вычетов', RING], args, bonus: -0.5 },
    { needs: ['=residues'], roles: { m: 'whole' } },
  ],
};
