import * as E from '../../../../src/algebra/expressions/expression.js';
import { divideIntegers, mod } from '../../../../src/algebra/integers/integers.js';
import { repeatedSquares } from '../../../../src/algebra/modular/powers.js';
import type { ResiduePower, Stage } from '../../../../src/algebra/modular/trace.js';
import { totient } from '../../../../src/algebra/primes/factoring.js';
import { factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step, table } from '../../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { primePowersTex } from '../../steps/prime-powers.js';
import { inverseSteps } from '../inverse-step.js';
import { briefNumber, congruent } from '../writing.js';

type StageOf<Kind> = Extract<Stage, { kind: Kind }>;

const MAX_SQUARED_EXPONENT = 2n ** 16n;
const MAX_TABLE_MODULUS = 10n ** 12n;

const powerTex = ({ base, exponent }: ResiduePower): Tex => tex`${base}^{${exponent}}`;

/** a = mq + r. */
export function divisionTex(value: bigint, modulus: bigint): Tex {
  const { quotient, remainder } = divideIntegers(value, modulus);
  return tex`${value} = ${modulus} \cdot ${factor(quotient)} + ${remainder}`;
}

/** A row of values of k over a row of residues, of which the last is the one sought. */
export function residueTable(heading: Tex, columns: readonly (readonly [k: bigint, residue: bigint])[]): Block {
  const residues = columns.map(
    ([, residue], k): Cell => ({ tex: briefNumber(residue), tone: k === columns.length - 1 ? 'accent' : 'normal' }),
  );
  return table(
    [
      ['k', ...columns.map(([k]) => `${k}`)],
      [heading, ...residues],
    ],
    { headerRows: 1, headerColumns: 1 },
  );
}

function factorialStep({ expr, modulus, hasModulus, running, residue }: StageOf<'factorial'>, t: Translator): Step {
  const result = briefNumber(congruent([expr, residue], modulus));
  if (hasModulus) return step(t('mod-factorial-zero'), result);
  const columns = running?.map((value, k) => [BigInt(k + 2), value] as const);
  return step(t('mod-factorial'), ...(columns?.length ? [residueTable('k!', columns)] : []), result);
}

function cycleStep({ base, modulus, powers, period }: StageOf<'cycle'>, t: Translator): Step {
  const values = {
    base: briefNumber(base),
    m: briefNumber(modulus),
    start: `${period.start}`,
    length: `${period.length}`,
  };
  if (base === modulus - 1n) return step(t('mod-minus-one'), briefNumber(congruent([base, -1], modulus)));
  const columns = powers.map((power, k) => [BigInt(k + 1), power] as const);
  const sentence = period.start === 0n ? 'mod-cycle' : period.length === 1n ? 'mod-cycle-constant' : 'mod-cycle-late';
  return step(t(sentence, values), residueTable(`${values.base}^k`, columns));
}

function eulerStep({ base, modulus, factors, period }: StageOf<'euler'>, t: Translator): Step {
  const values = { base: briefNumber(base), m: briefNumber(modulus), length: briefNumber(period.length) };
  const theorem = briefNumber(congruent([tex`${base}^{${period.length}}`, 1], modulus));
  if (period.length === modulus - 1n) return step(t('mod-fermat', values), theorem);
  const parts = factors.map((power) => totient([power])).join(' \\cdot ');
  const phi = [tex`\varphi(${modulus})`, `\\varphi(${primePowersTex(factors)})`, parts, `${period.length}`];
  const computed = briefNumber([...new Set(phi)].join(' = '));
  return period.start === 0n
    ? step(t('mod-euler', values), computed, theorem)
    : step(t('mod-euler-late', values), computed);
}

function squaringSteps({ base, exponent, modulus, residue }: StageOf<'squaring'>, t: Translator): Step[] {
  const power = tex`${base}^{${exponent}}`;
  if (exponent >= MAX_SQUARED_EXPONENT || modulus > MAX_TABLE_MODULUS)
    return [step(t('mod-squaring-long'), briefNumber(congruent([power, residue], modulus)))];
  if (exponent <= 3n)
    return [step(t('mod-small-power'), congruent([tex`${power} = ${base ** exponent}`, residue], modulus))];
  const squares = repeatedSquares(base, exponent, modulus).map((entry, k) => ({ ...entry, k: 2 ** k }));
  const rows: Cell[][] = [
    ['k', ...squares.map(({ k }) => `${k}`)],
    [
      `${base}^k`,
      ...squares.map(({ square, isUsed }): Cell => ({ tex: `${square}`, tone: isUsed ? 'accent' : 'normal' })),
    ],
  ];
  const used = squares.filter(({ isUsed }) => isUsed).reverse();
  const squaring = step(t('mod-squaring', { m: `${modulus}` }), table(rows, { headerRows: 1, headerColumns: 1 }));
  const product = congruent([power, used.map(({ square }) => square).join(' \\cdot '), residue], modulus);
  if (used.length === 1) return [step(squaring.text, ...squaring.blocks, product)];
  return [squaring, step(t('mod-binary', { sum: `${exponent} = ${used.map(({ k }) => k).join(' + ')}` }), product)];
}

function cancelStep({ expr, modulus, divisor, above, common }: StageOf<'cancel'>, t: Translator): Step {
  const cancelled = E.quotient(E.integer(above / common), E.integer(divisor / common));
  const links = [expr, tex`\frac{${above}}{${divisor}}`, cancelled];
  return step(t('mod-cancel'), briefNumber(congruent(links, modulus)));
}

export function stageSteps(stage: Stage, t: Translator): Step[] {
  const { modulus } = stage;
  const line = (...links: Parameters<typeof congruent>[0]): Tex => briefNumber(congruent(links, modulus));
  switch (stage.kind) {
    case 'remainder': {
      const { expr, value } = stage;
      const isNumber = toTex(expr) === toTex(value);
      const division = (isNumber ? '' : tex`${expr} = `) + divisionTex(value, modulus);
      return [
        step(
          t(isNumber ? 'mod-remainder' : 'mod-compute', { n: briefNumber(value), m: briefNumber(modulus) }),
          briefNumber(division),
        ),
      ];
    }
    case 'arithmetic':
      return [step(t('mod-arithmetic'), line(stage.expr, stage.replaced, stage.value, mod(stage.value, modulus)))];
    case 'exponent':
      return [step(t('mod-exponent', { expr: briefNumber(stage.expr), m: briefNumber(modulus) }))];
    case 'inverse':
      return inverseSteps(stage.of, stage.inverse, modulus, t);
    case 'fraction': {
      const [above, inverse] = stage.factors;
      return [step(t('mod-fraction'), line(stage.expr, tex`${above} \cdot ${inverse}`, (above * inverse) % modulus))];
    }
    case 'cancel':
      return [cancelStep(stage, t)];
    case 'factorial':
      return [factorialStep(stage, t)];
    case 'plain-power':
      return [step(t('mod-plain-power'), line(powerTex(stage), stage.residue))];
    case 'cycle':
      return [cycleStep(stage, t)];
    case 'euler':
      return [eulerStep(stage, t)];
    case 'lower': {
      const { base, exponent, lowered, period, residue } = stage;
      const links = [powerTex(stage), tex`${base}^{${lowered}}`, ...(residue === undefined ? [] : [residue])];
      const values = { start: briefNumber(period.start), length: briefNumber(period.length) };
      const turns =
        exponent.kind === 'number' && period.length > 1n ? (exponent.value.n - lowered) / period.length : 0n;
      const split = turns > 0n ? [briefNumber(tex`${exponent} = ${period.length} \cdot ${turns} + ${lowered}`)] : [];
      return [step(t(lowered >= period.length ? 'mod-lower-late' : 'mod-lower', values), ...split, line(...links))];
    }
    case 'squaring':
      return squaringSteps(stage, t);
  }
}
