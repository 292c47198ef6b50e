import { type Solid, surfaceAt } from '../../../core/ground';
import { between, type Random } from '../../../core/math/random';
import { approach, clamp, damp, length2, lerp, TAU, wrap } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import type { FlockSettings } from '../flock-attributes';

const SURVEY_SECONDS = 0.5;
const LOOK_AHEAD_SECONDS = 4;
const ABOVE_TREES_METRES = 4;
const REVERSAL_RATE = 1.5;
const TURN_RATE = 0.7;
/** A crow is a pixel or two from here, so this is where one may come and go in the open sky. */
const OUT_OF_SIGHT_METRES = 170;
const ROOST_SEARCH_METRES = 45;
/** How far below its top a tree is thick enough to swallow a flock. */
const INTO_CROWN_METRES = 3;

/** The middle of one flock. It circles the player by day, and at dusk or in a storm flies into a tree, or else out of sight. */
export class Flock {
  readonly position = point();
  readonly velocity = point();
  /** False once it has gone to roost. */
  flying = false;
  /** Radians clockwise from north, and how fast that is changing. */
  heading = 0;
  turning = 0;
  /** How far the birds are spread: 1 in the air, closing to 0 at the roost. */
  spread = 1;
  /** Scales the birds, so that they dwindle in a crown or in the distance. */
  presence = 0;
  private readonly luck: { height: number; radius: number; pace: number };
  /** 1 circles clockwise. `way` swings round to `wantedWay`. */
  private wantedWay: number;
  private way: number;
  private sinceReversal = 0;
  private untilSurvey: number;
  /** The lowest that it may fly, for the land and the trees round it and ahead. */
  private floor = -Infinity;
  /** The height of the land or water under it, at the last survey. */
  private below = 0;
  private readonly roost = point();
  private hasRoost = false;

  constructor(
    private readonly stage: Stage,
    private readonly settings: FlockSettings,
    private readonly random: Random,
  ) {
    this.luck = { height: random(), radius: random(), pace: between(random, 0.7, 1.3) };
    this.way = this.wantedWay = random() < 0.5 ? 1 : -1;
    this.untilSurvey = random() * SURVEY_SECONDS;
  }

  advance(dt: number): void {
    const { position, stage, settings } = this;
    const { eye } = stage.view;
    const { sky, weather } = stage;
    const abroad = sky.sun.direction.y > settings.roostBelow && weather.rain + weather.snow <= settings.shelterAbove;
    if (!stage.loading.finished) {
      // Nobody is watching yet, so it need not fly in.
      if (abroad) this.arriveAt(lerp(...settings.orbitRadius, this.luck.radius));
      this.flying = abroad;
      this.presence = Number(abroad);
      return;
    }
    if (!abroad && !this.flying) return;
    const range = length2(position.x - eye.x, position.z - eye.z);
    if (abroad && (this.flying ? range > 2 * OUT_OF_SIGHT_METRES : !this.hasRoost || range > OUT_OF_SIGHT_METRES)) {
      this.arriveAt(OUT_OF_SIGHT_METRES);
      return;
    }

    this.untilSurvey -= dt;
    if (this.untilSurvey <= 0) this.survey(abroad);
    const toRoost = !abroad && this.hasRoost ? length2(this.roost.x - position.x, this.roost.z - position.z) : Infinity;
    if (toRoost < Infinity) this.land(toRoost, dt);
    else this.circle(abroad, range, dt);
    position.x += this.velocity.x * dt;
    position.y += this.velocity.y * dt;
    position.z += this.velocity.z * dt;

    const perched = toRoost < 1.5 && Math.abs(position.y - this.roost.y) < 1.5;
    const gone = !abroad && (perched || range > OUT_OF_SIGHT_METRES);
    this.spread = damp(this.spread, clamp(toRoost / 30, 0.12, 1), abroad ? 0.4 : 1.5, dt);
    this.presence = approach(this.presence, Number(!gone), dt / 1.5);
    this.flying = abroad || this.presence > 0;
  }

  private arriveAt(range: number): void {
    const { position } = this;
    const { view, ground } = this.stage;
    const bearing = TAU * this.random();
    position.x = view.eye.x + range * Math.cos(bearing);
    position.z = view.eye.z + range * Math.sin(bearing);
    this.heading = bearing + this.way * (range < OUT_OF_SIGHT_METRES ? Math.PI / 2 : Math.PI);
    this.survey(true);
    position.y = Math.max(this.floor, ground.heightAt(position.x, position.z) + this.altitude);
    this.flying = true;
    this.presence = 0;
    this.spread = 1;
  }

  private get altitude(): number {
    return lerp(this.settings.altitude[0], this.settings.altitude[1], this.luck.height);
  }

  private circle(abroad: boolean, range: number, dt: number): void {
    const { position, velocity, settings } = this;
    const { view } = this.stage;
    const radius = lerp(settings.orbitRadius[0], settings.orbitRadius[1], this.luck.radius);
    const outwards = Math.atan2(position.z - view.eye.z, position.x - view.eye.x);
    const astray = abroad ? clamp((range - radius) / 25, -1, 2.5) : -2.5;
    this.way = damp(this.way, this.wantedWay, REVERSAL_RATE, dt);
    this.sinceReversal += dt;

    const climb = Math.max(this.floor, this.below + this.altitude) - position.y;
    // It hurries after a player who has outrun it, and slows to gain height before a slope.
    const haste =
      (1 + 0.5 * Math.abs(astray) * Number(!abroad || astray > 1)) / (1 + Math.max(0, this.floor - position.y) / 6);
    this.steer(outwards + Math.atan2(this.way, -astray), settings.speed * this.luck.pace * haste, TURN_RATE, dt);
    velocity.y = damp(velocity.y, clamp(climb * 0.8, -2, 6), 2, dt);
  }

  private land(range: number, dt: number): void {
    const { position, velocity, roost } = this;
    const bearing = Math.atan2(roost.z - position.z, roost.x - position.x);
    this.steer(bearing, Math.min(1.3 * this.settings.speed, 0.6 * range), TURN_RATE * (1 + 20 / (range + 2)), dt);
    const glidePath = Math.max(roost.y + 0.6 * range, range > 10 ? this.floor : -Infinity);
    velocity.y = damp(velocity.y, clamp(Math.min(glidePath - position.y, range > 10 ? 6 : 1), -4, 6), 3, dt);
  }

  private steer(bearing: number, speed: number, mostTurn: number, dt: number): void {
    const { velocity } = this;
    const error = wrap(bearing - this.heading + Math.PI, TAU) - Math.PI;
    this.turning = damp(this.turning, clamp(1.5 * error, -mostTurn, mostTurn), 4, dt);
    this.heading += this.turning * dt;
    const pace = damp(length2(velocity.x, velocity.z), speed, 2, dt);
    velocity.x = pace * Math.cos(this.heading);
    velocity.z = pace * Math.sin(this.heading);
  }

  private survey(abroad: boolean): void {
    const { position, settings } = this;
    const { ground } = this.stage;
    this.untilSurvey = SURVEY_SECONDS;
    const reach = Math.max(settings.speed, length2(this.velocity.x, this.velocity.z)) * LOOK_AHEAD_SECONDS;
    const aheadX = (Math.cos(this.heading) * reach) / 2;
    const aheadZ = (Math.sin(this.heading) * reach) / 2;
    const radius = reach / 2 + settings.scatter[1];
    this.below = surfaceAt(ground, position.x, position.z);
    let highest = Math.max(this.below, ground.heightAt(position.x + aheadX, position.z + aheadZ));
    for (let spoke = 0; spoke < 8; spoke++) {
      const x = position.x + aheadX + radius * Math.cos((spoke * TAU) / 8);
      highest = Math.max(highest, ground.heightAt(x, position.z + aheadZ + radius * Math.sin((spoke * TAU) / 8)));
    }
    this.floor = highest + settings.clearance;
    ground.visitSolids(position.x + aheadX, position.z + aheadZ, radius, this.clearTree);

    const ahead = ground.heightAt(position.x + 2 * aheadX, position.z + 2 * aheadZ);
    if (ahead > Math.max(ground.treeline, this.below + 2) && this.sinceReversal > 2 * LOOK_AHEAD_SECONDS) {
      this.wantedWay = -this.wantedWay;
      this.sinceReversal = 0;
    }
    if (abroad) this.hasRoost = false;
    else if (!this.hasRoost) ground.visitSolids(position.x, position.z, ROOST_SEARCH_METRES, this.considerRoost);
  }

  private readonly clearTree = ({ top }: Readonly<Solid>): void => {
    this.floor = Math.max(this.floor, top + ABOVE_TREES_METRES);
  };

  /** The tallest tree will do, since nothing stands in the way of its top. */
  private readonly considerRoost = ({ kind, x, z, top }: Readonly<Solid>): void => {
    if (kind !== 'trunk' || (this.hasRoost && top - INTO_CROWN_METRES <= this.roost.y)) return;
    this.hasRoost = true;
    this.roost.x = x;
    this.roost.y = top - INTO_CROWN_METRES;
    this.roost.z = z;
  };
}
