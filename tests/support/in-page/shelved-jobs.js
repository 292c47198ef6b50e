// Runs in the page before any of its code. Over half of a load goes on the workers' jobs, which are the same in most
// tests. So while the page loads, a job is answered with what the same worker made of it for an earlier page of this
// run. All that is asked in play is made afresh.
(() => {
  const { shelf, shelvesTiles } = window.harnessOptions;
  const { describe, pack, unpack } = window.packing;
  const LARGE = ['library', 'closeUps'];
  const TILES = shelvesTiles ? ['ground', 'plants'] : [];
  let loading;
  function isLoading() {
    loading ??= window.stage?.loading;
    return !loading?.finished;
  }
  const nameOf = (value) => describe(value, (buffer) => new Uint8Array(buffer).join());

  /** Leaving the page cuts a request short, which is no fault of the game's. */
  const post = (address, body) =>
    fetch(new URL(address, shelf), { method: 'POST', body })
      .then(async (response) => ({ bytes: await response.arrayBuffer(), place: response.headers.get('location') }))
      .catch(() => ({}));

  /** Gives the `results` that the shelf has, by their jobs' names. If it wants some instead, `send` posts them. */
  async function fetchParcel(script, question) {
    const asking = JSON.stringify({ page: performance.timeOrigin, script, question });
    const { bytes, place } = await post('/', new Blob([asking]));
    if (bytes?.byteLength > 0) return { results: unpack(bytes) };
    return { results: new Map(), send: place && ((results) => post(place, pack(results))) };
  }

  const tileParcels = new Map();

  /** Tiles are small and many, so all the workers' tiles round one starting place go in one parcel. */
  async function fetchTiles(script, recipe) {
    const { results, send } = await fetchParcel(script, recipe + new URLSearchParams(location.search).get('at'));
    if (!send) return { results };
    const made = new Map();
    const sendOnceLoaded = () => (isLoading() ? setTimeout(sendOnceLoaded, 20) : send(made));
    sendOnceLoaded();
    return { results, keep: (name, result) => made.set(name, structuredClone(result)) };
  }

  async function parcelFor(script, recipe, job) {
    if (LARGE.includes(job.kind)) {
      const { results, send } = await fetchParcel(script, recipe + nameOf(job));
      return { results, keep: send && ((name, result) => send(new Map([[name, result]]))) };
    }
    if (!tileParcels.has(recipe)) tileParcels.set(recipe, fetchTiles(script, recipe));
    return tileParcels.get(recipe);
  }

  window.Worker = class extends Worker {
    #script;
    #recipe = '';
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
      if (job.recipe) this.#recipe = nameOf(job.recipe);
      const shelved = (LARGE.includes(job.kind) || TILES.includes(job.kind)) && isLoading();
      if (shelved) this.#lookUp(structuredClone(job, { transfer }));
      else this.#send(job, null, transfer);
    }

    #send(job, onAnswer, transfer) {
      this.#answers.push(onAnswer);
      super.postMessage(job, transfer);
    }

    async #lookUp(job) {
      const waiting = [];
      this.#queue = waiting;
      const name = nameOf({ ...job, spare: undefined });
      const { results, keep } = await parcelFor(this.#script, this.#recipe, job);
      const value = results.get(name);
      // The worker still answers in its turn, so one that has failed or been stopped gives nothing.
      if (results.delete(name))
        this.#send({ kind: 'wake' }, (event) => Object.defineProperty(event, 'data', { value }));
      else this.#send(job, keep && (({ data }) => keep(name, data)));
      this.#queue = null;
      for (const next of waiting) this.postMessage(next);
    }
  };
})();
