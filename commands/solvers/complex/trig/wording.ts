import type { Role, Wording } from '../../../../src/wording/ask.js';
import { tokensOf } from '../../../../src/wording/tags.js';

const functionsIn = (formula: string): string[] =>
  tokensOf(formula).flatMap(({ kind, text }) => (kind === 'function' ? text : []));

const isOneCall = (value: string): boolean => /^(?:cos|sin|tan)$/.test(functionsIn(value).join());

const multiple: Role = ({ tags, value }) =>
  tags.has('polynomial') && isOneCall(value) && /\d/.test(value) ? value : undefined;

/** The cos x and sin x of “in terms of cos x and sin x”. */
const simple: Role = Object.assign(
  ({ tags, value }: Parameters<Exclude<Role, string>>[0]) =>
    tags.has('polynomial') && isOneCall(value) && !/\d/.test(value) ? value : undefined,
  { isList: true, isOptional: true },
);

/** Whether the answer is in the functions that were asked for. Only sin nx with an even n needs two. */
function isExpressible(f: string, wanted: readonly string[]): boolean {
  const [name] = functionsIn(f);
  const needed = name === 'sin' && /[02468](?!\d)/.test(f) ? ['sin', 'cos'] : [name];
  return wanted.length === 0 || needed.every((one) => wanted.flatMap(functionsIn).includes(one));
}

export const wording: Wording = {
  roles: { f: multiple, wanted: simple },
  may: '[de] муавр*/moivre* | формул*/formula/theorem/identity | бином*/binomial [ньютона] | кратн*/multiple/тройн*/двойн*/triple/double =угла/=углов/angle | через | terms | виде | многочл*/polynomial | степени/powers | {wanted} | только/only/alone | =синус/=синусы/=косинус/=косинусы/sine/cosine [=угла] [{:variable}]',
  takesEach: true,
  asks: [
    {
      needs: [
        'trig | выразить/вырази/выразите/выведите/вывести/представить/представьте/расписать/распиши/распишите/раскрыть/разложить/разложите/запишите/express/expand/expansion/write/rewrite/derive | муавр*/moivre* | формул*/formula | через | terms',
      ],
      args: ({ f }, { wanted = [] }) => (isExpressible(f, wanted) ? f : undefined),
    },
  ],
};
