/** One plant in the world. Placement reuses a single one of these: copy what you keep. */
export interface PlacedPlant {
  /** Its place in the registry. */
  plant: number;
  x: number;
  y: number;
  z: number;
  size: number;
  stretch: number;
  yaw: number;
  /** The rise over run of the ground that it lies on, if it lies rather than stands. */
  tiltX: number;
  tiltZ: number;
  variant: number;
  /** Its place in the plant's list of colours. */
  colour: number;
  /** From 0 to 1. Plants of high rank are the first to go with distance, and out of season. */
  rank: number;
  /** From 0 to 1, for small differences between neighbours. */
  quirk: number;
}

export function createPlacedPlant(): PlacedPlant {
  return {
    plant: 0,
    x: 0,
    y: 0,
    z: 0,
    size: 1,
    stretch: 1,
    yaw: 0,
    tiltX: 0,
    tiltZ: 0,
    variant: 0,
    colour: 0,
    rank: 0,
    quirk: 0,
  };
}

/** A rectangle of land that includes its lower edges and not its upper, so that neighbours share no plant. */
export interface Area {
  minX: number;
  minZ: number;
  maxX: number;
  maxZ: number;
}

export function squareArea(x: number, z: number, size: number, margin = 0): Area {
  return { minX: x - margin, minZ: z - margin, maxX: x + size + margin, maxZ: z + size + margin };
}

export function contains(area: Area, x: number, z: number): boolean {
  return x >= area.minX && x < area.maxX && z >= area.minZ && z < area.maxZ;
}

export type PlantVisitor = (placed: Readonly<PlacedPlant>) => void;
