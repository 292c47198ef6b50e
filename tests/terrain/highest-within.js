/** The highest spot of a 100 m grid, within so many metres of the origin along each axis. */
export function highestWithin(heightAt, metres) {
  let highest = { y: -Infinity };
  for (let x = -metres; x <= metres; x += 100) {
    for (let z = -metres; z <= metres; z += 100) {
      const y = heightAt(x, z);
      if (y > highest.y) highest = { x, y, z };
    }
  }
  return highest;
}
