const defines = new Map<string, string>();

function define(name: string, text: string): void {
  if (defines.has(name)) throw new Error(`Two features define the shader constant ${name}.`);
  defines.set(name, text);
}

/** Gives every shader, as macros, the figures that it must agree on with scripts. A list becomes a vector. */
export function registerShaderConstants({
  floats = {},
  integers = {},
  enums = {},
}: {
  floats?: Record<string, number | readonly number[]>;
  integers?: Record<string, number>;
  /** `{ TIE: ['map', 'north'] }` gives `TIE_MAP` and `TIE_NORTH` their places in the list, and `TIE_COUNT`. */
  enums?: Record<string, readonly string[]>;
}): void {
  for (const [name, value] of Object.entries(floats)) {
    // An exponent makes even a whole number a float.
    const parts = [value].flat().map((part) => part.toExponential());
    define(name, parts.length > 1 ? `vec${parts.length}(${parts})` : `(${parts})`);
  }
  for (const [name, value] of Object.entries(integers)) define(name, String(value));
  for (const [prefix, names] of Object.entries(enums)) {
    for (const [place, name] of [...names, 'count'].entries()) define(`${prefix}_${name.toUpperCase()}`, String(place));
  }
}

export function declareShaderConstants(): string {
  return [...defines].map(([name, text]) => `#define ${name} ${text}\n`).join('');
}
