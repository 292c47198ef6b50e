import {
  BoundingBox,
  Entity,
  type LightComponent,
  SHADOW_PCF1_16F,
  SHADOWUPDATE_NONE,
  SHADOWUPDATE_THISFRAME,
  Vec3,
} from 'playcanvas';
import { length2, RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import { writePoint } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { shadowMapOf } from '../../../engine/internals/lights';
import { TimeSlice } from '../../../engine/time-slice';

/** For drawing the map again, and culling its casters. */
export const SHADOW_SLICE = new TimeSlice(7);
/** At this step a tall tree's shadow moves by less than a texel. */
const TURN_BEFORE_REDRAW = 0.1 * RADIANS_PER_DEGREE;
export const WALK_BEFORE_REDRAW_METRES = 4;
/** Shadows longer than this would need casters from far beyond the map. */
const LOWEST_SINE = 0.05;
const HALF_HEIGHT_METRES = 24;

/**
 * The engine's shadow map, fixed to a box round the player instead of to the view, and redrawn only when the light
 * or the player has moved enough. Turning the head costs nothing, and cannot make an edge crawl.
 */
export class SunShadows {
  private readonly entity: Entity;
  private readonly light: LightComponent;
  private readonly bounds = new BoundingBox();
  private readonly wanted = new Vec3();
  private readonly direction = new Vec3();
  private casterRevision = -1;
  private castersOwed = false;

  constructor(private readonly graphics: Graphics) {
    this.entity = new Entity('key light', graphics.app);
    this.light = this.entity.addComponent('light', {
      type: 'directional',
      layers: [graphics.layer.id],
      castShadows: true,
      shadowType: SHADOW_PCF1_16F,
      shadowUpdateMode: SHADOWUPDATE_NONE,
      shadowBias: 0,
    }) as LightComponent;
    graphics.keyLight = this.light;
    graphics.app.root.addChild(this.entity);
    graphics.app.on('prerender', this.redrawIfStale, this);
    graphics.device.on('devicerestored', this.forget, this);
  }

  /** Points the light. Everything is lit from the direction that the map was drawn from, so the two always agree. */
  aim(towards: Point): void {
    const { bounds, wanted, graphics } = this;
    const { view, quality } = graphics.stage;
    const x = view.eye.x - view.origin.x;
    const z = view.eye.z - view.origin.z;
    const half = quality.shadowReachMetres + WALK_BEFORE_REDRAW_METRES;
    const turned =
      wanted.set(towards.x, Math.max(towards.y, LOWEST_SINE), towards.z).normalize().distance(this.direction) >
      TURN_BEFORE_REDRAW;
    const walked = length2(x - bounds.center.x, z - bounds.center.z) / WALK_BEFORE_REDRAW_METRES;
    // A sun that is being wound on cannot wait, or its shadows would stutter.
    const canWait = graphics.stage.loading.finished && wanted.distance(this.direction) < 2 * TURN_BEFORE_REDRAW;
    const pressing = (turned && !canWait) || walked > 1;
    const inSlice = SHADOW_SLICE.isDue(graphics.app);
    const due = inSlice ? turned || walked > 0.75 || this.castersOwed : pressing && !graphics.blackedOut;
    const resized = bounds.halfExtents.x !== half;
    if (!due && !resized) return;

    if (turned) this.direction.copy(wanted);
    bounds.center.set(x, view.eye.y, z);
    graphics.shadowCentre.setLocalPosition(bounds.center);
    bounds.halfExtents.set(half, HALF_HEIGHT_METRES, half);
    writePoint(graphics.frame.uKeyDirection, this.direction);
    graphics.frame.uShadowReach[0] = quality.shadowReachMetres;
    graphics.frame.uShadowTexel[0] = 1 / quality.shadowMapSize;
    // The sun's direction only decides which trees outside the box cast into it, and that can wait for the time slice.
    this.castersOwed = !inSlice && !resized && walked <= 1 && graphics.stage.loading.finished;
    if (!this.castersOwed) graphics.shadowViewRevision++;
    graphics.casterRevision++;
  }

  destroy(): void {
    const { graphics } = this;
    graphics.app.off('prerender', this.redrawIfStale, this);
    graphics.device.off('devicerestored', this.forget, this);
    graphics.frame.uShadowReach[0] = 0;
    graphics.share('uShadowMap', null);
    if (graphics.keyLight === this.light) graphics.keyLight = null;
    this.entity.destroy();
  }

  private forget(): void {
    this.casterRevision = -1;
  }

  private redrawIfStale(): void {
    const { graphics, light, direction } = this;
    const { loading, quality } = graphics.stage;
    // Casters come and go unannounced while the world loads.
    if (loading.finished && this.casterRevision === graphics.casterRevision) return;
    this.casterRevision = graphics.casterRevision;
    // A light shines down its own −Y.
    const tilt = Math.acos(direction.y) / RADIANS_PER_DEGREE;
    this.entity.setLocalEulerAngles(tilt, Math.atan2(direction.x, direction.z) / RADIANS_PER_DEGREE, 0);
    light.shadowResolution = quality.shadowMapSize;
    light.shadowBounds = this.bounds;
    light.shadowUpdateMode = SHADOWUPDATE_THISFRAME;
    graphics.app.scene.once('prerender:layer', this.shareMap, this);
  }

  private shareMap(): void {
    const { shadowBuffer, shadowMatrix } = shadowMapOf(this.light);
    this.graphics.share('uShadowMap', shadowBuffer);
    this.graphics.setUniform('uShadowMatrix', shadowMatrix.data);
  }
}
