// Runs in the page before any of its code. A third of a load goes on growing plants and painting the ground, with the same
// result in most tests. So while the page loads, such a job is answered with what the same worker made of it for an
// earlier page of this run. Tiles, and all that is asked in play, are always made afresh.
(() => {
  const { shelf } = window.harnessOptions;
  const SHELVED = ['library', 'closeUps'];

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
          starts.set(buffer, end);
          end += buffer.byteLength;
        }
        return [starts.get(buffer), buffer.byteLength];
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

  /** Leaving the page cuts a request short, which is no fault of the game's. */
  const post = (address, body) =>
    fetch(new URL(address, shelf), { method: 'POST', body })
      .then(async (response) => ({ bytes: await response.arrayBuffer(), place: response.headers.get('location') }))
      .catch(() => ({}));

  window.Worker = class extends Worker {
    #script;
    #recipe;
    /** For each job that the worker has yet to answer, what to do with the answer first, if anything. */
    #answers = [];
    /** Jobs keep their order, so they wait here behind one that is being looked up. */
    #queue = null;

    constructor(script, options) {
      super(script, options);
      if (!/chunk-worker/.test(script)) return;
      this.#script = String(script);
      this.addEventListener('message', (event) => this.#answers.shift()?.(event));
    }

    postMessage(job, transfer) {
      if (!this.#script) return super.postMessage(job, transfer);
      if (this.#queue) return void this.#queue.push(structuredClone(job, { transfer }));
      if (job.recipe) this.#recipe = structuredClone(job.recipe);
      if (SHELVED.includes(job.kind) && !window.stage?.loading.finished) this.#lookUp(structuredClone(job));
      else this.#send(job, null, transfer);
    }

    #send(job, onAnswer, transfer) {
      this.#answers.push(onAnswer);
      super.postMessage(job, transfer);
    }

    async #lookUp(job) {
      const waiting = [];
      this.#queue = waiting;
      const question = describe([job, this.#recipe], (buffer) => new Uint8Array(buffer).join());
      const asking = JSON.stringify({ page: performance.timeOrigin, script: this.#script, question });
      const { bytes, place } = await post('/', new Blob([asking]));
      // The worker still answers in its turn, so one that has failed or been stopped gives nothing.
      const swap = (event) => Object.defineProperty(event, 'data', { value: unpack(bytes) });
      if (bytes?.byteLength > 0) this.#send({ kind: 'wake' }, swap);
      else this.#send(job, place && (({ data }) => post(place, pack(data))));
      this.#queue = null;
      for (const next of waiting) this.postMessage(next);
    }
  };
})();
