// Runs in the page, and turns a worker's message into bytes and back, with its typed arrays as they were.
(() => {
  /** Writes `value` as JSON, in which each buffer is what `standIn` makes of it. */
  const describe = (value, standIn) =>
    JSON.stringify(value, (_, part) => {
      if (part instanceof ArrayBuffer) return { $: 'buffer', buffer: standIn(part) };
      if (ArrayBuffer.isView(part))
        return { $: part.constructor.name, of: [part.buffer, part.byteOffset, part.length] };
      if (part instanceof Map || part instanceof Set) return { $: part.constructor.name, of: [[...part]] };
      const lost = typeof part === 'number' && (!Number.isFinite(part) || Object.is(part, -0));
      if (lost) return { $: 'number', text: Object.is(part, -0) ? '-0' : String(part) };
      return part === undefined ? { $: 'undefined' } : part;
    });

  /** The length of the description, the description, and then each buffer. */
  function pack(result) {
    const starts = new Map();
    let end = 0;
    const text = new Blob([
      describe(result, (buffer) => {
        if (!starts.has(buffer)) {
          // Empty buffers share a start, and the number keeps them apart.
          starts.set(buffer, [end, buffer.byteLength, starts.size]);
          end += buffer.byteLength;
        }
        return starts.get(buffer);
      }),
    ]);
    return new Blob([Uint32Array.of(text.size), text, ...starts.keys()]);
  }

  function unpack(bytes) {
    const first = 4 + new Uint32Array(bytes, 0, 1)[0];
    const buffers = new Map();
    return JSON.parse(new TextDecoder().decode(bytes.slice(4, first)), (_, part) => {
      if (!part?.$) return part;
      if (part.$ === 'undefined') return undefined;
      if (part.$ === 'number') return Number(part.text);
      if (part.of) return new window[part.$](...part.of);
      const [[start, length], key] = [part.buffer, String(part.buffer)];
      if (!buffers.has(key)) buffers.set(key, bytes.slice(first + start, first + start + length));
      return buffers.get(key);
    });
  }

  window.packing = { describe, pack, unpack };
})();
