import { length2 } from '../math/scalar';
import { signedDegrees } from '../player/room';
import { WORLD_REACH_METRES } from '../state/link-values';
import type { Placement } from '../state/player-requests';
import type { Stage } from '../state/stage';
import { type Fields, isRecord, type SaveStore } from './save-store';
import { CELLS_PATTERN } from './taken-orbs';

type Place = { x: number; z: number; heading: number; pitch: number };
type Progress = { score: number; place?: Place };

function within(value: unknown, limit: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= limit;
}

function isProgress(fields: Fields): fields is Progress {
  const { score, place } = fields;
  if (!Number.isSafeInteger(score) || (score as number) < 0) return false;
  if (place === undefined) return true;
  if (!isRecord(place) || !within(place.heading, 360) || !within(place.pitch, 90)) return false;
  return within(place.x, 2 * WORLD_REACH_METRES) && within(place.z, 2 * WORLD_REACH_METRES);
}

function isRegion(fields: Fields): fields is { cells: string } {
  return typeof fields.cells === 'string' && CELLS_PATTERN.test(fields.cells);
}

function differ(a: Place, b: Place): boolean {
  const turned = Math.abs(signedDegrees(a.heading - b.heading)) + Math.abs(a.pitch - b.pitch);
  return length2(a.x - b.x, a.z - b.z) > 0.05 || turned > 1;
}

/** The place, the score and the collected orbs of one scene and seed. */
export class SavedWorld {
  /** Where the player left off, with the link's angles. Null in a new world, or if the link says where to start. */
  readonly resumeAt: Placement | null = null;
  private readonly name: string;
  /** A visit by way of a link to somewhere else leaves the saved place alone. */
  private visiting: boolean;
  private syncedPoints = 0;
  private lastPlace: Place | null = null;

  constructor(
    private readonly store: SaveStore,
    private readonly stage: Stage,
    scene: string,
  ) {
    const { launch, score, ground } = stage;
    this.name = `world:${encodeURIComponent(scene)}:${ground.seed}:`;
    score.taken.keepOn({
      read: (region) => store.read(`${this.name}orbs:${region}`, isRegion)?.cells ?? '',
      write: (region, cells) => store.write(`${this.name}orbs:${region}`, { cells }),
    });
    const { place, score: points } = this.read();
    score.points = this.syncedPoints = points;
    this.visiting = Boolean(place && launch.at);
    if (!place || launch.at) return;
    const { headingDegrees = place.heading, pitchDegrees = place.pitch } = launch;
    this.resumeAt = { x: place.x, z: place.z, headingDegrees, pitchDegrees };
  }

  get scoreChanged(): boolean {
    return this.stage.score.points !== this.syncedPoints;
  }

  /** Saves the score and the place. A tab that stands idle writes nothing, so it cannot undo another's play. */
  sync(): void {
    const { score, player } = this.stage;
    const { x, z } = player.position;
    const here = { x, z, heading: player.headingDegrees, pitch: player.pitchDegrees };
    this.lastPlace ??= here;
    const moved = !this.visiting && !score.onTour && differ(here, this.lastPlace);
    if (moved) this.lastPlace = here;
    if (moved || this.scoreChanged) this.syncScore(moved ? here : undefined);
  }

  /** Adds what this tab has won or spent to the saved score, and takes in what other tabs have. */
  syncScore(place?: Place): void {
    const { score } = this.stage;
    const saved = this.read();
    const points = Math.max(0, saved.score + score.points - this.syncedPoints);
    if (place || this.scoreChanged)
      this.store.write(`${this.name}progress`, { score: points, place: place ?? saved.place });
    score.points = this.syncedPoints = points;
  }

  erase(): void {
    this.store.removeAll(this.name);
    this.stage.score.points = this.syncedPoints = 0;
    this.stage.score.taken.reread();
    this.visiting = false;
  }

  private read(): Progress {
    return this.store.read(`${this.name}progress`, isProgress) ?? { score: 0 };
  }
}
