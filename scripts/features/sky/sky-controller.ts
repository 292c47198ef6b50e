import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { answersTo, needs, needsAny, needsFlag } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { sceneNameOf } from '../../engine/page/scene-name';
import { menuOf } from '../menu/sim';
import { Clouds } from './render/clouds';
import { NightSky, nightSkyAttributes } from './render/night-sky';
import { SkyDome } from './render/sky-dome';
import { SunShadows } from './render/sun-shadows';
import { cloudAttributes } from './sim/cloud-field';
import { Daylight, daylightAttributes } from './sim/daylight';
import { Heavens, heavensAttributes } from './sim/heavens';
import { HeldHour } from './sim/held-hour';
import { linkedSkyNote, locationEntries, timeEntries } from './sky-entries';

const attributes = {
  ...heavensAttributes,
  ...daylightAttributes,
  sunRadius: quantity(0.8, [0.1, 10], '°', 'The radius of the sun’s disc. The true one is 0.27°.'),
  ...cloudAttributes,
  ...nightSkyAttributes,
};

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
  private held!: HeldHour;
  private dome!: SkyDome;
  private clouds!: Clouds;
  private shadows!: SunShadows;
  private nightSky!: NightSky;

  override initialize(): void {
    const graphics = graphicsOf(this);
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
    this.dome = this.own(new SkyDome(graphics));
    this.clouds = this.own(new Clouds(graphics));
    this.shadows = this.own(new SunShadows(graphics));
    this.nightSky = this.own(new NightSky(graphics, this));
  }

  override follows(attribute: string): boolean {
    return !['fixedHour', 'startHour', 'date', 'place'].includes(attribute);
  }

  override update(dt: number): void {
    const { daylight, stage } = this;
    const { eye } = stage.view;
    this.heavens.update(Date.now(), dt, stage.intents.scrubTime, stage.sky);
    if (stage.intents.scrubTime !== 0 && this.heavens.clock.paused && !stage.score.onTour) this.held.keep();
    daylight.update(this, stage.sky, stage.weather, stage.ground.canopyAt(eye.x, eye.z));
    this.shadows.aim(daylight.keyDirection);
  }

  override postUpdate(dt: number): void {
    this.dome.update(this.daylight, this.hazeDistance, this.sunRadius, dt);
    this.clouds.update(this, this.daylight, dt);
    this.nightSky.update(this.stage, dt);
  }
}
