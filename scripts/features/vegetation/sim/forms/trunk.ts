import { between, type Random } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import type { Vector } from '../../../../core/math/vector';
import { DAMP, MOSS, type PlantMaterial, type PlantMesh, type Shader } from '../plant-mesh';
import type { Lod } from './form';

/** The heights of a trunk's rings, as shares of its length, and its number of sides. It starts deep, for steep slopes. */
const RINGS: Record<Lod, { heights: number[]; sides: number }> = {
  lod0: { heights: [-0.12, -0.04, 0.02, 0.045, 0.1, 0.2, 0.33, 0.48, 0.65, 0.82, 1], sides: 10 },
  lod1: { heights: [-0.1, 0.1, 0.33, 0.65, 1], sides: 5 },
  caster: { heights: [-0.04, 0.33, 0.65, 1], sides: 4 },
};

/** A tapering trunk with a gentle S in it. It stays true near the ground, where the player bumps into it. */
export class Trunk {
  private readonly bearing: number;
  private readonly wobble: number;

  constructor(
    random: Random,
    private readonly length: number,
    private readonly radius: number,
    private readonly bend: number,
  ) {
    this.bearing = TAU * random();
    this.wobble = between(random, 1.6, 2.6);
  }

  pointAt(height: number): Vector {
    const share = height / this.length;
    const free = this.bend * smoothstep(0.05, 0.45, share);
    const lean = free * (Math.sin(share * Math.PI) + 0.45 * Math.sin(share * Math.PI * 2.5));
    const drift = free * 0.5 * Math.sin(share * Math.PI * this.wobble);
    const [cos, sin] = [Math.cos(this.bearing), Math.sin(this.bearing)];
    return [lean * cos - drift * sin, height, lean * sin + drift * cos];
  }

  radiusAt(height: number): number {
    return this.radius * lerp(1.08, 0.1, Math.max(0, height / this.length) ** 1.15);
  }

  addTo(mesh: PlantMesh, detail: Lod, bark: PlantMaterial, shade: Shader): void {
    const { heights, sides } = RINGS[detail];
    const rings = heights.map((share) => ({
      centre: this.pointAt(share * this.length),
      radius: this.radiusAt(share * this.length),
    }));
    // The simpler trunks hide inside the fine one while both are drawn.
    mesh.tube(rings, sides, bark, shade, (angle, ring) => {
      if (detail !== 'lod0') return 0.94;
      const flare = smoothstep(0.1, -0.04, heights[ring]) ** 2;
      return 1 + flare * (0.95 + 0.5 * Math.sin(angle * 4 + this.bearing)) + 0.04 * Math.sin(angle * 3 + ring * 2);
    });
    // Moss joins the foot to the turf, and damp darkens it, even on a birch.
    mesh.stain(MOSS, (position, normal) => (0.5 + 0.25 * normal[0]) * smoothstep(0.085, 0.01, position[1]));
    mesh.stain(DAMP, (position) => 0.5 * smoothstep(0.13, 0.02, position[1]));
  }
}
