import { Mat4, Vec3 } from 'playcanvas';
import { expect, test } from 'vitest';
import { measureFieldOfView } from '../../scripts/features/player/input/xr-head';

const rigid = (matrix) => ({ matrix: matrix.data, inverse: { matrix: matrix.clone().invert().data } });

test.each([0, 10])('the view holds all that either lopsided eye sees from a metre on, turned out by %i°', (cant) => {
  const head = new Mat4().setFromEulerAngles(20, 70, 5);
  const eyes = [-1, 1].map((side) => {
    const lens = new Mat4().setFrustum(side < 0 ? -1.38 : -0.84, side < 0 ? 0.84 : 1.38, -1.43, 0.97, 1, 100);
    const inHead = new Mat4().setTranslate(side * 0.032, 0, 0).mul(new Mat4().setFromEulerAngles(0, -side * cant, 0));
    return { inHead, projectionMatrix: lens.data, transform: rigid(head.clone().mul(inHead)) };
  });
  const view = {};
  measureFieldOfView({ transform: rigid(head), views: eyes }, view);

  const corners = eyes.flatMap(({ inHead }, i) =>
    [-1.43, 0.97].map((y) => inHead.transformPoint(new Vec3(i ? 1.38 : -1.38, y, -1))),
  );
  const widest = Math.max(...corners.map(({ x, z }) => Math.abs(x / z)));
  const tallest = Math.max(...corners.map(({ y, z }) => Math.abs(y / z)));
  for (const spare of [view.tanHalfWidth / widest, view.tanHalfHeight / tallest]) {
    expect(spare).toBeGreaterThan(1);
    expect(spare).toBeLessThan(1.05);
  }
});
