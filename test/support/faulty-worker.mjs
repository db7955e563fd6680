// The real worker, but for three messages that each cause a fault.
import carryOut from '../../dist/src/app/work/worker.js';

export const HANGS = '/div 1001; 1';
export const EATS_MEMORY = '/div 1002; 1';
export const CRASHES = '/div 1003; 1';

export default function carryOutWithFaults(order) {
  const { message } = order.input;
  while (message === HANGS);
  for (const kept = []; message === EATS_MEMORY; ) kept.push(new Array(1e5).fill(0.5));
  if (message === CRASHES) process.exit(1);
  return carryOut(order);
}
