// The attributes' tests show that a value reaches a uniform. This asks WebGL whether any program uses that uniform.
import { expect, test } from 'vitest';
import { openGame } from '../support/game.js';

const trail = {
  chunkStreamer: {
    attributes: {
      edits: [
        {
          kind: 'trail',
          path: [
            [0, 0],
            [30, 10],
          ],
        },
      ],
    },
  },
};
const HIGHLAND_TRAIL = { extends: 'highlands', entities: { land: { components: { script: { scripts: trail } } } } };

function keepPrograms() {
  const { linkProgram } = WebGL2RenderingContext.prototype;
  window.programs = [];
  WebGL2RenderingContext.prototype.linkProgram = function (program) {
    const stage = (shader) => [this.getShaderParameter(shader, this.SHADER_TYPE), this.getShaderSource(shader)];
    window.programs.push(this.getAttachedShaders(program).map(stage));
    linkProgram.call(this, program);
  };
}

/** Runs in the page. The frame's uniforms travel packed, so each program is linked again with them apart. */
function surveyUniforms() {
  const gl = document.createElement('canvas').getContext('webgl2');
  const [given, used] = [new Set(), new Set()];
  const unpack = (_, name, lanes) => {
    given.add(name);
    return `uniform highp ${lanes.length === 1 ? 'float' : `vec${lanes.length}`} ${name};`;
  };
  for (const stages of window.programs.splice(0)) {
    const program = gl.createProgram();
    for (const [type, source] of stages) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source.replace(/#define (\w+) uFrame\w*\[\d+\]\.(\w+)/g, unpack));
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      throw new Error(
        gl
          .getAttachedShaders(program)
          .map((one) => gl.getShaderInfoLog(one))
          .join() + gl.getProgramInfoLog(program),
      );
    for (let at = 0; at < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); at++)
      used.add(gl.getActiveUniform(program, at).name);
  }
  for (const [name, { value }] of forest.app.graphicsDevice.scope.variables) {
    // Those left out are the packed arrays, and two that the engine sets.
    if (/^u(?!Frame|ScreenSize|SceneDepthMap)[A-Z]/.test(name) && value !== null) given.add(name);
  }
  for (const { meshInstances, shadowCasters } of forest.app.scene.layers.layerList) {
    for (const { material, parameters } of [...meshInstances, ...shadowCasters]) {
      if (material.shaderDesc)
        for (const name of [...Object.keys(material.parameters), ...parameters.keys()]) given.add(name);
    }
  }
  return { given: [...given], used: [...used] };
}

test('each uniform that a script sets is active in some program', async () => {
  const surveys = [];
  for (const world of [
    ...['forest', 'hills', 'glow'].map((scene) => ({ query: { scene } })),
    { scene: HIGHLAND_TRAIL },
  ]) {
    const game = await openGame({ ...world, size: [160, 90], before: keepPrograms });
    surveys.push(await game.page.evaluate(surveyUniforms).finally(game.close));
  }
  const [given, used] = ['given', 'used'].map((part) => new Set(surveys.flatMap((survey) => survey[part])));
  expect(given.size).toBeGreaterThan(60);
  expect([...given].filter((name) => !used.has(name))).toEqual([]);
});
