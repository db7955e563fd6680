import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { inNames } from '../../../../src/wording/ask.js';
import { COMPLEX, DIVISION, FIND, PRODUCT, REAL, ROOT, SIMPLIFY, SUM } from '../../../../src/wording/terms.js';

const FORM =
  'тригонометрическ*/показательн*/алгебраическ*/экспоненциальн*/полярн*/триг/polar/trig/trigonometric/exponential/algebraic/rectangular/cartesian/standard [форма/form]';
const PARTS = `how far [origin] | distance origin | расстояние [до] начала [координат] | модуль/аргумент*/modulus/mod/argument/arg/magnitude/amplitude/phase | absolute value | главное/principal [значение/value] | ${REAL}/мнимая/imaginary [мнимая/imaginary/${REAL}] часть/part | re/im`;
const MOIVRE = '[de] муавр*/moivre*/demoivre*';
const POWER = 'возведи*/возвест*/возведен*/raise';

const PAIR = { z: 'number', w: 'number' };

/** An operation in words is this solver's if a number in it is complex. */
const operation = (needs: string[], args: string, roles: Ask['roles'] = PAIR): Ask => ({
  needs,
  has: 'complex',
  unless: ROOT,
  roles,
  args,
  bonus: 1,
});

export const wording: Wording = {
  roles: { z: 'number' },
  may: `reduce | argand/аргана [plane/diagram] | ${COMPLEX} плоскост*/plane | {:name+} | угол/angle | длин*/length | главн*/principal | complex | ${COMPLEX} | ${FORM} | ${PARTS} | перевед*/перевест*/перевод/преобраз*/привед*/привест*/выдели*/convert/rewrite/change | ${SIMPLIFY}/expand | значение/value | форма | into | ${POWER} | радиан*/radians | избав*/освобод* [от] мнимост* [знаменател*]`,
  methods: { moivre: MOIVRE },
  unless: `какие/каких/which [два/two] ${COMPLEX} | дают/дает/gives/give/equal [to] {:number}`,
  takesEach: true,
  asks: [
    { needs: [`${FORM} | ${PARTS} | ${MOIVRE}`], unless: 'по модулю | mod {:whole}' },
    operation([`${DIVISION}/частное/quotient`, 'на/by {w}'], '({z})/({w})'),
    operation(['частное/отношение/quotient'], '({z})/({w})'),
    operation([`умнож*/перемнож*/multiply/multiplied/times/${PRODUCT}`], '({z})({w})'),
    operation([`сложи*/прибав*/add/${SUM}`], '({z}) + ({w})'),
    operation(['вычти*/вычест*/отним*/subtract', 'из/от/from {z}'], '({z}) - ({w})'),
    operation(['разность/difference'], '({z}) - ({w})'),
    operation([POWER, '{n} степень/power | степень/power {n}'], '({z})^{n}', { z: 'number', n: 'ordinal|whole' }),
    operation(['=квадрат/square'], '({z})^2', { z: 'number' }),
    operation(['=куб/cube'], '({z})^3', { z: 'number' }),
    operation(['сопряженн*/conjugate'], 'conj({z})', { z: 'number' }),
    operation(['=обратное/=обратного/reciprocal/inverse [multiplicative]'], '1/({z})', { z: 'number' }),
    {
      needs: [`complex | ${FIND} | ${SIMPLIFY} | ${POWER} | выполнить/perform | сколько | значение/value`],
      roles: { z: 'complex' },
      args: ({ z }) => (/^\s*(?:\\sqrt|[√∛∜])[^+]*$/.test(z) ? undefined : z),
      bonus: -0.25,
    },
    {
      needs: [`частное/отношение/quotient/${PRODUCT}/${SUM}/разность/difference`],
      roles: { z: inNames },
      has: 'complex',
    },
    { needs: [DIVISION], roles: { z: 'fraction' }, has: 'complex', unless: 'на/by' },
    { needs: ['complex'] },
  ],
};
