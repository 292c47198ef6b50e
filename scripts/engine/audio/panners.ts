import { TAU, wrap } from '../../core/math/scalar';
import type { Point } from '../../core/math/vector';
import type { ViewState } from '../../core/view-state';

const SECTORS = 12;

/** A moving parameter would otherwise have the browser work out the direction anew for every sample. */
export function updateByBlock(params: readonly (AudioParam | undefined)[]): void {
  for (const param of params) if (param) param.automationRate = 'k-rate';
}

/**
 * HRTF panners are large, and slow to make, so they are used again. One that is moved takes 40 ms to swing round,
 * which is most of a drip, so each is kept for the next sound from the same side of the head.
 */
export class Panners {
  private readonly idle: (PannerNode | undefined)[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly view: ViewState,
  ) {}

  /** The first has the browser load its table of head responses, on another thread. */
  stock(): void {
    for (let sector = 0; sector < SECTORS; sector++) this.idle[sector] ??= this.create();
  }

  sectorOf(position: Point): number {
    const { eye, forward } = this.view;
    const bearing = Math.atan2(position.z - eye.z, position.x - eye.x) - Math.atan2(forward.z, forward.x);
    return wrap(Math.round((bearing / TAU) * SECTORS), SECTORS);
  }

  take(sector: number): PannerNode {
    const panner = this.idle[sector] ?? this.create();
    this.idle[sector] = undefined;
    return panner;
  }

  giveBack(panner: PannerNode, sector: number): void {
    this.idle[sector] = panner;
  }

  private create(): PannerNode {
    const panner = this.context.createPanner();
    panner.panningModel = 'HRTF';
    updateByBlock([panner.positionX, panner.positionY, panner.positionZ]);
    updateByBlock([panner.orientationX, panner.orientationY, panner.orientationZ]);
    return panner;
  }
}
