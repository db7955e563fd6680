import { tokenize } from '../../../../src/notation/tokens.js';
import type { Role, Wording } from '../../../../src/wording/ask.js';
import { COMPLEX, FIND } from '../../../../src/wording/terms.js';

const ROOTS = `nthroot | корень/root/радикал`;
const EXTRACT = 'извлеч*/извлек*/extract';
const OF = 'из/of/от {z}';

/** One radical over all the rest, as in ∛(−5). */
const loneRadical: Role = ({ tags, value }) =>
  tags.has('number') &&
  tokenize(value)[0]?.kind === 'radical' &&
  /^(?:\\sqrt(?:\[\d+\])?\s*\{.*\}|(?:sqrt|cbrt|[⁰¹²³⁴-⁹]*[√∛∜])\s*(?:\(.*\)|-?\w+))$/.test(value) &&
  !/[})]\s*[-+*/]\s*(?:\\sqrt|√|sqrt)[^})]*[})]?$/.test(value.replace(/[{(][^{}()]*[{(][^{}()]*[})][^{}()]*[})]/, '()'))
    ? value
    : undefined;

const z = 'number|whole';

export const wording: Wording = {
  may: `включая/including мнимые/imaginary | ${ROOTS} | ${EXTRACT} | ${COMPLEX} | значение/value | различн*/distinct | изобрази*/plot/sketch | плоскост*/plane | окружност*/circle | тригонометрическ*/алгебраическ*/polar/trigonometric/algebraic/rectangular [форма/form] | два/три/четыре/пять/шесть/восемь/two/three/four/five/six/eight`,
  methods: { trig: '[de] муавр*/moivre*' },
  asks: [
    {
      needs: [`{n} ~степень/power =которых | whose {n} ~power`],
      may: 'равен/is/equals {z}',
      roles: { z, n: 'ordinal' },
      args: '{z}; {n}',
    },
    {
      needs: [ROOTS, `{n} ~степень/root | степень/degree/order ~{n}`],
      may: OF,
      roles: { z, n: 'ordinal|whole' },
      args: '{z}; {n}',
      unless: 'многочл*/уравнение/polynomial/equation',
      bonus: 1,
    },
    {
      needs: [
        `кубич*/cube/cubic (${ROOTS}) | корень кубическ* | =куб/cube которых/каких/whose | whose cube | =куб/=кубе/cube дают/дает/equal | have cube`,
      ],
      may: `=которых/whose | ${OF} | равен/is/equal/дают [to] {z} | возведени*`,
      roles: { z },
      args: '{z}; 3',
    },
    {
      needs: [
        `квадратный/square (${ROOTS}) | корень квадратный | =квадрат которых/каких | whose/have square | =квадрат/=квадрате/square дают/дает/equal | ${EXTRACT} корень`,
      ],
      may: `=которых/whose | ${OF} | равен/is/equal/дают [to] {z} | возведени*`,
      roles: { z },
      args: '{z}; 2',
    },
    {
      needs: ['{n} ~степени дают/дает/равны/равно {z}', `какие/все/${COMPLEX}`],
      roles: { z, n: 'ordinal' },
      args: '{z}; {n}',
    },
    { needs: ['корень/root из/of {z}'], roles: { z: 'complex' }, args: '{z}; 2' },
    {
      needs: [`nthroot | ${EXTRACT} | ${COMPLEX} | все/all значения/values`],
      roles: { radical: loneRadical },
      bonus: 1,
    },
    {
      needs: [FIND],
      roles: { radical: loneRadical },
      args: ({ radical }) => (/i|[-−]/.test(radical.replace(/\\[a-z]+/g, '')) ? radical : undefined),
      bonus: 0.5,
    },
    { needs: ['nthroot'], roles: { z, n: 'whole' } },
  ],
};
