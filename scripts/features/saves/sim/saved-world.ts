import { length2 } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { cellsIn } from '../../orbs/sim';
import type { Placement } from '../../player/sim';
import { signedDegrees } from '../../player/sim';
import type { SaveStore } from './save-store';
import { NO_PROGRESS, type Place, PROGRESS, type Progress, REGION, SET_ASIDE, worldsPrefix } from './world-records';

function differ(a: Place, b: Place): boolean {
  const turned = Math.abs(signedDegrees(a.heading - b.heading)) + Math.abs(a.pitch - b.pitch);
  return length2(a.x - b.x, a.z - b.z) > 0.05 || turned > 1;
}

/** The place, the score and the collected orbs of one scene and seed. */
export class SavedWorld {
  /** Where the player left off, with the link's angles. Null in a new world, or if the link says where to start. */
  readonly resumeAt: Placement | null = null;
  /** A visit by way of a link to somewhere else leaves the saved place alone. */
  visiting: boolean;
  private readonly name: string;
  private syncedPoints = 0;
  private lastPlace: Place | null = null;
  private owesPlace = false;

  constructor(
    private readonly store: SaveStore,
    private readonly stage: Stage,
    scene: string,
  ) {
    const { launch, score, ground } = stage;
    this.name = `${worldsPrefix(scene)}${ground.seed}:`;
    score.taken.keepOn({
      read: (region) => this.readRegion(region),
      write: (region, cells) => this.writeRegion(region, cells),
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

  get savedPlace(): Placement | null {
    const { place } = this.read();
    return place ? { x: place.x, z: place.z, headingDegrees: place.heading, pitchDegrees: place.pitch } : null;
  }

  get canUndoStartOver(): boolean {
    return this.store.read(`${this.name}erased`, SET_ASIDE) !== undefined;
  }

  /** Saves the score and the place. A tab that stands idle writes nothing, so it cannot undo another's play. */
  sync(): void {
    const { score, player, requests } = this.stage;
    const { x, z } = player.position;
    const here = { x, z, heading: player.headingDegrees, pitch: player.pitchDegrees };
    this.lastPlace ??= here;
    // A player who is being sent home is not there until the placement has been carried out.
    const settled = !this.visiting && !score.onTour && !(this.owesPlace && requests.placement);
    const moved = settled && (this.owesPlace || differ(here, this.lastPlace));
    if (moved) this.lastPlace = here;
    this.owesPlace &&= !moved;
    if (moved || this.scoreChanged) this.syncScore(moved ? here : undefined);
  }

  /** Adds what this tab has won or spent to the saved score, and takes in what other tabs have. */
  syncScore(place?: Place): void {
    const { score } = this.stage;
    const saved = this.read();
    const points = Math.max(0, saved.score + score.points - this.syncedPoints);
    if (place || this.scoreChanged) this.write({ score: points, place: place ?? saved.place });
    score.points = this.syncedPoints = points;
  }

  /** The place is saved again, starting with wherever the player next stands. */
  endVisit(): void {
    this.visiting = false;
    this.owesPlace = true;
  }

  /** Sets the world aside. A game with nothing gathered does not take the place of one that is aside already. */
  startOver(): void {
    const { store, name } = this;
    this.sync();
    const regions = store.namesAfter(`${name}orbs:`).map((region) => [region, this.readRegion(region)]);
    const erased = { ...this.read(), regions: Object.fromEntries(regions) };
    // Removing comes first, to make room.
    for (const [region] of regions) store.remove(`${name}orbs:${region}`);
    store.remove(`${name}progress`);
    if (regions.length > 0 || erased.score > 0 || !this.canUndoStartOver)
      store.write(`${name}erased`, SET_ASIDE, erased);
    this.takeUp(0);
  }

  /** Joins the world that was set aside to what has been gathered since, and returns where it was left. */
  undoStartOver(): Placement | null {
    const erased = this.store.read(`${this.name}erased`, SET_ASIDE);
    if (!erased) return null;
    this.sync();
    this.store.remove(`${this.name}erased`);
    let takenTwice = 0;
    for (const [region, cells] of Object.entries(erased.regions)) {
      const all = cellsIn(cells + this.readRegion(region));
      const once = new Set(all);
      takenTwice += all.length - once.size;
      this.writeRegion(region, [...once].join(''));
    }
    const since = this.read();
    const score = erased.score + Math.max(0, since.score - takenTwice);
    this.write({ score, place: erased.place ?? since.place });
    this.takeUp(score);
    return this.savedPlace;
  }

  private takeUp(points: number): void {
    this.stage.score.points = this.syncedPoints = points;
    this.stage.score.taken.reread();
    this.endVisit();
  }

  private read(): Progress {
    return this.store.read(`${this.name}progress`, PROGRESS) ?? NO_PROGRESS;
  }

  private write(progress: Progress): void {
    this.store.write(`${this.name}progress`, PROGRESS, progress);
  }

  private readRegion(region: string): string {
    return this.store.read(`${this.name}orbs:${region}`, REGION)?.cells ?? '';
  }

  private writeRegion(region: string, cells: string): void {
    this.store.write(`${this.name}orbs:${region}`, REGION, { cells });
  }
}
