const float = new Float64Array(1);
const halves = new Uint32Array(float.buffer);

const mixWord = (hash, word) => Math.imul(hash ^ word, 0x9e3779b1) ^ (hash >>> 15);

function mixNumber(hash, value) {
  float[0] = value;
  return mixWord(hash, halves[0] ^ Math.imul(halves[1], 31));
}

function mixBytes(start, buffer, offset, length) {
  let hash = start;
  const parts =
    (offset | length) & 3 ? new Uint8Array(buffer, offset, length) : new Int32Array(buffer, offset, length / 4);
  for (let at = 0; at < parts.length; at++) hash = mixWord(hash, parts[at]);
  return hash;
}

function mix(start, value, depth) {
  let hash = start;
  if (typeof value === 'number' || typeof value === 'boolean') return mixNumber(hash, value);
  if (typeof value === 'string') {
    for (let at = 0; at < value.length; at++) hash = mixWord(hash, value.charCodeAt(at));
  } else if (typeof value !== 'object' || !value || depth >= 7) {
    return hash;
  } else if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) hash = mix(hash, value[at], depth + 1);
  } else if (value.constructor === Object) {
    // Only plain data: an instance may hold a script's settings, and merely holding one is no effect.
    for (const name in value) hash = mix(hash, value[name], depth + 1);
  } else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    return mixBytes(hash, value.buffer ?? value, value.byteOffset ?? 0, value.byteLength);
  }
  return hash;
}

/** A running hash of everything that a script does. */
export class Trace {
  hash = 0;

  add(value) {
    this.hash = mix(this.hash, value, 0);
  }
}

/** Every listener that has been added to a spy, as [type, listener]. */
export const listeners = [];

/**
 * Stands in for any part of the browser. Whatever is asked of it exists, and all that it is given goes to `note`.
 * `known` holds the members that need real values.
 */
export function spy(note, known = {}) {
  const addEventListener = (type, listener) => listeners.push([type, listener]);
  const members = new Map(Object.entries({ addEventListener, ...known }));
  return new Proxy(class {}, {
    get(_, name) {
      if (name === Symbol.toPrimitive) return () => 0;
      if (name === Symbol.iterator) return function* () {};
      if (name === Symbol.hasInstance) return () => false;
      if (name === 'prototype') return _.prototype;
      if (!members.has(name)) members.set(name, spy(note));
      return members.get(name);
    },
    set(_, name, value) {
      note(value);
      members.set(name, value);
      return true;
    },
    apply(_, __, given) {
      note(given);
      return spy(note);
    },
    construct(_, given) {
      note(given);
      return spy(note);
    },
  });
}
