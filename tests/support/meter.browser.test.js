import { expect, onTestFinished, test } from 'vitest';
import { openModules } from './game.js';

test('the meter behind the benchmark counts work of a known size', async () => {
  const game = await openModules('export {}');
  onTestFinished(game.close);
  const { reading, held, left } = await game.page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2');
    const [texture, buffer] = [gl.createTexture(), gl.createBuffer()];
    const reading = window.meter.measure(() => {
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA16F, 100, 100);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 10, 10, gl.RGBA, gl.HALF_FLOAT, new Uint16Array(40_000));
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, 4000, gl.DYNAMIC_DRAW);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array(1000), 0, 50);
      gl.drawArraysInstanced(gl.TRIANGLES, 0, 6, 100);
      gl.drawElements(gl.TRIANGLE_STRIP, 4, gl.UNSIGNED_SHORT, 0);
      const multiDraw = gl.getExtension('WEBGL_multi_draw');
      multiDraw.multiDrawElementsInstancedWEBGL(
        gl.TRIANGLES,
        [3, 6, 9],
        0,
        gl.UNSIGNED_SHORT,
        [0, 0, 0],
        0,
        [10, 1, 5],
        0,
        2,
      );
    });
    const held = window.meter.gpuBytes();
    gl.deleteTexture(texture);
    return { reading, held, left: window.meter.gpuBytes() };
  });
  expect(reading).toMatchObject({ draws: 3, driverDraws: 4, triangles: 214, uploadBytes: 1000 });
  expect([held, left]).toEqual([84_000, 4000]);
});
