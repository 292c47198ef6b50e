import type { GraphNode } from 'playcanvas';
import type { Solid } from '../../core/ground';
import type { Mixer } from '../../engine/audio/mixer';
import { type Graphics, perGraphics } from '../../engine/graphics';
import { type Lamps, lampsOf } from '../lamps';
import { Countdown, STEER_SECONDS, useMixer } from '../sound';
import { Fire } from './fire';
import type { FireSettings } from './fire-attributes';
import { FireDraws } from './render/fire-draws';

/** Every fire in the world: two draws, and nothing to rebuild when one comes or goes. */
export class Fires {
  private readonly fires: Fire[] = [];
  private readonly draws: FireDraws;
  private readonly lamps: Lamps;
  private readonly mixer: Mixer | undefined;
  private readonly steering = new Countdown();

  constructor(private readonly graphics: Graphics) {
    const { app, stage } = graphics;
    this.draws = new FireDraws(graphics);
    this.mixer = useMixer({ app, stage, once: app.once.bind(app) });
    // Before the lamps' own update, if they are new, so that they take this frame's flicker.
    app.on('update', this.update, this);
    this.lamps = lampsOf(graphics);
    stage.placed.add(this);
  }

  /** Lights a fire where `node` is, and keeps it there. To change its settings, destroy it and add another. */
  add(node: GraphNode, settings: FireSettings): { destroy(): void } {
    const { fires } = this;
    const fire = new Fire(node, settings, this.graphics.stage, this.mixer);
    const lamp = this.lamps.add(fire.lamp);
    fires.push(fire);
    return {
      destroy: () => {
        if (fires.includes(fire)) fires.splice(fires.indexOf(fire), 1);
        lamp.destroy();
        fire.silence();
      },
    };
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Solid) => void): void {
    for (let index = 0; index < this.fires.length; index++) this.fires[index].visitSolids(x, z, reach, visit);
  }

  private update(dt: number): void {
    const { fires } = this;
    const steers = this.steering.every(STEER_SECONDS, dt);
    if (steers) fires.sort((a, b) => a.metres - b.metres);
    for (let index = 0; index < fires.length; index++) {
      fires[index].follow();
      fires[index].shine();
      if (steers) fires[index].sound();
    }
    this.draws.write(fires, this.lamps.darkness);
  }
}

/** Making it links the fires' shaders. Code that will add fires during play asks for it while the scene loads. */
export const firesOf = perGraphics((graphics) => new Fires(graphics));
