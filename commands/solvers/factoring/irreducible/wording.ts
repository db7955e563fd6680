import type { Wording } from '../../../../src/wording/ask.js';
import { FACTORS, PRODUCT } from '../../../../src/wording/terms.js';

const IRREDUCIBLE =
  '=irred/irreducib*/reducab*/irreducab*/неприводим*/приводим*/reducib*/неразложим*/разложим*/factorable/factorisable/factorizable/эйзенштейн*/eisenstein*';
const SPLITS =
  'разложить/раскладывается/разлагается/разложится/распадается/factor/factored/factorised/factorized/split';

export const wording: Wording = {
  roles: { f: 'polynomial' },
  may: `останется/остается/remain | сдвиг*/shift/замен*/substitution | редукци*/reduction | неприводимость | непостоянн* | подходящ*/suitable | простое/prime [{:name}] | ${IRREDUCIBLE} | не/not | ${SPLITS} | ${FACTORS}/${PRODUCT} | меньший/smaller/lower/положительный/positive степень/degree | nonconstant/nontrivial/нетривиальный | further/дальше | into | двух/two`,
  takesEach: true,
  onlyDescribes: true,
  heedsCoefficients: true,
  asks: [
    { needs: [IRREDUCIBLE], unless: `на/into/${PRODUCT} неприводим*/irreducib* | неприводим*/irreducib* ${FACTORS}` },
    {
      needs: [
        `нельзя/cannot/невозможно [{f}] ${SPLITS}/представить/written | не/not ~${SPLITS} | no nontrivial/proper factoris*/factoriz*/factors`,
      ],
      bonus: 1,
    },
    { needs: ['can/можно', 'written/expressed/представить', PRODUCT], bonus: 1 },
    { needs: ['{f} ~prime | простой ~ли {f}'] },
  ],
};
