import { EventHandler } from 'playcanvas';
import { expect, onTestFinished, test, vi } from 'vitest';
import { attachStage } from '../../scripts/core/component';
import { createStage } from '../../scripts/core/stage';
import { QualityGovernor } from '../../scripts/features/quality/quality-governor';

test('a coarse screen does not lower the cap on the pixel ratio, since the window may move to a denser one', () => {
  vi.stubGlobal('window', { devicePixelRatio: 1 });
  onTestFinished(() => vi.unstubAllGlobals());
  const app = Object.assign(new EventHandler(), { graphicsDevice: {} });
  attachStage(app, createStage({ quality: 'high' }));
  new QualityGovernor({ app, entity: { script: {} } }).initialize();
  expect(app.graphicsDevice.maxPixelRatio).toBe(2);
});
