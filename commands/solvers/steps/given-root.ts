import { Input } from '../../../src/notation/input.js';
import { provably } from '../../../src/refusal.js';
import type { Writer } from '../../../src/wording/ask.js';

/** The polynomial alone, where the root that a statement gives as a help is one. A false one must not be passed over. */
export const givenRoot: Writer<string | undefined> = ({ f, root }) => {
  const isRoot = provably(() => {
    const input = new Input(`${f}; ${root}`);
    const [{ left, right }, { left: point }] = input.equations({ min: 2 });
    const domain = input.domain([left, right, point]);
    const polynomial = domain.polynomial(left).sub(domain.polynomial(right));
    return domain.field.isZero(polynomial.evaluate(domain.constant(point)));
  });
  return isRoot ? f : undefined;
};
