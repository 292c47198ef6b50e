import type { Attributes, Settings } from '../../core/attributes';
import { type Component, type ComponentType, component } from '../../core/component';
import type { Stage } from '../../core/stage';
import type { Mixer } from '../../engine/audio/mixer';
import { Speakers } from '../../engine/audio/speakers';
import type { Scape } from './scape';

type ScapeType<Values> = new (mixer: Mixer, stage: Stage, settings: Values) => Scape<Values>;

const shared = new WeakMap<Stage, { speakers: Speakers | null; users: number }>();

/**
 * The app's one mixer, or nothing if there is no audio device. The first component to ask opens the device and the
 * last to go closes it, so no sound depends on another's being in the scene.
 */
export function useMixer(user: Pick<Component, 'app' | 'stage' | 'once'>): Mixer | undefined {
  const { app, stage } = user;
  const share = shared.get(stage) ?? { speakers: Speakers.open(app, stage), users: 0 };
  shared.set(stage, share);
  share.users++;
  user.once('destroy', () => {
    if (--share.users > 0) return;
    share.speakers?.destroy();
    shared.delete(stage);
  });
  return share.speakers?.mixer;
}

/** The base class of a script that plays one scape, with the script's attributes as the scape's live settings. */
export function soundComponent<Declared extends Attributes>(
  sceneName: string,
  declared: Declared,
  Kind: ScapeType<Settings<Declared>>,
): ComponentType<Declared, Settings<Declared>> {
  return class extends component<Attributes>(sceneName, declared) {
    private scape: Scape<Settings<Declared>> | undefined;

    override postInitialize(): void {
      const mixer = useMixer(this);
      if (!mixer) return;
      // A fresh scape does not play what happened while the script was disabled.
      const start = (): void => {
        this.scape = new Kind(mixer, this.stage, this as unknown as Settings<Declared>);
      };
      const stop = (): void => this.scape?.stop();
      start();
      this.on('enable', start);
      this.on('disable', stop);
      this.on('destroy', stop);
    }

    /** After every update, so that a step sounds in the frame in which the foot comes down. */
    override postUpdate(dt: number): void {
      this.scape?.update(dt);
    }
  } as unknown as ComponentType<Declared, Settings<Declared>>;
}
