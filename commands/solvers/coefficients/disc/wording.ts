import type { Wording } from '../../../../src/wording/ask.js';
import { ROOT } from '../../../../src/wording/terms.js';

export const wording: Wording = {
  roles: { f: 'polynomial|equation' },
  may: `общ*/general [вид] | знак/sign | формул* | через/via/using результант*/resultant* | ${ROOT} не [надо/нужны] | значение/value | in terms | {:name+} | сколько | кубическ*`,
  takesEach: true,
  asks: [{ needs: ['disc/дискриминант*/дискр/discriminant'], bonus: 0.5 }],
};
