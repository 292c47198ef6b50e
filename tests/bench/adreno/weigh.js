/** In full-precision instructions. */
const WEIGHTS = { full: 1, half: 0.5, special: 4, read: 8 };
const LOOP_TURNS = 4;

const INSTRUCTION = /^(?:\([^)]*\)\s*)*(\S+)\s*(.*)/;

function kindOf(operation, operands) {
  if (/^(i?sam|gather|ldc|ldg|ldp|stp)/.test(operation)) return 'read';
  if (/^h?(rcp|rsq|sqrt|sin|cos|log2|exp2)/.test(operation)) return 'special';
  return /^(\([^)]*\))*hr/.test(operands) ? 'half' : 'full';
}

/** How often each line runs. A jump back to a label is a loop. */
function turnsOf(lines) {
  const turns = lines.map(() => 1);
  for (const [at, line] of lines.entries()) {
    const label = lines.indexOf(`${/#(l\d+)/.exec(line)?.[1]}:`);
    if (label >= 0 && label < at) turns.fill(LOOP_TURNS, label, at);
  }
  return turns;
}

/** The cost of one run of a shader, from the driver's listing of it, with every branch taken. */
export function weigh(listing) {
  const all = listing
    .replaceAll('MESA: info: ', '')
    .split('\n')
    .filter((line) => /^[a-z(]/.test(line));
  // The preamble runs once for a whole draw.
  const lines = all.slice(all.findIndex((line) => line.endsWith('shpe')) + 1);
  const turns = turnsOf(lines);
  // Reads that begin before the shader does are listed apart.
  let cost = (listing.match(/@tex\(/g)?.length ?? 0) * WEIGHTS.read;
  let discards = false;
  for (const [at, line] of lines.entries()) {
    const [, operation, operands] = INSTRUCTION.exec(line);
    if (/^(nop|end|l\d+:)$/.test(operation)) continue;
    const repeats = 1 + Number(/\(rpt(\d)\)/.exec(line)?.[1] ?? 0);
    cost += turns[at] * repeats * WEIGHTS[kindOf(operation, operands)];
    discards ||= /^(kill|demote)/.test(operation);
  }
  return { cost, discards };
}
