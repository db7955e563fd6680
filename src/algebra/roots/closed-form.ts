import { verify } from '../../refusal.js';
import { denestedRoot } from '../algebraic/as-surd.js';
import * as E from '../expressions/expression.js';
import { Q } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { type SurdField, sqrtWithin } from '../fields/surd-field.js';
import { expressSurd } from '../fields/surd-form.js';
import { refine } from '../numeric/ball.js';
import type { ComplexBall } from '../numeric/complex-ball.js';
import { enclose } from '../numeric/enclose.js';

/** A letter that stands for a long value. The value may use earlier letters. */
export interface Definition {
  readonly name: string;
  readonly value: E.Expr;
}

interface Term {
  readonly weight: S.Surd;
  readonly atom: E.Expr;
}

/** An exact number: a surd, plus surd multiples of what square roots cannot express, such as ∛2 or cos(π/9). */
export class ClosedForm {
  constructor(
    private readonly constant: S.Surd,
    private readonly terms: readonly Term[] = [],
    /** Of the letters in `express`, each after those that it uses. */
    readonly definitions: readonly Definition[] = [],
  ) {}

  static atom(atom: E.Expr, definitions: readonly Definition[] = []): ClosedForm {
    if (atom.kind === 'number') return new ClosedForm(atom.value);
    if (atom.kind === 'negation') return ClosedForm.atom(atom.operand, definitions).neg();
    return new ClosedForm(Q.zero, [{ weight: Q.one, atom }], definitions);
  }

  get surd(): S.Surd | undefined {
    return this.terms.length === 0 ? this.constant : undefined;
  }

  add(other: ClosedForm | S.Surd): ClosedForm {
    if (!(other instanceof ClosedForm)) return this.add(new ClosedForm(other));
    const weights = new Map<E.Expr, S.Surd>();
    for (const { weight, atom } of [...this.terms, ...other.terms])
      weights.set(atom, S.add(weights.get(atom) ?? Q.zero, weight));
    return new ClosedForm(
      S.add(this.constant, other.constant),
      [...weights].flatMap(([atom, weight]) => (S.isZero(weight) ? [] : [{ weight, atom }])),
      [...new Set([...this.definitions, ...other.definitions])],
    );
  }

  scale(factor: S.Surd): ClosedForm {
    if (S.isZero(factor)) return new ClosedForm(factor);
    const terms = this.terms.map(({ weight, atom }) => ({ weight: S.mul(weight, factor), atom }));
    return new ClosedForm(S.mul(this.constant, factor), terms, this.definitions);
  }

  neg(): ClosedForm {
    return this.scale(Q.one.neg());
  }

  /** The number that `build` writes around this one, taken as a whole. */
  within(build: (value: E.Expr) => E.Expr): ClosedForm {
    return ClosedForm.atom(build(this.express()), this.definitions);
  }

  /** The same number, written from now on as a letter. */
  named(name: string): ClosedForm {
    return ClosedForm.atom(E.letter(name), [...this.definitions, { name, value: this.express() }]);
  }

  /** −1, 0 or 1 if the number is real on its face. Unless it is a surd, it must not be zero. */
  sign(): number | undefined {
    const { surd } = this;
    if (surd) return S.isReal(surd) ? S.sign(surd) : undefined;
    return refine((bits) => {
      const { re, im } = this.enclose(bits);
      return { sign: im.isZero ? re.sign() : undefined };
    }).sign;
  }

  /**
   * The principal square root, with i in front for a negative number. That of a complex number with radicals stays
   * under its sign, as its parts would be far longer, unless it can be extracted with the radicals of `context`.
   */
  sqrt(field: SurdField, context: readonly S.Surd[] = []): ClosedForm {
    const { surd } = this;
    if (!surd) return this.sign() === -1 ? this.neg().within(E.root).scale(S.I) : this.within(E.root);
    const isPlain = S.isReal(surd) || S.radicalsOf([surd]).length === 1;
    const isExtracted = isPlain || sqrtWithin(surd, S.radicalsOf([surd, ...context])) || denestedRoot(this.express());
    return isExtracted ? new ClosedForm(field.sqrt(surd)) : this.within(E.root);
  }

  enclose(bits: number): ComplexBall {
    return enclose(this.inFull(), bits);
  }

  /** With the letters of `definitions`. */
  express(): E.Expr {
    if (this.terms.length === 0) return expressSurd(this.constant);
    const weighted = (part: (x: S.Surd) => S.Surd, unit: E.Expr): E.Expr[] => {
      const terms = this.terms.map(({ weight, atom }) => ({ weight: part(weight), atom }));
      return [
        E.product(expressSurd(part(this.constant)), unit),
        gather(
          terms.filter(({ weight }) => !S.isZero(weight)),
          unit,
        ),
      ];
    };
    return E.sum(...weighted(S.realPart, E.ONE), ...weighted(S.imaginaryPart, E.I));
  }

  /** With no letters. */
  inFull(): E.Expr {
    const values = new Map<string, E.Expr>();
    const expand = (expr: E.Expr): E.Expr => {
      if (expr.kind === 'letter') return values.get(expr.name) ?? expr;
      return expr.kind === 'negation' ? E.negate(expand(expr.operand)) : E.mapChildren(expr, expand);
    };
    for (const { name, value } of this.definitions) values.set(name, expand(value));
    return values.size === 0 ? this.express() : expand(this.express());
  }
}

/** The sum of the terms times `unit`, with a weight that they share up to sign taken out: (√3/2)·i·(u − v). */
function gather(terms: readonly Term[], unit: E.Expr): E.Expr {
  const signed = ({ weight, atom }: Term, common: S.Surd, factor: E.Expr): E.Expr => {
    const size = expressSurd(S.div(weight, common));
    if (atom.kind !== 'quotient' || !E.isOne(atom.numerator)) return E.product(size, factor, atom);
    return E.product(E.quotient(size, atom.denominator), factor);
  };
  const common = terms[0]?.weight;
  const isShared =
    terms.length > 1 && terms.every(({ weight }) => S.equals(weight, common) || S.equals(S.neg(weight), common));
  if (!isShared || (E.isOne(unit) && S.equals(S.mul(common, common), Q.one)))
    return E.sum(...terms.map((term) => signed(term, Q.one, unit)));
  return E.product(expressSurd(common), unit, E.sum(...terms.map((term) => signed(term, common, E.ONE))));
}

/** The one candidate that equals a number, where exactly one is known to. */
export function identify<T>(candidates: readonly T[], mayEqual: (candidate: T, bits: number) => boolean): T {
  return refine((bits) => {
    const left = candidates.filter((candidate) => mayEqual(candidate, bits));
    verify(left.length > 0, 'a closed form has the value that it stands for');
    return left.length === 1 ? left[0] : undefined;
  });
}
