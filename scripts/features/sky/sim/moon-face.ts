import { createNoise3D } from 'simplex-noise';
import { seededRandom } from '../../../core/math/random';
import { lerp, RADIANS_PER_DEGREE, saturate, smoothstep } from '../../../core/math/scalar';
import type { Vector } from '../../../core/math/vector';

/** Degrees north, degrees east, radius in degrees, and strength. */
type Feature = readonly [latitude: number, longitude: number, radius: number, strength: number];

const SEAS: readonly Feature[] = [
  [34, -17, 17, 0.9], // Imbrium
  [45, -32, 5, 0.8], // Sinus Iridum
  [27, 18, 11, 0.9], // Serenitatis
  [9, 29, 11, 1.1], // Tranquillitatis
  [6, 39, 7, 1],
  [17, 59, 8.5, 1.1], // Crisium
  [-3, 51, 9, 0.9], // Fecunditatis
  [-14, 52, 6, 0.8],
  [-15, 35, 5.5, 0.85], // Nectaris
  [-5, 28, 4, 0.6],
  [13, 4, 4.5, 0.9], // Vaporum
  [11, -8, 5, 0.9], // Sinus Aestuum
  [2, 1, 4, 0.6], // Sinus Medii
  [-20, -15, 10, 0.85], // Nubium
  [-24, -39, 6.5, 1], // Humorum
  [-10, -23, 7, 0.85], // Cognitum
  [6, -28, 11, 0.7], // Insularum
  [40, -58, 12, 0.85], // Oceanus Procellarum
  [20, -55, 17, 1],
  [1, -47, 13, 1],
  [55, -35, 5, 0.6], // Frigoris
  [59, -14, 4.5, 0.65],
  [58, 4, 4.5, 0.65],
  [56, 22, 4.5, 0.6],
  [38, 30, 4.5, 0.5], // Lacus Somniorum
  [51.6, -9.4, 1.8, 0.9], // Plato
  [-5, -68, 3, 1], // Grimaldi
];

/** Young craters. The radius is that of their bright rays. */
const RAYED_CRATERS: readonly Feature[] = [
  [-43.3, -11.4, 42, 0.2], // Tycho
  [9.6, -20.1, 17, 0.26], // Copernicus
  [8.1, -38, 10, 0.24], // Kepler
  [23.7, -47.4, 6, 0.36], // Aristarchus
  [16.1, 46.8, 9, 0.16], // Proclus
  [-32.5, 54.2, 16, 0.14], // Stevinus
];

const HIGHLAND: Vector = [0.88, 0.875, 0.85];
const BASALT: Vector = [0.55, 0.57, 0.61];

function placed(features: readonly Feature[]): { centre: Vector; radius: number; strength: number }[] {
  return features.map(([latitude, longitude, radius, strength]) => {
    const [north, east] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
    const centre: Vector = [Math.cos(north) * Math.sin(east), Math.sin(north), Math.cos(north) * Math.cos(east)];
    return { centre, radius: radius * RADIANS_PER_DEGREE, strength };
  });
}

/** The near side as sRGB pixels, south row first and east to the right. The disc fills the square. */
export function paintMoonFace(size: number): Uint8Array {
  const noise = createNoise3D(seededRandom(1969));
  const seas = placed(SEAS);
  const craters = placed(RAYED_CRATERS);
  const pixels = new Uint8Array(size * size * 4).fill(255);
  for (let at = 0; at < size * size; at++) {
    const x = (((at % size) + 0.5) / size) * 2 - 1;
    const y = ((Math.floor(at / size) + 0.5) / size) * 2 - 1;
    const z = Math.sqrt(saturate(1 - x * x - y * y));
    const broad = noise(x * 5, y * 5, z * 5);
    const fine = noise(x * 13, y * 13, z * 13) + 0.6 * noise(x * 29, y * 29, z * 29);

    let flooded = 0;
    for (const { centre, radius, strength } of seas) {
      const away = Math.sqrt((x - centre[0]) ** 2 + (y - centre[1]) ** 2 + (z - centre[2]) ** 2);
      const sea = strength * smoothstep(1.3 * radius + 0.07, 0.7 * radius - 0.03, away + 0.03 * broad + 0.022 * fine);
      flooded += sea * (1 - flooded);
    }

    let ejecta = 0;
    for (const { centre, radius, strength } of craters) {
      const [dx, dy, dz] = [x - centre[0], y - centre[1], z - centre[2]];
      const away = Math.sqrt(dx * dx + dy * dy + dz * dz) + 1e-6;
      if (away > radius) continue;
      const rays = saturate(noise((dx / away) * 3, (dy / away) * 3, (dz / away) * 3) + 0.25);
      ejecta += strength * (0.7 * rays * (1 - away / radius) + smoothstep(0.025 + 0.15 * radius, 0, away));
    }

    for (let channel = 0; channel < 3; channel++) {
      const ground = lerp(HIGHLAND[channel], BASALT[channel], flooded) * (1 + 0.03 * broad + 0.035 * fine);
      pixels[at * 4 + channel] = 255 * saturate(ground + ejecta * (1.25 - ground) * 1.3);
    }
  }
  return pixels;
}
