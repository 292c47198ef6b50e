import fc from 'fast-check';
import * as pc from 'playcanvas';
import { expect, test, vi } from 'vitest';
import { attachStage, component } from '../../scripts/core/component';
import { ListedScriptSystem } from '../../scripts/engine/listed-script-system';

const NAMES = ['ours', 'theirs', 'other'];
// The engine announces itself, and warns of a script that is added twice.
for (const kind of ['log', 'warn']) vi.spyOn(console, kind).mockImplementation(() => {});

function createApp(System, stage = {}) {
  const canvas = { id: 'view', width: 64, height: 64, getBoundingClientRect: () => ({ width: 64, height: 64 }) };
  const app = new pc.AppBase(canvas);
  const graphicsDevice = new pc.NullGraphicsDevice(canvas);
  app.init(Object.assign(new pc.AppOptions(), { graphicsDevice, componentSystems: [System] }));
  app.systems.script.preloading = false;
  attachStage(app, stage);
  return app;
}

/** Three entities with a script of each name. `frame` returns who was called, and does `act` as `actor` updates. */
function playWith(System) {
  const app = createApp(System);
  let [called, acting] = [[], {}];
  for (const name of NAMES) {
    class Logged extends (name === 'ours' ? component(name, {}) : pc.ScriptType) {
      update() {
        called.push(`${this.entity.name} ${name}`);
        if (acting.actor === called.at(-1)) acting.act();
      }
      postUpdate() {
        called.push(`${this.entity.name} ${name}, late`);
      }
    }
    pc.registerScript(Logged, name, app);
  }
  const addEntity = (name) => {
    const entity = new pc.Entity(name, app);
    app.root.addChild(entity);
    entity.addComponent('script');
    for (const script of NAMES) entity.script.create(script);
    return entity;
  };
  const frame = (actor, act) => {
    [called, acting] = [[], { actor, act }];
    app.systems.fire('update', 0.01);
    app.systems.fire('postUpdate', 0.01);
    return called;
  };
  return { entities: ['a', 'b', 'c'].map(addEntity), addEntity, frame };
}

const toggle = (thing) => thing && Object.assign(thing, { enabled: !thing.enabled });
const CHANGES = {
  switchScript: (entity, name) => toggle(entity.script[name]),
  switchComponent: (entity) => toggle(entity.script),
  switchEntity: toggle,
  destroyScript: (entity, name) => entity.script.destroy(name),
  createScript: (entity, name) => entity.script.create(name),
  moveScript: (entity, name) => entity.script.move(name, 0),
  replaceEntity(entity, _, { entities, addEntity }) {
    entity.destroy();
    entities[entities.indexOf(entity)] = addEntity(entity.name);
  },
};

test('whatever is done to scripts between frames, they are called as the engine would call them', () => {
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(2), fc.constantFrom(...NAMES));
  const holds = (changes) => {
    const [ours, engines] = [ListedScriptSystem, pc.ScriptComponentSystem].map((System) => {
      const play = playWith(System);
      const after = ([kind, index, name]) => {
        CHANGES[kind](play.entities[index], name, play);
        return play.frame();
      };
      return [play.frame(), ...changes.map(after)];
    });
    expect(ours[0]).toHaveLength(18);
    expect(ours).toEqual(engines);
  };
  fc.assert(fc.property(fc.array(change, { minLength: 8, maxLength: 20 }), holds), { seed: 1, numRuns: 60 });
});

test.each(Object.keys(CHANGES))('%s, done to a later script in an update, holds from that frame on', (kind) => {
  const [ours, engines] = [ListedScriptSystem, pc.ScriptComponentSystem].map((System) => {
    const play = playWith(System);
    if (kind === 'createScript') play.entities[1].script.destroy('other');
    const before = play.frame();
    return [before, play.frame('a theirs', () => CHANGES[kind](play.entities[1], 'other', play)), play.frame()];
  });
  expect(ours[1]).not.toEqual(ours[0]);
  expect(ours).toEqual(engines);
});

test("a user's script may replace its own update", () => {
  const { entities, frame } = playWith(ListedScriptSystem);
  expect(frame()).toContain('a theirs');
  entities[0].script.theirs.update = () => {};
  expect(frame()).not.toContain('a theirs');
});

/** Four scripts that rest while they are `idle`. `play` returns, for each frame, the calls that were made in it. */
function restingScripts(loading = { finished: true }) {
  const app = createApp(ListedScriptSystem, { loading });
  let calls = [];
  class Sleeper extends component('sleeper', {}) {
    idle = true;
    update(dt) {
      calls.push({ script: this, dt });
      if (this.idle) this.restAWhile();
    }
  }
  pc.registerScript(Sleeper, 'sleeper', app);
  const scripts = [0, 1, 2, 3].map(() => {
    const entity = new pc.Entity('bed', app);
    app.root.addChild(entity);
    return entity.addComponent('script').create('sleeper');
  });
  const play = (frames) =>
    Array.from({ length: frames }, () => {
      calls = [];
      app.systems.fire('update', 1);
      app.frame++;
      return calls;
    });
  const stepsOf = (script, frames) => frames.flat().flatMap((call) => (call.script === script ? call.dt : []));
  return { scripts, play, stepsOf };
}

test('resting scripts take turns, and are given the time that they missed', () => {
  const { scripts, play, stepsOf } = restingScripts();
  play(5);
  const frames = play(12);
  expect(frames.map((calls) => calls.length)).toEqual(Array(12).fill(1));
  for (const script of scripts) expect(stepsOf(script, frames)).toEqual([4, 4, 4]);
});

test('a script that stops resting is called in every frame again, and has lost no time', () => {
  const { scripts, play, stepsOf } = restingScripts();
  const rested = play(7);
  for (const script of scripts) script.idle = false;
  const [waking, awake] = [play(4), play(3)];
  for (const script of scripts) {
    expect(stepsOf(script, [...rested, ...waking]).reduce((sum, dt) => sum + dt)).toBe(11);
    expect(stepsOf(script, awake)).toEqual([1, 1, 1]);
  }
});

test('nothing rests while the world loads', () => {
  expect(restingScripts({ finished: false }).play(8).flat()).toHaveLength(32);
});
