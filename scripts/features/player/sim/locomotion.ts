import { clamp, damp, wrap } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import type { MovementSettings } from '../movement-attributes';
import { MOVING_METRES_PER_SECOND, surfaceUnder } from './footing';
import { type Placement, takePlacement } from './player-requests';
import type { Gait, Surface } from './player-state';
import { Rhythm } from './rhythm';
import { followHead } from './room';
import { freshStart } from './starting-place';
import { turnBack } from './turn-back';
import { Walker, type Wishes } from './walker';

const MOST_PITCH_DEGREES = 81;
/** Anything softer is a step down, not a landing. */
const LANDING_METRES_PER_SECOND = 1.5;

/** Carries out the stage's intents and requests, and writes `stage.player`. */
export class Locomotion {
  private readonly walker: Walker;
  private readonly rhythm: Rhythm;
  private readonly wishes: Wishes = { forward: 0, strafe: 0, sprint: false, jump: false };
  private readonly headStep = point();
  /** How far the floor is raised to put a swimmer's eyes at the right height, however tall they are. */
  private buoyancy = 0;
  /** A gamepad's jump button also works the menu, so a press that began during a hold is not a jump. */
  private jumpIgnored = false;

  constructor(
    private readonly stage: Stage,
    private readonly settings: MovementSettings,
  ) {
    this.walker = new Walker(settings);
    this.rhythm = new Rhythm(settings);
    const { player, loading, launch, requests } = stage;
    Object.assign(player.home, settings.start);
    // Started in the middle of play, it takes over the player where they stand.
    let place: Placement | null | undefined = loading.finished ? player.position : (launch.at ?? requests.placement);
    if (!place || (stage.boundary?.depthAt(place.x, place.z) ?? 0) < 0) {
      place = freshStart(stage);
      player.headingDegrees = wrap(launch.headingDegrees ?? place.headingDegrees ?? 0, 360);
      if (settings.start.viewpoint) player.pitchDegrees = launch.pitchDegrees ?? place.pitchDegrees ?? 0;
    }
    this.place(place);
    this.publish(0);
  }

  update(dt: number): void {
    const { player, intents, requests, tracking, loading, ground, boundary } = this.stage;
    const { walker, wishes } = this;
    followHead(player, tracking, this.headStep);
    const placement = takePlacement(requests, player);
    if (placement) this.place(placement);
    if (loading.finished) this.turn(intents.turnDegrees, tracking.active ? 0 : intents.pitchDegrees);

    const free = loading.finished && !requests.holdStill && (tracking.focused || !tracking.active);
    if (!free) walker.park();
    wishes.forward = free ? intents.forward : 0;
    wishes.strafe = free ? intents.strafe : 0;
    this.jumpIgnored = intents.jump && (this.jumpIgnored || !free);
    wishes.jump = intents.jump && !this.jumpIgnored;
    wishes.sprint = intents.sprint;
    walker.body.boundary = boundary;
    // A view that turns by itself is sickening in a headset.
    if (boundary && !tracking.active && wishes.forward > 0) this.turn(turnBack(boundary, player) * dt, 0);
    walker.advance(ground, wishes, player.headingDegrees, this.headStep, dt);
    this.publish(dt);
  }

  private turn(turnDegrees: number, pitchDegrees: number): void {
    const { player } = this.stage;
    player.headingDegrees = wrap(player.headingDegrees + turnDegrees, 360);
    if (pitchDegrees === 0) return;
    player.pitchDegrees = clamp(player.pitchDegrees + pitchDegrees, -MOST_PITCH_DEGREES, MOST_PITCH_DEGREES);
  }

  private place({ x, z, y }: Placement): void {
    const spot = { x, z };
    this.stage.boundary?.bringIn(spot);
    this.walker.place(this.stage.ground, spot.x, spot.z, spot.x === x && spot.z === z ? y : undefined);
    this.buoyancy = this.neededBuoyancy();
  }

  private neededBuoyancy(): number {
    const { tracking } = this.stage;
    const { body } = this.walker;
    if (body.waterDepth <= 0) return 0;
    const eyeHeight = tracking.active ? tracking.head.position.y + tracking.lift : this.settings.eyeHeight;
    const shortfall = body.waterY + this.settings.swimming.eyeHeight - (body.feet.y + eyeHeight);
    // A short or crouching player floats before the water is deep enough to swim in.
    return body.swimming ? shortfall : Math.max(0, shortfall);
  }

  private publish(dt: number): void {
    const { player, tracking, preferences } = this.stage;
    const { walker, wishes, settings } = this;
    const { body } = walker;
    player.position.x = body.feet.x;
    player.position.y = Math.max(body.supportY, body.waterY);
    player.position.z = body.feet.z;
    this.buoyancy = damp(this.buoyancy, this.neededBuoyancy(), settings.swimming.followRate, dt);
    player.floorY = body.feet.y + walker.lag + this.buoyancy;

    player.speed = walker.speed > MOVING_METRES_PER_SECOND ? walker.speed : 0;
    const pushing = wishes.forward !== 0 || wishes.strafe !== 0;
    player.sprinting = wishes.sprint && pushing && player.speed > 0 && !body.swimming;
    player.gait = this.gait();
    player.surface = this.surface();
    if (walker.landingSpeed > LANDING_METRES_PER_SECOND) {
      player.landings++;
      player.landingSpeed = walker.landingSpeed;
    }
    const bob = this.rhythm.advance(player, pushing, dt);
    player.bob = (tracking.active ? preferences.bobInVr : preferences.bobOnScreen) ? bob : 0;
    player.eyeHeight = settings.eyeHeight + player.bob;
  }

  private gait(): Gait {
    const { body, onSkis } = this.walker;
    if (body.airborne) return 'airborne';
    if (body.swimming) return 'swimming';
    if (this.stage.player.speed === 0) return 'standing';
    if (onSkis) return 'skiing';
    return this.stage.player.sprinting ? 'sprinting' : 'walking';
  }

  private surface(): Surface {
    const { body } = this.walker;
    return surfaceUnder(body);
  }
}
