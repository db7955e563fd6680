import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Component } from '../../../../src/algebra/systems/component.js';
import { type Listed, listComponent, writtenOut } from '../../../../src/algebra/systems/listing.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block, Json, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { listed } from '../equations.js';
import { equation, letterList, notAllZero } from './writing.js';

interface Sought {
  readonly unknowns: readonly string[];
  readonly over?: 'R' | 'Q';
  /** The unknown that is a polynomial in `variable`, if one is. */
  readonly sought?: string;
  readonly variable?: string;
}

/** A longer closed form would fill the page, so its equation and decimals stand for it there. */
const MAX_NODES = 90;

const isInexact = ({ values, decimal }: Listed): boolean => decimal !== undefined && values[0][1] === decimal;

const needsDecimals = (line: Listed): boolean =>
  isInexact(line) || (line.decimal !== undefined && E.nodesOf(line.values[0][1]).length > MAX_NODES);

/** The relation, if the line does not solve it. */
const unsolvedRelation = ({ relation }: Component, { values }: Listed): Component['relation'] =>
  values.some(([letter]) => letter === relation?.letter) ? undefined : relation;

function componentBlocks(
  component: Component,
  lines: readonly Listed[],
  { unknowns, sought, variable = 'x' }: Sought,
  t: Translator,
): Block[] {
  const { root, restrictions } = component;
  const isRounded = lines.some(needsDecimals);
  const written = lines.map((line) => {
    const relation = unsolvedRelation(component, line);
    const parts: Tex[] = line.values.map(([letter, value], k) =>
      k === 0 && isRounded && line.decimal
        ? tex`${E.letter(letter)} \approx ${line.decimal}`
        : tex`${letter === sought ? E.call(letter, E.letter(variable)) : E.letter(letter)} = ${value}`,
    );
    const values = listed([...parts, ...(relation ? [equation(relation.form)] : [])]);
    const free = unknowns.filter((name) => name !== component.relation?.letter && !component.values.has(name));
    if (free.length === 0) return formula(values);
    const any = t(restrictions.length > 0 ? 'params-free-but' : 'params-free', {
      letters: letterList(free),
      count: free.length,
      restrictions: listed(restrictions.map((forms) => notAllZero(forms, t))),
    });
    return text(values === '' ? any : `$${values}$, ${any}`);
  });
  const origin =
    root && isRounded && lines.length > 0 ? [text(t('params-rounded', { equation: `${brief(root)} = 0` }))] : [];
  return [...origin, ...written];
}

/** What a solution must satisfy besides its values: an equation with no formula for its letter, and what is forbidden. */
function provisos(component: Component, line: Listed): string[] {
  const relation = unsolvedRelation(component, line);
  return [
    ...(relation ? [`${plain(relation.form)} = 0`] : []),
    ...component.restrictions.map((forms) => forms.map((form) => `${plain(form)} != 0`).join(' or ')),
  ];
}

export function paramsAnswer(
  components: readonly Component[],
  problem: Sought,
  t: Translator,
): Pick<Working, 'answer' | 'data'> {
  const { unknowns, over, sought } = problem;
  const listings = components.map((component) => ({
    component,
    // The value of an unknown polynomial holds the variable, as that of a family holds a free letter.
    lines: listComponent(component, unknowns.length + (sought && component.root ? 1 : 0), over),
  }));
  const all = listings.flatMap(({ component, lines }) => lines.map((line) => ({ component, line })));
  const solutions = all.map(({ component, line }): Json => {
    const values = [...writtenOut(line)].map(([letter, value]) => [letter, plain(value)]);
    const relation = unsolvedRelation(component, line);
    return Object.fromEntries([...values, ...(relation ? [[relation.letter, null]] : [])].sort());
  });
  const conditions = all.map(({ component, line }) => provisos(component, line));
  return {
    answer:
      all.length === 0
        ? [text(t('params-no-solutions'))]
        : listings.flatMap(({ component, lines }) => componentBlocks(component, lines, problem, t)),
    data: {
      solutions,
      ...(conditions.flat().length > 0 && { conditions }),
      ...(all.some(({ line }) => isInexact(line)) && { approximate: true }),
    },
  };
}
