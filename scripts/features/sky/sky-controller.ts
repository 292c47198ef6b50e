import { component } from '../../core/component';
import { answersTo, needs, needsAny, needsFlag } from '../../core/conditions';
import { damp } from '../../core/math/scalar';
import { graphicsOf } from '../../engine/graphics';
import { sceneNameOf } from '../../engine/page/scene-name';
import { UPKEEP } from '../../engine/time-slice';
import { menuOf } from '../menu/sim';
import { SkyDrawing, skyDrawingAttributes } from './render/sky-drawing';
import { Daylight, daylightAttributes } from './sim/daylight';
import { meterGaze, OPEN_GAZE } from './sim/gaze';
import { Heavens, heavensAttributes } from './sim/heavens';
import { HeldHour } from './sim/held-hour';
import { linkedSkyNote, locationEntries, timeEntries } from './sky-entries';

const attributes = {
  ...heavensAttributes,
  ...daylightAttributes,
  ...skyDrawingAttributes,
};

const SETTLING_PER_SECOND = 0.6;

/** Keeps the clock, puts the sun, moon and stars where they really are, and lights and hazes the world by them. */
export class SkyController extends component('skyController', attributes) {
  static readonly runsAfter = ['weatherDriver', 'windDriver'];
  static readonly standIns = [{ saveAs: 'hour', perScene: true, attributes: ['fixedHour', 'startHour'] }];
  static readonly conditions = [
    needs('startHour', 'a "fixedHour" of -1', ({ own }) => Number(own.fixedHour) < 0),
    needs(
      'dayMinutes daylightShare',
      'a "fixedHour" of -1',
      ({ own, cast }) => Number(own.fixedHour) < 0 || cast.hasOwn || Boolean(cast.of('menu')),
    ),
    answersTo('scrubHoursPerSecond', 'playerInput'),
    needsAny('twinkle', 'starBrightness'),
    needsFlag('shootingStarGapSeconds shootingStarSeconds shootingStarSpeed shootingStarTailDegrees', 'shootingStars'),
  ];

  heavens!: Heavens;
  private readonly daylight = new Daylight();
  private readonly metered = { ...OPEN_GAZE };
  private readonly gaze = { ...OPEN_GAZE };
  private held!: HeldHour;
  private drawing: SkyDrawing | null = null;

  override initialize(): void {
    const { launch, sky } = this.stage;
    const menu = menuOf(this.stage);
    this.heavens = new Heavens(this, launch, Intl.DateTimeFormat().resolvedOptions().timeZone);
    this.held = new HeldHour(this.heavens.clock, sky, menu, `hour.${sceneNameOf(this.stage)}`);
    this.own(menu.offer('Sky', timeEntries(this.held), 'first'));
    const location = locationEntries(this.heavens.place, menu, this.place.length === 0);
    this.own(menu.offer('Sky', [...location, linkedSkyNote(launch)], 'last'));
    this.heavens.update(Date.now(), 0, 0, sky);
    if (launch.timeMs === undefined) this.held.restore();
    this.heavens.update(Date.now(), 0, 0, sky);
    this.show();
    this.on('enable', this.show, this);
    for (const event of ['disable', 'destroy']) this.on(event, this.hide, this);
  }

  override follows(attribute: string): boolean {
    return !['fixedHour', 'startHour', 'date', 'place'].includes(attribute);
  }

  override update(dt: number): void {
    const { daylight, stage } = this;
    this.heavens.update(Date.now(), dt, stage.intents.scrubTime, stage.sky);
    if (stage.intents.scrubTime !== 0 && this.heavens.clock.paused && !stage.score.onTour) this.held.keep();
    if (UPKEEP.isDue(this.app) || !stage.loading.finished)
      meterGaze(stage, daylight.keyDirection ?? stage.sky.sun.direction, this.metered);
    this.adapt(dt);
    daylight.update(this, stage.sky, stage.weather, this.gaze);
    this.drawing?.shadows.aim(daylight.keyDirection);
  }

  override postUpdate(dt: number): void {
    this.drawing?.update(this.daylight, dt);
  }

  private show(): void {
    this.drawing ??= new SkyDrawing(graphicsOf(this), this);
  }

  private hide(): void {
    this.drawing?.destroy();
    this.drawing = null;
  }

  /** The colours of the shade and the air follow these, and must not change as fast as a head can turn. */
  private adapt(dt: number): void {
    const { gaze, metered } = this;
    const seconds = this.stage.loading.finished ? dt : Number.POSITIVE_INFINITY;
    gaze.canopy = damp(gaze.canopy, metered.canopy, SETTLING_PER_SECOND, seconds);
    gaze.hillShade = damp(gaze.hillShade, metered.hillShade, SETTLING_PER_SECOND, seconds);
    gaze.skylineShade = damp(gaze.skylineShade, metered.skylineShade, SETTLING_PER_SECOND, seconds);
    gaze.glare = metered.glare;
  }
}
