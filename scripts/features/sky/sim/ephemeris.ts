import { Body, GeoMoon, GeoVector, Illumination, KM_PER_AU, Rotation_EQJ_EQD, SiderealTime } from 'astronomy-engine';
import { RADIANS_PER_DEGREE, TAU, wrap } from '../../../core/math/scalar';
import { PLANET_NAMES, type SkyBody, type SkyState } from './sky-state';
import { DAY_MS, HOUR_MS } from './solar-day';
import { Track } from './track';

const EARTH_RADIUS_AU = 6371 / KM_PER_AU;
const MOON_RADIUS_AU = 1737.4 / KM_PER_AU;
const SIDEREAL_DAY_MS = 86_164_090.53;
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const SIDEREAL_TURNS_AT_J2000 = 0.779057;

/** Greenwich sidereal time in turns, were the Earth's spin perfectly even. */
function evenTurns(timeMs: number): number {
  return SIDEREAL_TURNS_AT_J2000 + (timeMs - J2000_MS) / SIDEREAL_DAY_MS;
}

/** The precession and nutation matrix by columns, then the turns by which sidereal time leads `evenTurns`. */
function sampleEarth(timeMs: number): number[] {
  const date = new Date(timeMs);
  const lead = wrap(SiderealTime(date) / 24 - evenTurns(timeMs) + 0.5, 1) - 0.5;
  return [...Rotation_EQJ_EQD(date).rot.flat(), lead];
}

/** From the Earth's centre, in astronomical units on J2000 axes. */
function sampleBody(body: Body, timeMs: number): number[] {
  const date = new Date(timeMs);
  const { x, y, z } = body === Body.Moon ? GeoMoon(date) : GeoVector(body, date, true);
  return [x, y, z];
}

function planetTrack(body: Body, stagger: number): Track {
  return new Track(4, DAY_MS, stagger, (timeMs) => [
    ...sampleBody(body, timeMs),
    Illumination(body, new Date(timeMs)).mag,
  ]);
}

/** Points `body` at a geocentric place as seen from the ground, and gives its distance. */
function aim(body: SkyBody, place: Float64Array, turn: Float32Array): number {
  const north = turn[0] * place[0] + turn[3] * place[1] + turn[6] * place[2];
  const up = turn[1] * place[0] + turn[4] * place[1] + turn[7] * place[2] - EARTH_RADIUS_AU;
  const east = turn[2] * place[0] + turn[5] * place[1] + turn[8] * place[2];
  const distance = Math.sqrt(north * north + up * up + east * east);
  body.direction.x = north / distance;
  body.direction.y = up / distance;
  body.direction.z = east / distance;
  body.altitudeDegrees = Math.asin(up / distance) / RADIANS_PER_DEGREE;
  body.azimuthDegrees = wrap(Math.atan2(east, north) / RADIANS_PER_DEGREE, 360);
  return distance;
}

/** The lit share of the moon, from the angle at the moon between the sun and the Earth. */
function illuminated(sun: Float64Array, moon: Float64Array): number {
  let along = 0;
  let sunSquared = 0;
  let earthSquared = 0;
  for (let axis = 0; axis < 3; axis++) {
    const toSun = sun[axis] - moon[axis];
    along -= toSun * moon[axis];
    sunSquared += toSun * toSun;
    earthSquared += moon[axis] * moon[axis];
  }
  return (1 + along / Math.sqrt(sunSquared * earthSquared)) / 2;
}

/**
 * Where the sun, moon, planets and stars stand. Their places among the stars change slowly and are looked up hours
 * apart; only the Earth's turning is worked out in each frame. Altitudes leave refraction out, so that the whole
 * sky turns as one.
 */
export class Ephemeris {
  private readonly earth = new Track(10, DAY_MS, 0.06, sampleEarth);
  private readonly sun = new Track(3, DAY_MS, 0.19, (timeMs) => sampleBody(Body.Sun, timeMs));
  private readonly moon = new Track(3, 3 * HOUR_MS, 0, (timeMs) => sampleBody(Body.Moon, timeMs));
  private readonly planets = PLANET_NAMES.map((name, index) => planetTrack(Body[name], (index + 2.5) / 8));

  /** Fills in `sky` for its own `timeMs`, `latitude` and `longitude`. */
  update(sky: SkyState): void {
    const { timeMs, starsToWorld } = sky;
    this.turnSky(sky);
    const sun = this.sun.at(timeMs);
    const moon = this.moon.at(timeMs);
    aim(sky.sun, sun, starsToWorld);
    sky.moonRadiusDegrees = MOON_RADIUS_AU / aim(sky.moon, moon, starsToWorld) / RADIANS_PER_DEGREE;
    sky.moonIlluminated = illuminated(sun, moon);
    for (let i = 0; i < this.planets.length; i++) {
      const planet = this.planets[i].at(timeMs);
      aim(sky.planets[i], planet, starsToWorld);
      sky.planets[i].magnitude = planet[3];
    }
  }

  private turnSky({ timeMs, latitude, longitude, starsToWorld }: SkyState): void {
    const earth = this.earth.at(timeMs);
    const sidereal = wrap(evenTurns(timeMs) + earth[9] + longitude / 360, 1) * TAU;
    const sinTurn = Math.sin(sidereal);
    const cosTurn = Math.cos(sidereal);
    const sinLatitude = Math.sin(latitude * RADIANS_PER_DEGREE);
    const cosLatitude = Math.cos(latitude * RADIANS_PER_DEGREE);
    for (let column = 0; column < 9; column += 3) {
      const meridian = earth[column] * cosTurn + earth[column + 1] * sinTurn;
      const pole = earth[column + 2];
      starsToWorld[column] = pole * cosLatitude - meridian * sinLatitude;
      starsToWorld[column + 1] = pole * sinLatitude + meridian * cosLatitude;
      starsToWorld[column + 2] = earth[column + 1] * cosTurn - earth[column] * sinTurn;
    }
  }
}
