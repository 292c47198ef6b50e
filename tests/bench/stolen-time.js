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

/** A host can stay busy for hours, and the benchmark has to end. */
const TRIES_A_RUN = 3;

/**
 * Measures until `count` runs have lost no more than `mostStolen` per cent, or the tries run out. Keeps the `count`
 * that lost least, whatever their results, and returns the others too.
 */
export async function quietestRuns(measure, count, mostStolen) {
  const runs = [];
  const lost = ({ stolen = 0 }) => stolen;
  while (runs.filter((run) => lost(run) <= mostStolen).length < count && runs.length < count * TRIES_A_RUN) {
    runs.push(await measure());
  }
  const quietest = runs.toSorted((a, b) => lost(a) - lost(b)).slice(0, count);
  return { kept: runs.filter((run) => quietest.includes(run)), leftOut: runs.filter((run) => !quietest.includes(run)) };
}
