import fc from 'fast-check';
import { AppBase, AppOptions, Entity, NullGraphicsDevice, Quat, Vec3 } from 'playcanvas';
import { expect, test } from 'vitest';
import { collision } from '../../scripts/app/optional/collision';
import { createStage } from '../../scripts/core/stage';

const FAR = 1_000_000;
const app = new AppBase({ id: 'view' });
const graphicsDevice = new NullGraphicsDevice({ width: 1, height: 1, getBoundingClientRect: () => ({}) });
app.init(Object.assign(new AppOptions(), { graphicsDevice }));
const stage = createStage();
collision.install(app, stage);

/** The one thing in the world, 1,000 km out. */
function place(data, { rotation = [0, 0, 0], scale = [1, 1, 1], y = 0 } = {}) {
  for (const child of [...app.root.children]) child.destroy();
  const entity = new Entity('thing', app);
  entity.setLocalPosition(FAR, y, 0);
  entity.setLocalEulerAngles(...rotation);
  entity.setLocalScale(...scale);
  app.root.addChild(entity);
  entity.addComponent('collision', data);
  return entity;
}

/** The height of what is solid at a spot near it, or nothing. */
function topAt(x, z, overheadToo) {
  app.fire('update', 0);
  let top;
  const visit = (solid) => {
    top = Math.max(top ?? -Infinity, solid.top);
  };
  stage.ground.visitSolids(FAR + x, z, 0, visit, overheadToo);
  return top;
}

test('a box turns with its entity, and takes its scale unless it has a size of its own', () => {
  place({}, { rotation: [0, 90, 0], scale: [6, 2, 1] });
  expect([topAt(0, 2.8), topAt(2.8, 0), topAt(0, 3.2)]).toEqual([expect.closeTo(1), undefined, undefined]);
  place({ halfExtents: [3, 1, 0.5], linearOffset: [1, 0, 0] }, { rotation: [0, 90, 0], scale: [6, 2, 1] });
  expect([topAt(0, -3.8), topAt(0, -4.2), topAt(0, 2.2)]).toEqual([expect.closeTo(1), undefined, undefined]);
});

test('a ball is round, a post has a flat top, and a log lies along its axis', () => {
  place({ type: 'sphere', radius: 2 });
  expect([topAt(0, 0), topAt(1.5, 1.5)]).toEqual([expect.closeTo(2, 0), undefined]);
  expect(topAt(1.9, 0)).toBeLessThan(1);
  place({ type: 'cylinder' }, { scale: [2, 4, 2] });
  expect([topAt(0.95, 0), topAt(0.8, 0.8)]).toEqual([expect.closeTo(2), undefined]);
  place({ type: 'cylinder', radius: 0.3, height: 6, axis: 0 });
  expect([topAt(2.8, 0), topAt(0, 0.5)]).toEqual([expect.closeTo(0.3, 1), undefined]);
});

test('however a round shape is turned and stretched, its middle is solid and nothing well outside it is', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
  const property = (type, rotation, scale, [x, , z]) => {
    place({ type }, { rotation, scale });
    expect(topAt(0, 0, true)).toBeGreaterThan(0);
    const back = new Quat().setFromEulerAngles(...rotation).invert();
    const isNear = (y) => {
      const local = back.transformVector(new Vec3(x, y, z)).toArray();
      const [a, b, c] = local.map((length, axis) => length / (scale[axis] / 2 + 0.45));
      return type === 'sphere' ? Math.hypot(a, b, c) <= 1 : Math.hypot(a, c) <= 1 && Math.abs(b) <= 1;
    };
    if (topAt(x, z, true) !== undefined)
      expect(Array.from({ length: 200 }, (_, at) => at / 20 - 5).some(isNear)).toBe(true);
  };
  const shapes = fc.constantFrom('sphere', 'cylinder');
  fc.assert(fc.property(shapes, triple(-180, 180), triple(0.2, 5), triple(-3, 3), property), { seed: 3, numRuns: 300 });
});

test('it follows its entity as that is moved, copied, switched off and destroyed, and one overhead is walked under', () => {
  const entity = place({}, { scale: [4, 1, 4] });
  const copy = entity.clone();
  copy.setLocalPosition(FAR + 10, 4, 0);
  app.root.addChild(copy);
  expect([topAt(11.5, 0), topAt(11.5, 0, true)]).toEqual([undefined, 4.5]);
  entity.setLocalPosition(FAR - 10, 0, 0);
  expect([topAt(0, 0), topAt(-10, 0)]).toEqual([undefined, 0.5]);
  entity.collision.enabled = false;
  copy.destroy();
  expect([topAt(-10, 0), topAt(10, 0, true)]).toEqual([undefined, undefined]);
});
