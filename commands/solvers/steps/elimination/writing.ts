import * as E from '../../../../src/algebra/expressions/expression.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { constantTerm } from '../../../../src/algebra/systems/linear-forms.js';
import type { Found } from '../../../../src/algebra/systems/moves.js';
import type { Form, Restriction } from '../../../../src/algebra/systems/system.js';
import { brief, type Tex, tex, toTex, words } from '../../../../src/notation/tex.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed, system } from '../equations.js';

/** form = 0, with the constant on the right if the form is linear. */
export function equation(form: Form, sign = '='): Tex {
  const constant = constantTerm(form);
  if (totalDegree(form) !== 1) return `${brief(form)} ${sign} 0`;
  return tex`${form.sub(constant)} ${sign} ${constant.neg()}`;
}

/** As they arose, so that the reader can follow a substitution; only 0 = 0 and repeats are left out. */
export function equations(forms: readonly Form[]): Block[] {
  const lines = [...new Set(forms.filter((form) => !form.isZero).map((form) => equation(form)))];
  return lines.length === 0 ? [] : system(lines);
}

export const valueOfLetter = ([letter, value]: Found): Tex => tex`${E.letter(letter)} = ${value}`;

export const valuesOfLetters = (found: readonly Found[]): Tex => listed(found.map(valueOfLetter));

export const letterTex = (name: string): Tex => toTex(E.letter(name));

export const letterList = (letters: readonly string[]): Tex => letters.map(letterTex).join(', ');

export const notAllZero = (forms: Restriction, t: Translator): Tex =>
  forms.map((form) => equation(form, '\\ne')).join(words(` ${t('params-or')} `));
