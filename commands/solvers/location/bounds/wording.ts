import type { Wording } from '../../../../src/wording/ask.js';
import { COMPLEX, REAL, ROOT, WHOSE } from '../../../../src/wording/terms.js';

const BOUNDS = `bound ~on/for | superior/inferior limits | bounds/bounded/границ*/оцени*/огранич*/estimate | оценк* ${ROOT}/сверху/снизу/для | в каких пределах | от скольки до скольки | в каком диапазоне | upper/lower limits | между какими/которыми | промежуток/интервал/отрезок/interval/range содержащий/containing/contains | (в каком | в котором) промежуток/интервал/отрезок`;

const POSITIVE = 'положительный/positive';
const NEGATIVE = 'отрицательный/negative';
const MODULI = `модуль/модулей/moduli/modulus/magnitude [of] [всех/all] [${COMPLEX}] ${ROOT} | absolute value [of] [all] [${COMPLEX}] ${ROOT} | ${ROOT} по модулю`;
const ANNULUS = `annulus/disc/disk/круг | кольцо/ring [в] [котором/which/содержащ*/containing] [лежат/все/all] [все/all] [${COMPLEX}] ${ROOT}`;

export const wording: Wording = {
  roles: { f: 'polynomial|equation' },
  may: `limits | superior | вне/outside/beyond | нет/no | скольки/сколько | могут | внутри/inside | свободн* член* | старш* | максимальн*/наибольш* [по модулю] коэффициент* | где/where | числов*/numbers | {:name+} | грубо/грубую/rough/roughly | above below | сверху снизу | ${WHOSE} | ${BOUNDS} | верхний/нижний/сверху/снизу/upper/lower | ${ROOT}/решение/solution | ${REAL} | промежуток/интервал/отрезок/interval/range | заключ*/находятся/располож*/between/между | how big/large/small | or small | не/dont/without решая/решать/solve/solving`,
  methods: {
    both: 'двумя/обоими/two/both способами/методами/ways/methods',
    cauchy: 'коши/cauchy*',
    lagrange: 'лагранж*/маклорен*/lagrange*/maclaurin*',
  },
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [BOUNDS] },
    { needs: [BOUNDS, POSITIVE, NEGATIVE], args: '{f}; positive, negative' },
    { needs: [BOUNDS, POSITIVE], args: '{f}; positive' },
    { needs: [BOUNDS, NEGATIVE], args: '{f}; negative' },
    {
      needs: [`${BOUNDS} | ${ANNULUS}`, `${MODULI} | ${ANNULUS}`, ROOT],
      may: 'плоскост*/plane | содерж*/contain*',
      over: 'C',
    },
    { needs: ['interval outside | промежуток/интервал/отрезок вне', `no/нет [${REAL}] ${ROOT}`] },
    { needs: [`how big/large/small | насколько большими | between/между {:name}`, ROOT], may: 'big/large/small' },
  ],
};
