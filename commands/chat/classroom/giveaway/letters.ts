import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { lettersIn } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { multipliedOut } from '../../../../src/algebra/multinomials/multiplying-out.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, Refusal } from '../../../../src/refusal.js';

export type Form = Multinomial<unknown>;

/** How many of its terms a polynomial is scaled by in turn. */
const MAX_UNITS = 12;

/** The polynomial, if it is one in two letters or more. */
export function inSeveralLetters(expr: E.Expr): Form | undefined {
  const found = E.lettersOf(expr).length > 1 && attempt(() => multipliedOut([expr]).values[0]);
  return found && !(found instanceof Refusal) && lettersIn(found).length > 1 ? found : undefined;
}

export const degreesOf = ({ terms }: Form): number[] => terms.map(({ exponents }) => exponents.reduce((a, b) => a + b));

/** What stays of a polynomial when it is scaled and its letters change places: the terms that each letter is in. */
export function shapeOf(f: Form): string {
  const degrees = degreesOf(f);
  const lowest = Math.min(...degrees);
  const shapeBy = (unit: Form['leading']): string => {
    const numbers = f.terms.map(({ coefficient }) => plain(f.field.express(f.field.div(coefficient, unit))));
    const columns = lettersIn(f).map((name) =>
      f.terms.map(({ exponents }, k) => `${numbers[k]}:${exponents[f.letters.indexOf(name)]}:${degrees[k]}`).sort(),
    );
    return columns.map(String).sort().join(' ');
  };
  const units = f.terms.filter((_, k) => degrees[k] === lowest).map(({ coefficient }) => coefficient);
  return units.slice(0, MAX_UNITS).map(shapeBy).sort()[0];
}

/** x² − 5xy + 6y² is x² − 5x + 6 with another face, and 6y² − 5y + 1 too. */
export function withoutOneLetter(f: Form): E.Expr[] {
  const letters = lettersIn(f);
  const isForm = letters.length === 2 && f.terms.length > 1 && new Set(degreesOf(f)).size === 1;
  return isForm ? letters.map((name) => E.substitute(f.express(), new Map([[name, E.ONE]]))) : [];
}
