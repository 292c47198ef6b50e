import { decibels, mono, SAMPLE_RATE, spectrum } from './measure.js';

const [WIDTH, MARGIN, TITLE, WAVE, PLOT, AXIS] = [900, 40, 22, 70, 330, 18];
const [LOW_HZ, HIGH_HZ] = [40, 16000];
const RANGE_DB = 60;
const HEAT = [
  [0, 0, 8],
  [60, 15, 110],
  [185, 55, 85],
  [250, 145, 10],
  [255, 255, 190],
];

function heat(share) {
  const position = Math.min(0.999, Math.max(0, share)) * (HEAT.length - 1);
  const [from, to] = HEAT.slice(Math.floor(position));
  return [...from.map((value, i) => value + (to[i] - value) * (position % 1)), 255];
}

function drawSpectrum(pen, samples) {
  // Short sounds are about timing and long ones about pitch, so the window follows the length.
  const size = samples.length > 4 * SAMPLE_RATE ? 2048 : 1024;
  const columns = Array.from({ length: WIDTH }, (_, x) =>
    spectrum(samples, Math.round((x / WIDTH) * samples.length - size / 2), size),
  );
  const top = decibels(Math.max(...columns.map((column) => Math.max(...column))));
  const bandAt = (y) => Math.round((HIGH_HZ * (LOW_HZ / HIGH_HZ) ** (y / PLOT) * size) / SAMPLE_RATE);
  const image = pen.createImageData(WIDTH, PLOT);
  for (let y = 0; y < PLOT; y++) {
    const [low, high] = [bandAt(y + 1), bandAt(y)];
    for (let x = 0; x < WIDTH; x++) {
      const level = decibels(Math.max(...columns[x].subarray(low, high + 1)));
      image.data.set(heat(1 + (level - top) / RANGE_DB), (y * WIDTH + x) * 4);
    }
  }
  pen.putImageData(image, MARGIN, TITLE + WAVE);
}

function drawWave(pen, samples) {
  const stride = samples.length / WIDTH;
  const columns = Array.from({ length: WIDTH }, (_, x) => samples.subarray(x * stride, (x + 1) * stride));
  const reach = columns.map((column) => [Math.max(...column), Math.min(...column)]);
  const scale = WAVE / 2 / Math.max(...reach.flat().map(Math.abs));
  for (const [x, [high, low]] of reach.entries()) {
    pen.fillRect(MARGIN + x, TITLE + WAVE / 2 - high * scale, 1, Math.max(1, (high - low) * scale));
  }
}

/** A PNG, in base 64, of the waveform over a spectrogram of the loudest 60 dB. Runs in the page. */
export function drawSpectrogram(channels, title) {
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: MARGIN + WIDTH, height: TITLE + WAVE + PLOT + AXIS });
  const pen = canvas.getContext('2d');
  pen.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { fillStyle: '#cfe3d8', font: '13px sans-serif' });
  const samples = mono(channels);
  drawWave(pen, samples);
  drawSpectrum(pen, samples);
  pen.fillText(title, MARGIN, 15);
  for (const hz of [50, 100, 200, 500, 1000, 2000, 5000, 10000]) {
    const y = TITLE + WAVE + (PLOT * Math.log(hz / HIGH_HZ)) / Math.log(LOW_HZ / HIGH_HZ);
    pen.fillText(hz < 1000 ? hz : `${hz / 1000}k`, 6, y + 4);
    pen.fillRect(MARGIN - 5, y, 5, 1);
  }
  const seconds = samples.length / SAMPLE_RATE;
  for (let time = 0; time < seconds; time += seconds > 4 ? 1 : 0.25) {
    const x = MARGIN + (WIDTH * time) / seconds;
    pen.fillRect(x, TITLE + WAVE + PLOT, 1, 5);
    pen.fillText(`${time} s`, x + 3, canvas.height - 3);
  }
  return canvas.toDataURL().split(',')[1];
}
