import {
  type AnimComponent,
  AnimComponentSystem,
  AnimStateGraphHandler,
  type AnimTrack,
  type AppBase,
  Asset,
  type ContainerResource,
  type Entity,
  type RenderComponent,
} from 'playcanvas';
import type { Stage } from '../../core/stage';
import { describeMissingClip } from '../../scene/optional/anim';
import type { Data } from '../../scene/rules';
import { addSystem, warnAbout } from './add-system';
import { addHandlers, type OptionalPart } from './part';

interface Written extends Data {
  model?: Asset | number;
  clip?: string;
  loop?: boolean;
  animationAssets?: Record<string, { asset?: number }>;
}

/** The engine takes a dot for a step into a blend tree, and Blender calls a second walk "Walk.001". */
const stateOf = (clip: string): string => clip.replaceAll('.', '_');

function containerOf(app: AppBase, given?: Asset | number): ContainerResource | undefined {
  const asset = given instanceof Asset ? given : app.assets.get(given as number);
  return asset?.type === 'container' ? (asset.resource as ContainerResource) : undefined;
}

const tracksIn = (container?: ContainerResource): AnimTrack[] =>
  container?.animations.map(({ resource }) => resource as AnimTrack) ?? [];

/** A state for each track, so that a script can pass from one to another. */
function graphOf(tracks: readonly AnimTrack[], first: AnimTrack, loop: boolean): object {
  const states = [{ name: 'START' }, ...tracks.map(({ name }) => ({ name: stateOf(name), speed: 1, loop }))];
  return {
    layers: [{ name: 'Base', states, transitions: [{ from: 'START', to: stateOf(first.name) }] }],
    parameters: {},
  };
}

/** What is disabled is in no layer, so an unseen double has its shaders linked while the scene loads. */
function rehearse(app: AppBase, { loading }: Stage, container: ContainerResource): void {
  const double = container.instantiateRenderEntity();
  for (const { meshInstances } of double.findComponents('render') as RenderComponent[])
    for (const instance of meshInstances) instance.visible = false;
  app.root.addChild(double);
  const watch = app.on('update', () => {
    if (!loading.finished) return;
    double.destroy();
    watch.off();
  });
}

function create(
  app: AppBase,
  stage: Stage,
  add: (data: Data) => AnimComponent,
  written: Written,
  entity: Entity,
): AnimComponent {
  const { model, clip, loop = true, ...data } = written;
  const container = containerOf(app, model);
  const drawn = container?.instantiateRenderEntity();
  if (drawn) entity.addChild(drawn);
  if (container && !stage.loading.finished) app.once('update', () => entity.enabled || rehearse(app, stage, container));
  // The engine takes single animations here, which only the Editor can make.
  const others = Object.entries(data.animationAssets ?? {});
  data.animationAssets &&= Object.fromEntries(others.filter(([, { asset }]) => !containerOf(app, asset)));
  const component = add(Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)));
  component.once('beforeremove', () => drawn?.destroy());

  const tracks = tracksIn(container);
  const first = clip ? tracks.find(({ name }) => name === clip) : tracks[0];
  if (clip && container && !first) {
    const names = tracks.map(({ name }) => name);
    warnAbout(entity, describeMissingClip(clip, names));
  }
  if (first && component.layers.length === 0) component.loadStateGraph(graphOf(tracks, first, loop));
  for (const layer of component.layers) {
    for (const state of layer.states) {
      const isCalled = ({ name }: AnimTrack): boolean => stateOf(name) === state;
      const given = tracksIn(containerOf(app, written.animationAssets?.[`${layer.name}:${state}`]?.asset));
      const track = given.find(isCalled) ?? given[0] ?? tracks.find(isCalled);
      if (track) layer.assignAnimation(state, track);
    }
  }
  return component;
}

/** The `anim` component. To the engine's it adds `model`, `clip` and `loop`, which do the Editor's part. */
export const anim: OptionalPart = {
  install(app, stage) {
    addHandlers(app, new AnimStateGraphHandler(app));
    addSystem<AnimComponent>(app, new AnimComponentSystem(app), { create: (...rest) => create(app, stage, ...rest) });
  },
};
