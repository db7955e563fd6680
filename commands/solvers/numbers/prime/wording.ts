import type { Wording } from '../../../../src/wording/ask.js';
import { FACTORS } from '../../../../src/wording/terms.js';

const PRIME =
  '=простое/=простым/=простой/=простые/=простыми/=простых/простот*/=prime/=primes/primality/составн*/composite';

export const wording: Wording = {
  roles: { n: 'integer' },
  may: `делител*/divisors | делимост*/divisibility | до корня | up square root | ${PRIME} | не/not | натуральное/natural/=integer | пробн*/trial деление/division | перебор* делителей | мерсенн*/mersenne/ферма/fermat | решет*/sieve | эратосфен*/eratosthenes`,
  unless: `share/common/общ* | какое/which/what ~${PRIME} | {:whole} ~=простых/=составных/=primes`,
  takesEach: true,
  onlyDescribes: true,
  asks: [
    { needs: [PRIME], unless: `на/into =простые/=primes/=prime | ${PRIME} ${FACTORS}/делители/divisors` },
    {
      needs: ['делители/divisors/factors отличные/кроме/other/besides'],
      may: 'positive/натуральн* | единицы/one/самого/than/itself | {:unit}',
    },
  ],
};
