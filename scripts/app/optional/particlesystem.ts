import { GraphNode, type ParticleSystemComponent, ParticleSystemComponentSystem } from 'playcanvas';
import { length2 } from '../../core/math/scalar';
import { point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { allowParticleShift, emitFrom, poseLike, shiftParticles } from '../../engine/internals/stand-ins';
import { RENDER_QUEUE } from '../../engine/material';
import { writeWorldPlace } from '../../features/props';
import { addSystem } from './add-system';
import type { OptionalPart } from './part';

/** Particles are 32-bit floats, which are good to half a millimetre this far out. */
const PRECISE_METRES = 4000;

const place = point();

/** Particles in flight cannot be moved with the origin, so they keep to the one that they started from. */
class Source extends GraphNode {
  private anchor: { x: number; z: number } | undefined;
  private readonly shift = new Float32Array(3);

  follow(component: ParticleSystemComponent, stage: Stage): void {
    const { origin } = stage.view;
    writeWorldPlace(component.entity, stage, place);
    const { anchor: last } = this;
    const fresh =
      !last ||
      (length2(place.x - last.x, place.z - last.z) > PRECISE_METRES &&
        length2(place.x - origin.x, place.z - origin.z) < PRECISE_METRES / 2);
    if (fresh) this.anchor = { x: origin.x, z: origin.z };
    const anchor = (!component.localSpace && this.anchor) || origin;
    poseLike(this, component.entity, place.x - anchor.x, place.y, place.z - anchor.z);
    if (fresh) emitFrom(component, this);
    this.shift[0] = anchor.x - origin.x;
    this.shift[2] = anchor.z - origin.z;
    shiftParticles(component, this.shift);
  }
}

export const particlesystem: OptionalPart = {
  install(app, stage) {
    const sources = new WeakMap<ParticleSystemComponent, Source>();
    addSystem<ParticleSystemComponent>(app, new ParticleSystemComponentSystem(app), {
      // After the water, which would else be painted over them.
      create: (add, data) => Object.assign(add(data), { drawOrder: RENDER_QUEUE.additive - 1 }),
      update(component) {
        if (component.screenSpace) return;
        if (!sources.has(component)) sources.set(component, new Source(component.entity.name));
        sources.get(component)?.follow(component, stage);
      },
    });
    allowParticleShift(app.graphicsDevice);
  },
};
