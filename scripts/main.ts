import type { AppBase, Entity } from 'playcanvas';
import { createApp } from './app/create-app';
import { describeState } from './app/public-api';
import { warmUpShaders } from './render/warm-up';
import { completeScene } from './scene/complete-scene';
import type { LaunchOptions } from './state/launch-options';
import { QUALITY_TIERS } from './state/quality';
import { createStage, type Stage } from './state/stage';

function readLink(query: URLSearchParams): LaunchOptions {
  const number = (name: string): number | undefined => (query.has(name) ? Number(query.get(name)) : undefined);
  const at = query.get('at')?.split(',').map(Number);
  return {
    scene: query.get('scene') ?? undefined,
    seed: number('seed'),
    at: at && { x: at[0], z: at[1] },
    headingDegrees: number('heading'),
    pitchDegrees: number('pitch'),
    timeMs: query.has('time') ? Date.parse(query.get('time') ?? '') : undefined,
    latitude: number('lat'),
    longitude: number('lon'),
    weather: (query.get('weather') ?? undefined) as LaunchOptions['weather'],
    quality: (query.get('quality') ?? undefined) as LaunchOptions['quality'],
  };
}

function nextFrame(app: AppBase): Promise<void> {
  return new Promise((resolve) => app.once('frameend', resolve));
}

async function play(app: AppBase, stage: Stage): Promise<void> {
  const url = `scenes/${stage.launch.scene ?? 'forest'}.json`;
  const scene = completeScene(await (await fetch(url)).json());
  app.root.addChild(app.loader.open('hierarchy', scene) as Entity);
  app.start();
  do {
    await nextFrame(app);
    if (stage.loading.failure) throw stage.loading.failure;
  } while (stage.loading.progress < 1);
  await warmUpShaders(app);
  await nextFrame(app);
  stage.loading.finished = true;
}

const launch = readLink(new URLSearchParams(location.search));
const stage = createStage(launch, QUALITY_TIERS[launch.quality ?? 'medium']);
const app = createApp(document.querySelector('canvas') as HTMLCanvasElement, stage);
window.forest = {
  ready: play(app, stage),
  app,
  heightAt: (x, z) => stage.ground.heightAt(x, z),
  state: () => describeState(stage),
};
