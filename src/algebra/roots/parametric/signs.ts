import * as E from '../../expressions/expression.js';
import { rational } from '../../fields/rationals.js';
import * as S from '../../fields/surd.js';
import { expressSurd } from '../../fields/surd-form.js';
import { lettersIn, toPolynomial } from '../../multinomials/multinomial-values.js';
import { type Condition, isAmong, numericZeros, type Situation, stated } from './assumptions.js';
import { evidentSign, expressForm, type Form, factorsOf, tooHard } from './forms.js';

/** A part of the real values of the parameters on which each radicand keeps its sign. */
export interface Region {
  /** The inequalities that bound it. */
  readonly bounds: readonly Condition[];
  /** What must not be zero in it besides. */
  readonly holes: readonly Condition[];
  readonly negative: readonly Form[];
}

/** Each radicand whose sign is left open doubles the cases. */
const MAX_OPEN_SIGNS = 3;

const holesOf = (forms: readonly Form[], isReal: boolean): Condition[] =>
  forms.flatMap((form) => stated(form, '≠', isReal));

/** The intervals between the zeros of radicands in one letter, where those are surds. */
function intervalsOf(radicands: readonly Form[], { nonZero, relation }: Situation): Region[] | undefined {
  const [letter, other] = lettersIn(...radicands);
  const zeros = other || relation ? [undefined] : radicands.flatMap(factorsOf).map((f) => numericZeros(f, true));
  if (!zeros.every((some) => some !== undefined)) return undefined;
  const points = zeros
    .flat()
    .sort(S.compare)
    .filter((point, k, all) => k === 0 || !S.equals(point, all[k - 1]));
  const name = E.letter(letter);
  return [...points, undefined].map((to, k): Region => {
    const from: S.Surd | undefined = points[k - 1];
    const low = from ?? S.sub(to ?? rational(1), rational(2));
    const inside = S.div(S.add(low, to ?? S.add(low, rational(2))), rational(2));
    const holds = (x: S.Surd): boolean => (!from || S.compare(from, x) < 0) && (!to || S.compare(x, to) < 0);
    const holes = nonZero.flatMap((form) => {
      const own = lettersIn(form).join() === letter ? numericZeros(form, true) : undefined;
      const hole = (x: S.Surd): Condition => ({ left: name, relation: '≠', right: expressSurd(x) });
      return own ? own.filter(holds).map(hole) : stated(form, '≠', true);
    });
    return {
      bounds: [
        ...(from ? [{ left: name, relation: '>', right: expressSurd(from) } as const] : []),
        ...(to ? [{ left: name, relation: '<', right: expressSurd(to) } as const] : []),
      ],
      holes,
      negative: radicands.filter((form) => S.sign(toPolynomial(form, letter).evaluate(inside)) < 0),
    };
  });
}

/** Every choice of signs, as it stands: b² − 4ac > 0. */
function patternsOf(radicands: readonly Form[], { nonZero }: Situation): Region[] {
  if (radicands.length > MAX_OPEN_SIGNS) throw tooHard();
  const own = radicands.flatMap(factorsOf);
  const others = nonZero.filter((form) => !isAmong(form, own));
  return Array.from({ length: 2 ** radicands.length }, (_, choice) => {
    const negative = radicands.filter((_, k) => (choice >> k) & 1);
    const bound = (form: Form): Condition => {
      const isTurned = E.termsOf(form.express()).every(({ kind }) => kind === 'negation');
      const relation = negative.includes(form) === isTurned ? '>' : '<';
      return { left: expressForm(isTurned ? form.neg() : form), relation, right: E.ZERO };
    };
    return { bounds: radicands.map(bound), holes: holesOf(others, true), negative };
  });
}

/** Parts the situation, in which no radicand is zero, by their signs. Over C it stays whole. */
export function regionsOf(radicands: readonly Form[], situation: Situation): Region[] {
  const { isReal, nonZero } = situation;
  const signed = isReal ? radicands.filter((form, k) => !isAmong(form, radicands.slice(0, k))) : [];
  const open = signed.filter((form) => evidentSign(form) === undefined);
  const regions =
    open.length === 0
      ? [{ bounds: [], holes: holesOf(nonZero, isReal), negative: [] }]
      : (intervalsOf(open, situation) ?? patternsOf(open, situation));
  const always = signed.filter((form) => evidentSign(form) === -1);
  return regions.map((region) => ({ ...region, negative: [...region.negative, ...always] }));
}
