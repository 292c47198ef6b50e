import { existsSync, readFileSync } from 'node:fs';

/** Linux's count of processor time. Other systems have none. */
const LEDGER = '/proc/stat';

export const readLedger = () => (existsSync(LEDGER) ? readFileSync(LEDGER, 'utf8') : undefined);

function ticksIn(ledger) {
  const [user, nice, system, , , irq, softIrq, stolen] = ledger.split(/\s+/).slice(1, 9).map(Number);
  return { stolen, wanted: user + nice + system + irq + softIrq + stolen };
}

/** Of the time that a virtual machine wanted to run between two readings, how much its host gave to others. */
export function stolenPercent(earlier, later) {
  if (!earlier || !later) return undefined;
  const [before, after] = [earlier, later].map(ticksIn);
  return (100 * (after.stolen - before.stolen)) / Math.max(1, after.wanted - before.wanted);
}
