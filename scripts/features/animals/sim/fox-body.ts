import { quantity, type Settings } from '../../../core/attributes';
import { surfaceAt, waterLevelAt } from '../../../core/ground';
import { clamp, damp, length2, RADIANS_PER_DEGREE, TAU, wrap } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import { Rise } from '../../../core/rise';
import type { Stage } from '../../../core/stage';
import { Surroundings } from '../../player/sim';
import { FOX_SHOULDER_METRES } from './fox-skeleton';
import type { CompanionGait } from './wildlife-state';

export const foxAttributes = {
  playedHeight: quantity(0.8, [0.2, 3], 'm', 'Its height at the shoulder while the player is the fox.'),
  companionHeight: quantity(0.55, [0.2, 3], 'm', 'Its height at the shoulder while it keeps the player company.'),
  companionDistance: quantity(3, [1.5, 20], 'm', 'How far from the player it likes to be, ahead and to one side.'),
  turnRate: quantity(515, [30, 1440], '°/s', 'How fast it turns.'),
  grassParting: quantity(1.4, [0.1, 5], '×', 'How far round it grass is pushed aside, in shoulder heights.'),
};

export type FoxSettings = Settings<typeof foxAttributes>;

/** The player starts and stops at once. The fox trails them at this rate, which gives it weight. */
const FOLLOW_RATE = 9;
/** Speeds of a life-size fox. A larger one changes gait at a higher speed. */
const WALKS_ABOVE = 0.12;
const RUNS_ABOVE = 3;
const CATCH_UP_SPEED = 6;
const LOST_METRES = 40;
const BESIDE_RADIANS = 0.55;
const PERSONAL_SPACE_METRES = 1;
const SWIMS_AT_SHOULDERS = 0.8;

/** Where the fox is. It is the player's own body while a camera follows them, and their companion otherwise. */
export class FoxBody {
  /** The ground under its middle, or where that would be while it swims or leaps. */
  readonly position = point();
  readonly velocity = point();
  /** Radians clockwise from north, and how fast that is changing. */
  heading = 0;
  turning = 0;
  /** Its size over life size, and its speed divided by that. */
  scale = 1;
  pace = 0;
  gait: CompanionGait = 'survey';
  played = false;
  leaping = false;
  /** Rises each time it is put somewhere, rather than going there. */
  placements = 0;
  /** What it follows: the player's feet, or a point that goes along beside them. */
  private readonly lure = point();
  private readonly lastPlayer = point();
  private readonly near = new Surroundings();
  private readonly playerPlacements = new Rise(-1);
  private travelling = false;
  private lureSpeed = 0;
  /** How far a jump or a rock holds it above the land. */
  private lift = 0;

  constructor(
    private readonly stage: Stage,
    private readonly settings: FoxSettings,
  ) {}

  /** The height at which a paw comes to rest. */
  floorAt(x: number, z: number): number {
    const { ground } = this.stage;
    const afloat = waterLevelAt(ground, x, z) - SWIMS_AT_SHOULDERS * FOX_SHOULDER_METRES * this.scale;
    return Math.max(ground.heightAt(x, z), afloat) + this.lift;
  }

  advance(dt: number): void {
    const { position, velocity, lure, settings } = this;
    const { player, requests, loading, ground } = this.stage;
    const played = requests.boom.active;
    const lost = length2(player.position.x - position.x, player.position.z - position.z) > LOST_METRES;
    const moved = this.playerPlacements.seen(player.placements);
    const changed = played !== this.played || !loading.finished || this.placements === 0;
    this.played = played;
    this.scale = (played ? settings.playedHeight : settings.companionHeight) / FOX_SHOULDER_METRES;
    if (changed || lost || (played && moved)) this.place(changed ? BESIDE_RADIANS : Math.PI);
    if (dt <= 0) return;

    if (played) Object.assign(lure, player.position);
    else this.accompany(moved, dt);
    Object.assign(this.lastPlayer, player.position);
    const { x, z } = position;
    position.x = damp(x, lure.x, FOLLOW_RATE, dt);
    position.z = damp(z, lure.z, FOLLOW_RATE, dt);
    velocity.x = (position.x - x) / dt;
    velocity.z = (position.z - z) / dt;

    this.leaping = played && player.gait === 'airborne';
    const land = surfaceAt(ground, lure.x, lure.z);
    const lift = played ? Math.max(0, (this.leaping ? player.floorY : player.position.y) - land) : 0;
    this.lift = damp(this.lift, lift, 30, dt);
    position.y = this.floorAt(position.x, position.z);

    this.pace = length2(velocity.x, velocity.z) / this.scale;
    this.gait = this.pace > RUNS_ABOVE ? 'run' : this.pace > WALKS_ABOVE ? 'walk' : 'survey';
    if (this.gait !== 'survey') this.turnTo(Math.atan2(velocity.z, velocity.x), 1, dt);
    else if (!played) this.turnTo(Math.atan2(player.position.z - z, player.position.x - x) + 0.7, 0.15, dt);
    else this.turning = damp(this.turning, 0, 8, dt);
  }

  /** A companion is put down at an angle from the way that the player faces. */
  private place(angle: number): void {
    const { position, lure } = this;
    const { player } = this.stage;
    const reach = this.played ? 0 : this.settings.companionDistance;
    this.heading = player.headingDegrees * RADIANS_PER_DEGREE;
    lure.x = position.x = player.position.x + reach * Math.cos(this.heading + angle);
    lure.z = position.z = player.position.z + reach * Math.sin(this.heading + angle);
    this.lift = this.lureSpeed = 0;
    position.y = this.floorAt(position.x, position.z);
    Object.assign(this.lastPlayer, player.position);
    this.travelling = angle === Math.PI;
    this.placements++;
  }

  /** It goes ahead of a player who is going somewhere, and stays put while they only look about. */
  private accompany(teleported: boolean, dt: number): void {
    const { lure, lastPlayer, near } = this;
    const { player, ground } = this.stage;
    const { companionDistance } = this.settings;
    const { x, z } = player.position;
    const walking = player.speed > 0.8 && !teleported;
    const range = length2(lure.x - x, lure.z - z);
    if (walking || range > 2 * companionDistance) this.travelling = true;

    const way = walking ? Math.atan2(z - lastPlayer.z, x - lastPlayer.x) : player.headingDegrees * RADIANS_PER_DEGREE;
    const side = (lure.z - z) * Math.cos(way) - (lure.x - x) * Math.sin(way) < 0 ? -1 : 1;
    const lead = companionDistance + (walking ? 0.4 * player.speed : 0);
    const north = x + lead * Math.cos(way + side * BESIDE_RADIANS) - lure.x;
    const east = z + lead * Math.sin(way + side * BESIDE_RADIANS) - lure.z;
    const gap = length2(north, east);
    if (!walking && gap < 0.7) this.travelling = false;
    const wanted = this.travelling ? Math.min(1.8 * gap, player.speed + CATCH_UP_SPEED) : 0;
    this.lureSpeed = damp(this.lureSpeed, wanted, 6, dt);
    const step = Math.min(1, (this.lureSpeed * dt) / (gap || 1));
    lure.x += north * step;
    lure.z += east * step;

    const crowding = PERSONAL_SPACE_METRES / (length2(lure.x - x, lure.z - z) || 1);
    if (crowding > 1) {
      lure.x = x + (lure.x - x) * crowding;
      lure.z = z + (lure.z - z) * crowding;
    }
    near.gather(ground, lure.x, lure.z, 0.5, 0.25 * this.scale);
    near.pushOut(lure, this.position.y + 0.15);
  }

  private turnTo(bearing: number, eagerness: number, dt: number): void {
    const most = this.settings.turnRate * RADIANS_PER_DEGREE * eagerness * dt;
    const error = wrap(bearing - this.heading + Math.PI, TAU) - Math.PI;
    // At rest it shuffles round only when its neck would not do.
    const turn = eagerness < 1 && Math.abs(error) < 0.3 ? 0 : clamp(error, -most, most);
    this.heading += turn;
    this.turning = damp(this.turning, turn / dt, 8, dt);
  }
}
