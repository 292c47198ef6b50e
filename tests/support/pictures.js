/** The mean of each channel, over the pixels that `within(x, y)` keeps. */
export function meanColour({ width, height, pixel }, within = () => true) {
  const sums = [0, 0, 0];
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!within(x, y)) continue;
      for (const [channel, value] of pixel(x, y).entries()) sums[channel] += value;
      count++;
    }
  }
  return sums.map((sum) => sum / count);
}

/** For each square of `side` pixels, by how much two pictures' means differ in the worst channel. The least come first. */
export function blockDifferences(first, second, side) {
  const columns = Math.floor(first.width / side);
  const sums = Array.from({ length: columns * Math.floor(first.height / side) }, () => [0, 0, 0]);
  for (let at = 0; at < first.width * first.height; at++) {
    const block = sums[Math.floor(at / first.width / side) * columns + Math.floor((at % first.width) / side)];
    for (let channel = 0; channel < 3; channel++)
      block[channel] += first.data[4 * at + channel] - second.data[4 * at + channel];
  }
  return sums.map((block) => Math.max(...block.map(Math.abs)) / side ** 2).sort((a, b) => a - b);
}
