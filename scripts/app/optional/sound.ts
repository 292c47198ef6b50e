import { type SoundComponent, type SoundInstance, SoundInstance3d, type SoundSlot, Vec3 } from 'playcanvas';
import { point } from '../../core/math/vector';
import type { Mixer } from '../../engine/audio/mixer';
import { createSoundSystem } from '../../engine/internals/sound';
import { writeWorldPlace } from '../../features/props';
import { useMixer } from '../../features/sound';
import type { Data } from '../../scene/rules';
import { addSystem } from './add-system';
import { addHandlers, type OptionalPart } from './part';

const place = point();
const heardAt = new Vec3();

/** The engine skips a slot that has no `name`. */
function withNames(slots: Record<string, Data> = {}): Data {
  const named = (name: string, slot: Data): Data => (slot.name ? slot : { ...slot, name });
  return Object.fromEntries(Object.entries(slots).map(([name, slot]) => [name, named(name, slot)]));
}

/** The `sound` component. The mixer's volumes, mute, listener and rests hold for it. */
export const sound: OptionalPart = {
  install(app, stage) {
    let mixer: Mixer | null | undefined;
    const { system, handler } = createSoundSystem(app, () => {
      if (mixer === undefined) {
        mixer = useMixer({ app, stage, once: app.once.bind(app) }) ?? null;
        mixer?.admitGuests();
      }
      return mixer?.context ?? null;
    });

    const placeSound = ({ entity }: SoundComponent, instance: SoundInstance): void => {
      if (!mixer || !(instance instanceof SoundInstance3d)) return;
      writeWorldPlace(entity, stage, place);
      mixer.placeGuest(place, heardAt);
      instance.position = heardAt;
    };
    const update = (component: SoundComponent): void => {
      for (const name in component.slots) {
        const { instances } = component.slots[name];
        for (let index = 0; index < instances.length; index++) placeSound(component, instances[index]);
      }
    };
    const create = (add: (data: Data) => SoundComponent, data: Data): SoundComponent => {
      const component = add({ ...data, slots: withNames(data.slots as never) });
      component.on('play', (slot: SoundSlot, instance: SoundInstance) => {
        // While the device rests, these would pile up, and all play at once when it wakes.
        if (mixer && !mixer.running && !slot.loop && (slot.overlap || mixer.muted)) instance.stop();
        else placeSound(component, instance);
      });
      component.once('beforeremove', () => {
        // The engine lets sounds that overlap play out, which a loop never does.
        for (const slot of Object.values(component.slots)) if (slot.loop) slot.stop();
      });
      update(component);
      return component;
    };
    addHandlers(app, handler);
    addSystem(app, system, { create, update });
  },
};
