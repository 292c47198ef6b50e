import { expect, test } from 'vitest';
import { portabilityFaults } from './portability.js';

const HEAD = `uniform sampler2DShadow uMap;
float edge(float alpha) { return alpha / fwidth(alpha); }
void cut(float alpha) { if (alpha < 0.5) discard; }
#define soft(x) edge(x)
`;
const faultsOf = (statements) => portabilityFaults(`${HEAD}void main() { ${statements} }`);

test.each([
  ['x = textureLod(uMap, place, 0.0);', 'shadow map uMap'],
  ['x = smoothstep(0.9, 0.2, max(x, y));', 'from 0.9 to 0.2'],
  ['x = smoothstep(reach, 0.6 * reach, x);', 'from reach'],
  ['if (x < 0.1) discard; y = dFdx(x);', 'derivative'],
  ['cut(x); y = soft(x);', 'derivative'],
  ['if (range < 3.0) { y = 1.0; } else if (x > 0.0) { y = texture(uNoise, uv).r; }', 'derivative'],
  ['if (range < 3.0) return; y = edge(x);', 'derivative'],
  ['y = range < 3.0 ? edge(x) : 0.0;', 'derivative'],
  ['for (int i = 0; i < steps; i++) y += texture(uNoise, uv).r;', 'derivative'],
  ['for (int i = 0; i < 4; i++) { y += edge(x); if (y > 1.0) break; }', 'derivative'],
])('"%s" is a fault', (statements, fault) => {
  expect(faultsOf(statements)[0]).toContain(fault);
});

test('a flat varying is a fault', () => {
  expect(portabilityFaults('flat in vec4 vHaze; void main() {}')).toEqual(['a flat varying: flat in vec4 vHaze']);
});

test.each([
  'x = textureGrad(uMap, place, vec2(0.0), vec2(0.0)) + textureLod(uNoise, uv, 0.0).r;',
  'x = smoothstep(-0.2, 1e-3, max(x, y));',
  'y = edge(x); cut(y); y = textureLod(uNoise, uv, 0.0).r;',
  'if (uRain.x > LEAST) y = edge(x);',
  'for (int i = 0; i < 4; i++) y += texture(uNoise, uv).r;',
  'if (range < 3.0) y = 0.0; y += edge(x);',
])('"%s" is sound', (statements) => {
  expect(faultsOf(statements)).toEqual([]);
});
