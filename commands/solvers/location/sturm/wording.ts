import type { Ask, Wording } from '../../../../src/wording/ask.js';
import { REAL, ROOT, WHOSE } from '../../../../src/wording/terms.js';

const STURM = 'штурм*/sturm*';
const HOW_MANY = `сколько/скока/количество/count/counting | много ~ли | how many | =число/number [of] [различный/distinct] [${REAL}] [различный/distinct] [положительный/отрицательный/positive/negative] ${ROOT}/решение/solution`;
const ISOLATE = `отдели*/отделен*/локализ*/изолир*/изоляци*/isolate/isolating/isolation/separate/locate/localize/localise`;
const RANGE = 'отрезок/интервал/промежуток/сегмент/interval/segment/range';
const ROOTS = `${ROOT}/решение/solution`;

const ASKS = `${STURM} | ${HOW_MANY} | ${ISOLATE} | есть/имеет ~ли | does/any | ровно/exactly один/one`;

const f = 'polynomial|equation';

export const wording: Wording = {
  roles: { f },
  may: `${WHOSE} | по одному | exactly/ровно one/один | один/one ${ROOT} | each | длины/length {:unit} | между/between целыми/соседними/consecutive [целыми/=integers] | перемен* знак* | sign changes | концы/концах/endpoints | включительно/inclusive | прямой/оси/line/axis | ${STURM} | ${HOW_MANY} | ${ISOLATE} | ${ROOTS} | ${REAL} | различный/разный/distinct/different | ряд/систем*/последовательность/цепочка/sequence/chain/system | ${RANGE} | заключ*/находится/располож*/попада*/содерж*/inside/внутри | closed/open/disjoint/непересекающ* | dont need values | не/dont/without решая/решать/solve/solving`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    {
      needs: ['сколько раз | how many times', 'пересека*/cross/hit/meet/cut/intersect', '=ось/axis'],
      may: 'график/graph | horizontal/абсцисс',
    },
    { needs: [ASKS, `${STURM} | ${ROOTS}`, '{range}'], roles: { f, range: 'pair' }, args: '{f}; {range}' },
    {
      needs: [ASKS, `${STURM} | ${ROOTS}`, 'между/between/от/from {a} и/and/до/to {b}'],
      roles: { f, a: 'number|infinity', b: 'number|infinity' },
    },
    ...[
      ['положительный/positive', '(0; inf)'],
      ['отрицательный/negative', '(-inf; 0)'],
    ].map(
      ([sign, range]): Ask => ({
        needs: [`${STURM} | ${HOW_MANY}`, `${sign} [${REAL}] ${ROOTS}`],
        args: `{f}; ${range}`,
      }),
    ),
    { needs: [HOW_MANY, `${REAL} | ${STURM}`] },
    { needs: [STURM] },
    {
      needs: [RANGE, 'по одному | exactly/ровно one/один | each/каждого', ROOTS],
      may: 'не/no/not [содержащ*] других/other',
    },
    {
      needs: [
        `один/one [${REAL}] ${ROOT} или/or три/three | (ровно/exactly/только/only/единственн*) [один/one/два/two/три/three] ${REAL} ${ROOT} | имеет/has один/one/два/two/три/three/четыре/four [различн*/distinct] ${REAL} ${ROOT}`,
      ],
      unless: `только/only ${REAL}`,
    },
    { needs: [ISOLATE, ROOTS], unless: 'кратный/=multiple/repeated' },
  ],
};
