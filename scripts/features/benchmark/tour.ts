import type { AppBase, ScriptType } from 'playcanvas';
import { findScript } from '../../core/find-script';
import { RADIANS_PER_DEGREE } from '../../core/math/scalar';
import type { Stage } from '../../core/stage';
import type { SkyController } from '../sky';
import { HOUR_MS } from '../sky/sim';
import type { Vegetation } from '../vegetation';
import type { WeatherDriver } from '../weather';
import type { WeatherKind } from '../weather/sim';

export interface Leg {
  name: string;
  x: number;
  z: number;
  headingDegrees: number;
  solarHour: number;
  weather: WeatherKind;
}

const GLIDE_METRES_PER_SECOND = 3;

/** Takes over the player, the clock, the weather and the season, and gives them back as they were. */
export class Tour {
  private readonly clock: SkyController['heavens']['clock'] | undefined;
  private readonly driver: WeatherDriver | undefined;
  private readonly undo: (() => void)[] = [];

  constructor(
    app: AppBase,
    private readonly stage: Stage,
  ) {
    const { player, score, requests, weather } = stage;
    const clock = findScript<SkyController>(app, 'skyController')?.heavens.clock;
    const driver = findScript<WeatherDriver>(app, 'weatherDriver');
    this.clock = clock;
    this.driver = driver;
    const { x, y, z } = player.position;
    const { headingDegrees, pitchDegrees } = player;
    this.undo.push(() => {
      Object.assign(player.position, { x, y, z });
      Object.assign(player, { headingDegrees, pitchDegrees, speed: 0 });
      requests.placement = { x, y, z, headingDegrees, pitchDegrees };
    });
    this.borrow(score, 'onTour', true);
    this.borrow(findScript<ScriptType>(app, 'playerController'), 'enabled', false);
    this.borrow(findScript<ScriptType>(app, 'teleporter'), 'enabled', false);
    this.borrow(findScript<Vegetation>(app, 'vegetation'), 'season', 'summer');
    if (driver) {
      const [kind, held] = [weather.kind, driver.held];
      this.undo.push(() => {
        driver.hold(kind);
        if (!held) driver.hold(null);
      });
    }
    if (clock) {
      const { timeMs, scrubbedHours, paused } = clock;
      const leftMs = Date.now();
      this.borrow(clock, 'paused', true);
      this.undo.push(() => {
        const wantedMs = timeMs + (paused ? 0 : Date.now() - leftMs);
        clock.setHour(clock.hour + (wantedMs - clock.timeMs) / HOUR_MS - scrubbedHours);
        clock.scrubbedHours = scrubbedHours;
      });
    }
  }

  begin(leg: Leg): void {
    this.clock?.setHour(leg.solarHour);
    this.driver?.hold(leg.weather);
    Object.assign(this.stage.player, { headingDegrees: leg.headingDegrees, pitchDegrees: 0 });
    this.glide(leg, 0);
  }

  /** Straight and steady, since nothing else is comfortable to be carried through. */
  glide(leg: Leg, seconds: number): void {
    const { player } = this.stage;
    const metres = seconds * GLIDE_METRES_PER_SECOND;
    player.position.x = leg.x + metres * Math.cos(leg.headingDegrees * RADIANS_PER_DEGREE);
    player.position.z = leg.z + metres * Math.sin(leg.headingDegrees * RADIANS_PER_DEGREE);
    player.speed = seconds > 0 ? GLIDE_METRES_PER_SECOND : 0;
  }

  end(): void {
    for (const step of this.undo) step();
  }

  private borrow<Owner extends object, Name extends keyof Owner>(
    owner: Owner | undefined,
    name: Name,
    value: Owner[Name],
  ): void {
    if (!owner) return;
    const before = owner[name];
    owner[name] = value;
    this.undo.push(() => {
      owner[name] = before;
    });
  }
}
