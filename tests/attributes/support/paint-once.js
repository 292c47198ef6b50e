// A set-up file, because a mock must come before a test's first import.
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
