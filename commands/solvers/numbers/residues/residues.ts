import { gcd, inverseMod, mod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import { factorInteger, totient } from '../../../../src/algebra/primes/factoring.js';
import { isPrime } from '../../../../src/algebra/primes/primes.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { Input } from '../../../../src/notation/input.js';
import { type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, listed } from '../../steps/equations.js';
import { modulusOf } from '../modulus.js';
import { RingMarker } from './marker.js';
import { wording } from './wording.js';

type Operation = readonly (readonly bigint[])[];

const MAX_DRAWN_MODULUS = 24n;
const MAX_WRITTEN_CLASSES = 16n;
const MAX_ZERO_PRODUCTS = 12;
const HEADINGS = { headerRows: 1, headerColumns: 1 };
/** The ring by its name: `Z_6`, `ℤ₆`, `Z/6Z`. */
const RING_NAME = /^(\s*)\$?(?:\\mathbb\s*\{?Z\}?|[Zℤ])\s*[_/]?[{(]?([\d₀-₉]+)[})]?[Zℤ]?\$?[\s.]*$/iu;

/** Each class with five of its numbers. */
function classesStep(m: bigint, t: Translator): Step {
  const line = (r: bigint): Tex => {
    const members = [-2n, -1n, 0n, 1n, 2n].map((k) => r + k * m);
    return tex`[${r}] = \{\ldots,\ ${commaList(members)},\ \ldots\}`;
  };
  const lines =
    m > MAX_WRITTEN_CLASSES ? [...[0n, 1n, 2n].map(line), '\\ldots', line(m - 1n)] : residuesModulo(m).map(line);
  return step(t('residues-classes', { m: `${m}` }), ...lines);
}

/** The neutral element stands out: it marks the opposites and the inverses. */
function operationTable(sign: string, results: Operation, neutral: bigint): Block {
  const cell = (value: bigint): Cell => ({ tex: `${value}`, tone: value === neutral ? 'accent' : 'normal' });
  return table(
    [[sign, ...results.map((_, b) => `${b}`)], ...results.map((row, a) => [`${a}`, ...row.map(cell)])],
    HEADINGS,
  );
}

function tableSteps(m: bigint, sum: Operation, product: Operation, t: Translator): Step[] {
  if (m > MAX_DRAWN_MODULUS) return [step(t('residues-large', { m: `${m}` }))];
  return [
    step(t('residues-sum', { m: `${m}` }), operationTable('+', sum, 0n)),
    step(t('residues-product'), operationTable('\\times', product, 1n % m)),
  ];
}

function inversesStep(m: bigint, inverses: readonly (bigint | undefined)[], t: Translator): Step {
  const rows = [
    ['a', ...residuesModulo(m).map(String)],
    ['-a', ...residuesModulo(m).map((a) => `${mod(-a, m)}`)],
    ['a^{-1}', ...inverses.map((inverse) => `${inverse ?? '-'}`)],
  ];
  return step(t('residues-inverses', { m: `${m}` }), table(rows, HEADINGS));
}

function fieldStep(m: bigint, zeroDivisors: readonly bigint[], t: Translator): Step {
  if (zeroDivisors.length === 0) return step(t(m === 1n ? 'residues-trivial' : 'residues-prime', { m: `${m}` }));
  const products = zeroDivisors.slice(0, MAX_ZERO_PRODUCTS).map((a) => tex`${a} \cdot ${m / gcd(a, m)} = 0`);
  const rest = zeroDivisors.length > MAX_ZERO_PRODUCTS ? ['\\ldots'] : [];
  return step(t('residues-composite', { m: `${m}` }), [...products, ...rest].join(', \\quad '));
}

export const residues: TaskSolver<bigint> = {
  name: 'residues',
  aliases: ['zm', 'zn', 'вычеты', 'кольцо'],
  subject: 'numbers',
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  wording,
  examples: ['/residues 6', '/residues 7', '/residues Z_12'],
  suits: { integers: 8 },
  ownHint: 'always',

  read(typed) {
    const { message, start } = typed;
    const unnamed = message
      .slice(start)
      .replace(RING_NAME, (_, space: string, m: string) => space + m.normalize('NFKC'));
    const input = new Input(message.slice(0, start) + unnamed, start);
    const count = input.options.modulus === undefined ? 1 : 0;
    const m = modulusOf(input, input.expressions({ min: count })[0]);
    if (m > LIMITS.residueTable) throw new Refusal('limit', 'residue-table', { limit: LIMITS.residueTable });
    return m;
  },

  solve(m, { t }) {
    const all = residuesModulo(m);
    const sum = all.map((a) => all.map((b) => (a + b) % m));
    const product = all.map((a) => all.map((b) => (a * b) % m));
    const inverses = product.map((row) => all[row.indexOf(1n % m)]);
    const units = all.filter((_, a) => inverses[a] !== undefined);
    const zeroDivisors = all.filter((_, a) => a > 0 && product[a].includes(0n, 1));
    const isField = m > 1n && zeroDivisors.length === 0;
    const phi = totient(factorInteger(m));
    verify(
      all.every((a, k) => inverseMod(a, m) === inverses[k]),
      'Euclid’s algorithm gives the same inverses',
    );
    verify(BigInt(units.length) === phi && isField === isPrime(m), 'there are φ(m) units');

    const ring = tex`\mathbb{Z}_{${m}}`;
    const elements = m > 6n ? ['0', '1', '\\ldots', m - 1n] : all;
    const pairs = units.map((a) => tex`${a}^{-1} = ${inverses[Number(a)]}`);
    return {
      problem: [formula(tex`${ring} = \{${commaList(elements)}\}`)],
      steps: [
        classesStep(m, t),
        ...tableSteps(m, sum, product, t),
        inversesStep(m, inverses, t),
        fieldStep(m, zeroDivisors, t),
      ],
      answer: [
        text(t('residues-units', { list: listed(pairs) })),
        text(
          zeroDivisors.length > 0
            ? t('residues-zero-divisors', { list: commaList(zeroDivisors) })
            : t('residues-no-zero-divisors'),
        ),
        text(t(isField ? 'residues-field' : 'residues-not-field', { ring })),
      ],
      verification: [text(t('residues-check', { phi: tex`\varphi(${m}) = ${phi}` }))],
      data: {
        sum: sum.map((row) => row.map(String)),
        product: product.map((row) => row.map(String)),
        inverses: inverses.map((inverse) => inverse?.toString() ?? null),
        field: isField,
      },
    };
  },

  marker: (task) => new RingMarker(task),
  terms: (_, { inverses }) => ({ modulus: BigInt((inverses as readonly unknown[]).length) }),
};
