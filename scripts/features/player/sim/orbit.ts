import { quantity, type Settings, span } from '../../../core/attributes';
import { surfaceAt, waterLevelAt } from '../../../core/ground';
import { clamp, damp, lerp, RADIANS_PER_DEGREE, wrap } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';

export const orbitAttributes = {
  distance: quantity(5, [0.5, 100], 'm', 'How far off the camera starts.'),
  distanceLimits: span([4, 22], [0.5, 100], 'm', 'How near and how far it can be zoomed.'),
  elevation: quantity(14, [-60, 80], '°', 'How steeply it looks down at the start.'),
  elevationLimits: span([-11.5, 66], [-60, 80], '°', 'How low and how high it can be swung.'),
  focusHeight: quantity(1.7, [0, 10], 'm', 'How far above the player’s feet it aims.'),
  groundClearance: quantity(0.8, [0.1, 10], 'm', 'The least height that it keeps above land and water.'),
  trailRate: quantity(97, [0, 360], '°/s', 'How fast it swings round behind a player who is moving across the view.'),
  trailDelay: quantity(0.35, [0, 60], 's', 'How long it waits to do so after being turned by hand.'),
};

export type OrbitSettings = Settings<typeof orbitAttributes>;

const ZOOM_RATE = 10;
/** Places along the boom that are kept above the ground, so that a brow never hides the player. */
const BOOM_CHECKS = 4;

/** Hangs the camera on a boom behind the player. Their heading and pitch become the camera's. */
export class Orbit {
  private wantedMetres = 0;
  private metres: number;
  private untouchedSeconds = 0;

  constructor(
    private readonly stage: Stage,
    private readonly settings: OrbitSettings,
  ) {
    this.zoomTo(settings.distance);
    this.metres = this.wantedMetres;
    stage.player.pitchDegrees = stage.launch.pitchDegrees ?? -settings.elevation;
  }

  zoomTo(metres: number): void {
    this.wantedMetres = clamp(metres, this.settings.distanceLimits[0], this.settings.distanceLimits[1]);
  }

  advance(dt: number): void {
    const { settings } = this;
    const { player, intents, requests, tracking } = this.stage;
    requests.boom.active = !tracking.active;
    requests.boom.startPitchDegrees = -settings.elevation;
    if (tracking.active) return;
    this.zoomTo(this.wantedMetres * 2 ** intents.zoom);
    this.metres = damp(this.metres, this.wantedMetres, ZOOM_RATE, dt);
    player.pitchDegrees = clamp(player.pitchDegrees, -settings.elevationLimits[1], -settings.elevationLimits[0]);

    const touched = intents.turnDegrees !== 0 || intents.pitchDegrees !== 0;
    this.untouchedSeconds = touched ? 0 : this.untouchedSeconds + dt;
    if (player.speed > 0 && this.untouchedSeconds > settings.trailDelay) {
      // Only the sideways part counts. Chasing a player who comes straight at the camera would spin it for ever.
      const easedIn = Math.min(1, 3 * (this.untouchedSeconds - settings.trailDelay));
      player.headingDegrees = wrap(player.headingDegrees + settings.trailRate * intents.strafe * easedIn * dt, 360);
    }
    this.hangBoom();
  }

  private hangBoom(): void {
    const { player, ground, requests } = this.stage;
    const { focusHeight, groundClearance } = this.settings;
    const heading = player.headingDegrees * RADIANS_PER_DEGREE;
    const elevation = -player.pitchDegrees * RADIANS_PER_DEGREE;
    const focusY = Math.max(player.floorY, waterLevelAt(ground, player.position.x, player.position.z)) + focusHeight;
    const back = this.metres * Math.cos(elevation);
    let rise = this.metres * Math.sin(elevation);
    for (let check = 1; check <= BOOM_CHECKS; check++) {
      const share = check / BOOM_CHECKS;
      const x = player.position.x - Math.cos(heading) * back * share;
      const z = player.position.z - Math.sin(heading) * back * share;
      const lowest = surfaceAt(ground, x, z) + lerp(0, groundClearance, share);
      rise = Math.max(rise, (lowest - focusY) / share);
    }
    requests.boom.back = back;
    requests.boom.up = focusY + rise - player.floorY;
    requests.boom.pitchDegrees = -Math.atan2(rise, back) / RADIANS_PER_DEGREE;
  }
}
