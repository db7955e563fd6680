import { optional, type Wording } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';
import { FACTORS, MONIC, PRODUCT } from '../../../../src/wording/terms.js';
import { RANGE } from './family-problem.js';

const IRREDUCIBLE =
  '=irred/irreducib*/reducab*/irreducab*/неприводим*/приводим*/reducib*/неразложим*/разложим*/=factorable/=factorisable/=factorizable/эйзенштейн*/eisenstein*';
const SPLITS =
  'разложить/раскладывается/разлагается/разложится/распадается/factor/factored/factorised/factorized/split';

const LETTER_IN_EXPONENT = /\^\s*(?:[({][^)}]*)?[a-z]|ⁿ/;
/** Of xⁿ + 1 these ask something else than whether it is irreducible for every n. */
const OTHER_QUANTIFIER =
  /\b(?:even|some|exists?|there|ever|never)\b|prime (?!p\b)|четн|чётн|некотор|существ|найд[её]тся|нибудь|хотя|прост\p{L}+ (?!p\b)|^(?=.*(?:(?<!не)приводим|(?<!ir)reducible|(?<!не)разложим))(?=.*(?:every|all|any|люб|все|всяк|кажд))/iu;

function polynomial({ tags, value }: Piece, all: readonly Piece[]): string | undefined {
  if (!tags.has('polynomial')) return undefined;
  const asksOther = LETTER_IN_EXPONENT.test(value) && OTHER_QUANTIFIER.test(all.map(({ text }) => text).join(' '));
  return asksOther ? undefined : value;
}

const WHOLE_RANGE = new RegExp(`^${RANGE}$`);

/** n ≥ 2, or the ℕ of n ∈ ℕ. */
function range(piece: Piece, all: readonly Piece[]): string | undefined {
  const letter = piece.text === 'ℕ' ? all[all.indexOf(piece) - 2]?.text : undefined;
  return [piece.text, `${letter} >= 1`].find((text) => WHOLE_RANGE.test(text));
}

const ABOUT_GIVEN = `останется/остается/remain | сдвиг*/shift/замен*/substitution | редукци*/reduction | неприводимость | непостоянн* | подходящ*/suitable | простое/prime [{:name}] | ${IRREDUCIBLE} | не/not | ${SPLITS} | ${FACTORS}/${PRODUCT} | меньший/smaller/lower/положительный/positive степень/degree | nonconstant/nontrivial/нетривиальный | further/дальше | into | двух/two | натуральн*/natural | positive integer [{:name}] | {:name} | {range}`;

const LISTED = 'неприводим*/irreducib*';
const AT_MOST =
  'не выше/больше/более/превосход*/превыша* | at most | up to | до | no/not more/greater/higher than | not exceeding';
const LIST = {
  roles: { n: 'whole|ordinal' },
  may: `${MONIC} | нормированн*/унитарн* | сколько/количество/many/count | решет*/sieve | перебор* | включительно`,
};

export const wording: Wording = {
  roles: { f: polynomial, range: optional(range) },
  takesEach: true,
  onlyDescribes: true,
  heedsCoefficients: true,
  asks: [
    {
      needs: [IRREDUCIBLE],
      may: ABOUT_GIVEN,
      unless: `на/into/${PRODUCT} неприводим*/irreducib* | неприводим*/irreducib* ${FACTORS} | =разложим ~многочлен | =разложим ~{:polynomial}`,
    },
    {
      needs: [
        `нельзя/cannot/невозможно [{f}] ${SPLITS}/представить/written | не/not ~${SPLITS} | no nontrivial/proper factoris*/factoriz*/factors`,
      ],
      may: ABOUT_GIVEN,
      bonus: 1,
    },
    { needs: ['can/можно', 'written/expressed/представить', PRODUCT], may: ABOUT_GIVEN, bonus: 1 },
    { needs: ['{f} ~prime | простой ~ли {f}'], may: ABOUT_GIVEN },
    { ...LIST, needs: [LISTED, 'степень/degree {n} | {n} ~степень/degree'], args: 'degree {n}' },
    { ...LIST, needs: [LISTED, '{n}'], roles: { n: 'degree' }, args: 'degree {n}' },
    ...['quadratics', 'cubics', 'quartics'].map((plural, k) => ({
      ...LIST,
      needs: [`${LISTED} =${plural}`],
      roles: {},
      args: `degree ${k + 2}`,
    })),
    {
      ...LIST,
      needs: [LISTED, `степень/degree (${AT_MOST}) {n} | (${AT_MOST}) (степень/degree {n} | {n} ~степень/degree)`],
      args: 'degree <= {n}',
    },
    { ...LIST, needs: [LISTED, 'степень/degree (меньше/ниже/below | less than) {n}'], args: 'degree < {n}' },
  ],
};
