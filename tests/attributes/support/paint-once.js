// The first set-up file, because a mock must come before anything imports its module.
import { vi } from 'vitest';

// These take nothing from a script's attributes, and each play would paint them again.
const paintedOnce = vi.hoisted(() => (name) => async (importOriginal) => {
  const module = await importOriginal();
  const bySize = new Map();
  const paint = (size) => bySize.get(size) ?? bySize.set(size, module[name](size)).get(size);
  return { ...module, [name]: paint };
});
vi.mock('../../../scripts/features/sky/sim/moon-face', (original) => paintedOnce('paintMoonFace')(original));
vi.mock('../../../scripts/features/sky/sim/billows', (original) => paintedOnce('billowVolume')(original));
vi.mock('../../../scripts/core/math/shared-noise', (original) => paintedOnce('sharedNoisePixels')(original));

// A named surface of a plant is the same whichever plant asks for it.
vi.mock('../../../scripts/features/vegetation/sim/surfaces', async (importOriginal) => {
  const module = await importOriginal();
  const painted = new module.Surfaces();
  class Surfaces extends module.Surfaces {
    #named = new Map();

    layerOf(surface) {
      if (typeof surface !== 'string') return super.layerOf(surface);
      if (!this.#named.has(surface))
        this.#named.set(surface, this.chains.push(painted.chains[painted.layerOf(surface)]) - 1);
      return this.#named.get(surface);
    }
  }
  return { ...module, Surfaces };
});
