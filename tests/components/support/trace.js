const float = new Float64Array(1);
const halves = new Uint32Array(float.buffer);

/** A running hash of everything that a script does. */
export class Trace {
  hash = 0;

  add(value, depth = 0) {
    if (typeof value === 'number' || typeof value === 'boolean') {
      float[0] = value;
      this.mix(halves[0] ^ Math.imul(halves[1], 31));
    } else if (typeof value === 'string') {
      for (let at = 0; at < value.length; at++) this.mix(value.charCodeAt(at));
    } else if (value instanceof ArrayBuffer) {
      for (const word of new Uint32Array(value, 0, value.byteLength >> 2)) this.mix(word);
    } else if (ArrayBuffer.isView(value)) {
      for (let at = 0; at < value.length; at++) this.add(value[at]);
    } else if (value && depth < 7 && (Array.isArray(value) || value.constructor === Object)) {
      // Only plain data: an instance may hold a script's settings, and merely holding one is no effect.
      for (const name in value) this.add(value[name], depth + 1);
    }
  }

  mix(word) {
    this.hash = Math.imul(this.hash ^ word, 0x9e3779b1) ^ (this.hash >>> 15);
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
