import { LIMITS } from '../../../limits.js';
import { contentIn } from '../../multinomials/multinomial-gcd.js';
import { isAmong, openFactorsOf, type Situation, vanishes, whereZero } from './assumptions.js';
import { degreeOf, type Form, factorsOf, leadingOf, type Power, polesOf, powersOf, tooHard } from './forms.js';
import { discriminantOf, discriminantValue, linesOf } from './quadratics.js';
import { resultantOf, withoutVanishing, withSharedRoots } from './relation.js';
import { hasRadical, isNumeric, unsolvable } from './roots.js';
import { type Region, regionsOf } from './signs.js';

/** What goes wrong where a form in the parameters is zero. */
export interface Hazard {
  /** A divisor is zero throughout, the degree drops, a root is double, is a divisor's too, or is another factor's too. */
  readonly kind: 'undefined' | 'leading' | 'double' | 'extraneous' | 'coincidence';
  readonly form: Form;
  /** The factors, and the divisor, that it is about. */
  readonly about: readonly Form[];
}

export interface Fork extends Hazard {
  /** The factors of the form that are worth naming: those that earlier assumptions have left open. */
  readonly open: readonly Form[];
  readonly branches: readonly Analysis[];
}

export interface Factored {
  readonly kind: 'factored';
  readonly situation: Situation;
  /** The factors that hold the unknown, before any quadratic is solved. */
  readonly written: readonly Power[];
  /** With each quadratic split into lines where it can be. Their roots differ outside the forks. */
  readonly factors: readonly Power[];
  /** Factors whose roots are all extraneous. */
  readonly dropped: readonly Form[];
  readonly forks: readonly Fork[];
  /** They make up all that the forks leave. */
  readonly regions: readonly Region[];
}

/** How an equation is solved: the general case, with a branch for each special one. */
export type Analysis =
  | Factored
  | { readonly kind: 'undefined'; readonly situation: Situation }
  /** It holds wherever it is defined. */
  | {
      readonly kind: 'identity';
      readonly situation: Situation;
      readonly forks: readonly Fork[];
      readonly regions: readonly Region[];
    };

function collected(powers: readonly Power[]): Power[] {
  const merged: Power[] = [];
  for (const { factor, multiplicity } of powers) {
    const at = merged.findIndex((other) => other.factor.equals(factor));
    if (at < 0) merged.push({ factor, multiplicity });
    else merged[at] = { factor, multiplicity: multiplicity + merged[at].multiplicity };
  }
  return merged;
}

const splitEach = (powers: readonly Power[], split: (form: Form) => readonly Power[]): Power[] =>
  collected(
    powers.flatMap(({ factor, multiplicity }) =>
      split(factor).map((part) => ({ ...part, multiplicity: part.multiplicity * multiplicity })),
    ),
  );

const holdsUnknown = ({ factor }: Power): boolean => degreeOf(factor) > 0;

function undefinedHazards({ divisors }: Situation): Hazard[] {
  return divisors.map((divisor) => ({
    kind: 'undefined',
    form: contentIn(divisor, divisor.letters[0]),
    about: [divisor],
  }));
}

function rootHazards(factors: readonly Form[], divisors: readonly Form[], isReal: boolean): Hazard[] {
  // Over R a quadratic with a negative number under the radical has no root to share.
  const rooted = factors.filter((f) => !isReal || degreeOf(f) !== 2 || !discriminantOf(f).inner.isConstant);
  const shared = (kind: Hazard['kind'], f: Form, g: Form): Hazard => ({ kind, form: resultantOf(f, g), about: [f, g] });
  return [
    ...factors.filter(hasRadical).map((f): Hazard => ({ kind: 'double', form: discriminantValue(f), about: [f] })),
    ...rooted.flatMap((f) => divisors.map((divisor) => shared('extraneous', f, divisor))),
    ...rooted.flatMap((f, k) => rooted.slice(k + 1).map((g) => shared('coincidence', f, g))),
  ];
}

class Analyst {
  private cases = 0;

  analyse(given: Situation): Analysis {
    if (++this.cases > LIMITS.parametricCases) throw tooHard();
    const reduced = (form: Form): Form => (given.relation ? withoutVanishing(form, given) : form);
    const situation = { ...given, equation: reduced(given.equation), divisors: given.divisors.map(reduced) };
    if (situation.divisors.some((divisor) => divisor.isZero)) return { kind: 'undefined', situation };
    const pieces = given.pieces.map((piece) => ({ ...piece, factor: reduced(piece.factor) }));
    if (!pieces.some(({ factor }) => factor.isZero))
      return this.factored({ ...situation, pieces: splitEach(pieces, powersOf) });
    const { forks, general } = this.forked(situation, undefinedHazards(situation));
    return { kind: 'identity', situation, forks, regions: regionsOf([], general) };
  }

  private factored(situation: Situation): Factored {
    const { pieces, isReal, relation } = situation;
    const divisors = polesOf(situation.divisors);
    const own = pieces.filter(holdsUnknown);
    const written = relation
      ? splitEach(withSharedRoots(own, divisors, situation), powersOf).filter(holdsUnknown)
      : own;
    const high = written.find(({ factor }) => degreeOf(factor) > 2 && !hasRadical(factor) && !isNumeric(factor));
    if (high) throw relation ? tooHard() : unsolvable(high.factor);
    const all = splitEach(written, (form) =>
      ((degreeOf(form) === 2 && linesOf(form, isReal)) || [form]).map((factor) => ({ factor, multiplicity: 1 })),
    );
    const isExtraneous = (form: Form): boolean =>
      divisors.some(
        (divisor) =>
          divisor.tryDivide(form) !== undefined ||
          (relation !== undefined && degreeOf(form) === 1 && vanishes(resultantOf(form, divisor), situation)),
      );
    const dropped = all.map(({ factor }) => factor).filter(isExtraneous);
    const factors = all.filter(({ factor }) => !dropped.includes(factor));
    const forms = factors.map(({ factor }) => factor);
    const { forks, general } = this.forked(situation, [
      ...undefinedHazards(situation),
      ...pieces.map(({ factor }): Hazard => ({ kind: 'leading', form: leadingOf(factor), about: [factor] })),
      ...rootHazards(forms, divisors, isReal),
    ]);
    const radicands = forms.filter(hasRadical).map((form) => discriminantOf(form).inner);
    return { kind: 'factored', situation, written, factors, dropped, forks, regions: regionsOf(radicands, general) };
  }

  /** Each hazard is looked into where none before it occurs. `general` is where none does. */
  private forked(situation: Situation, hazards: readonly Hazard[]): { forks: Fork[]; general: Situation } {
    let general = situation;
    const extraneous: Form[] = [];
    const forks = hazards.flatMap((hazard): Fork[] => {
      if (vanishes(hazard.form, situation)) throw tooHard();
      const open = openFactorsOf(hazard.form, general);
      const branches = open.flatMap((form) => {
        const special = whereZero(general, form);
        general = { ...general, nonZero: [...general.nonZero, form] };
        return special.map((one) => this.analyse(one));
      });
      if (hazard.kind !== 'extraneous') return branches.length > 0 ? [{ ...hazard, open, branches }] : [];
      // Each root is held against the divisors, even if that leads to a case that another has led to.
      const again = factorsOf(hazard.form).filter((form) => isAmong(form, extraneous));
      if (branches.length > 0) extraneous.push(...open);
      return branches.length + again.length > 0 ? [{ ...hazard, open: [...again, ...open], branches }] : [];
    });
    return { forks, general };
  }
}

/**
 * Solves an equation with parameters whose factors are linear, quadratic, binomial or numeric. The general formulas fail
 * only where a leading coefficient, a discriminant or a resultant is zero, and each such case is solved anew.
 */
export const analyse = (equation: Pick<Situation, 'isReal' | 'equation' | 'pieces' | 'divisors'>): Analysis =>
  new Analyst().analyse({ ...equation, values: new Map(), nonZero: [] });
