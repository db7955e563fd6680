import type { Wording } from '../../../../src/wording/ask.js';
import {
  COEFFICIENTS,
  EUCLID,
  EVENLY,
  FACTORS,
  GCD,
  MONIC,
  OPERAND,
  verdict,
  WHOSE,
} from '../../../../src/wording/terms.js';

const COPRIME =
  'взаимно простые/просты | взаимнопрост*/coprime/coprimality | relatively/co/mutually prime | взаимная простота';

export const wording: Wording = {
  roles: { operands: `${OPERAND}+` },
  may: `нормируйте/нормировать | нему | between/между | =terms | цепочк*/последовательност*/sequence/chain остатк*/remainders | делени* [с остатком] | repeated division | образующ*/generator [идеал*/ideal] | ${WHOSE} | ${GCD} | ${MONIC} | линейн* [комбинация/разложение] | [=integer] linear [combination/representation] | линейно/linearly | [${COEFFICIENTS}/соотношение/тождество] =безу | bezout* [identity/${COEFFICIENTS}] | расширенный/extended | последовательное деление | первый/второй/first/second | общий/common делитель/множитель/factor/divisor`,
  unless: 'have/has ~gcd | нод/gcd ~=равен/is ~{:number}',
  methods: {
    euclid: EUCLID,
    binary: 'бинарный/двоичный/binary/stein*/штейн*',
    factors: `разложение/разложив/разлагая/раскладывая [на] [простые] [${FACTORS}] | [prime] factorization/factorisation/factoring | prime factors | каноническое разложение`,
  },
  asks: [
    { needs: [`последний ненулевой остаток | last nonzero remainder`, EUCLID] },
    { needs: [GCD], may: COPRIME, bonus: 2 },
    { needs: ['общий/common множитель/factor', 'одночлен*/monomials/terms'], bonus: 2 },
    // With a parameter, a yes or no would depend on its value.
    {
      needs: [COPRIME],
      unless: '{:parametric}',
      may: 'не/not',
      short: ({ gcd }) => ['gcd-short-coprime', verdict(gcd === '1')],
    },
    {
      needs: [`${EUCLID} | бинарный/binary алгоритм/algorithm`],
      unless: 'расширенный/extended | евклидово/euclidean ~деление/division',
    },
    {
      needs: [
        `наибольший/максимальный/largest/greatest/biggest/highest | самое большое`,
        `=делит/=divides/делящ*/=dividing | =делятся/=делится/=разделятся | сократить | =кратны | =multiples of | goes/go into | общий/common делитель/множитель/factor/divisor | factor/divisor in common`,
      ],
      may: `самое | натуральный/целый/положительный/positive/natural/=integer/whole | степень/degree | одновременно | ${EVENLY}`,
    },
    {
      needs: [
        'имеют/есть/нет/no/have/share/any/ли',
        'общий/common делитель/множитель/factor/divisor | factor/divisor in common',
      ],
      unless: '{:parametric}',
      may: 'не/not/no | non constant | нетривиальный/nontrivial/nonconstant | положительной/positive степени/degree | кроме/отличн*/больш*/other/besides/greater/bigger [than] (единицы/one | {:unit})',
    },
  ],
};
