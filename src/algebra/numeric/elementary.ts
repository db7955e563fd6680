import { bitLength } from '../integers/integers.js';
import { Ball } from './ball.js';

/** The sum of a series whose terms at least halve from the first negligible one on, which so bounds the tail. */
function sumSeries(first: Ball, next: (previous: Ball, k: bigint) => Ball): Ball {
  let [total, term] = [first, next(first, 1n)];
  for (let k = 2n; term.mid > 1n || term.mid < -1n; k++) [total, term] = [total.add(term), next(term, k)];
  return total.widen(2n * term.reach);
}

/** How often to halve x to bring it under 1/16. */
const halvingsOf = (x: Ball): number => Math.max(0, bitLength(x.reach) - x.bits + 4);

function smallArctangent(x: Ball): Ball {
  const ratio = x.mul(x).neg();
  return sumSeries(x, (term, k) =>
    term
      .mul(ratio)
      .times(2n * k - 1n)
      .over(2n * k + 1n),
  );
}

let knownPi = new Ball(3n, 1n, 0);

/** By Machin's formula. */
export function pi(bits: number): Ball {
  if (knownPi.bits < bits) {
    const one = Ball.of(1n, bits + 32);
    knownPi = smallArctangent(one.over(5n))
      .times(16n)
      .sub(smallArctangent(one.over(239n)).times(4n));
  }
  return knownPi.withBits(bits);
}

function arctangent(x: Ball): Ball {
  const one = Ball.of(1n, x.bits);
  const halveAngle = (t: Ball): Ball => t.div(one.add(one.add(t.mul(t)).root()));
  // The derivative is at most 1, so the radius carries over as it is.
  const centre = new Ball(x.mid, 0n, x.bits);
  return smallArctangent(halveAngle(halveAngle(halveAngle(centre))))
    .times(8n)
    .widen(x.radius);
}

/** The angle of the point (x, y), in (−π, π]. */
export function angleOf(x: Ball, y: Ball): Ball {
  if (y.isZero) return x.sign() < 0 ? pi(x.bits) : y;
  if (x.mid > 0n && !x.holdsZero) return arctangent(y.div(x));
  return pi(x.bits)
    .over(2n)
    .times(BigInt(y.sign()))
    .sub(arctangent(x.div(y)));
}

export function cosineAndSine(x: Ball): [cosine: Ball, sine: Ball] {
  const halvings = halvingsOf(x);
  const small = x.over(1n << BigInt(halvings));
  const ratio = small.mul(small).neg();
  let cosine = sumSeries(Ball.of(1n, x.bits), (term, k) => term.mul(ratio).over(2n * k * (2n * k - 1n)));
  let sine = sumSeries(small, (term, k) => term.mul(ratio).over(2n * k * (2n * k + 1n)));
  for (let k = 0; k < halvings; k++)
    [cosine, sine] = [cosine.mul(cosine).sub(sine.mul(sine)), sine.mul(cosine).times(2n)];
  return [cosine, sine];
}

export function exponential(x: Ball): Ball {
  const parts = 1n << BigInt(halvingsOf(x));
  const small = x.over(parts);
  return sumSeries(Ball.of(1n, x.bits), (term, k) => term.mul(small).over(k)).pow(parts);
}
