import { expect, test } from 'vitest';
import { qualityForDevice } from '../../scripts/features/quality/sim/device-quality';

const LINUX = 'Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0 Safari/537.36';
const WINDOWS = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0';

test.each([
  ['medium', 'ANGLE (Qualcomm, Adreno (TM) 740, OpenGL ES 3.2)', LINUX],
  ['low', 'Adreno (TM) 650', LINUX],
  ['low', 'ANGLE (ARM, Mali-G715, OpenGL ES 3.2)', LINUX],
  ['low', 'PowerVR Rogue GE8320', LINUX],
  ['medium', 'Adreno (TM) 740', 'Mozilla/5.0 (X11; Linux x86_64; Quest 2) OculusBrowser/33.0'],
  ['medium', 'Adreno (TM) 740', 'Mozilla/5.0 (Linux; Android 14) PicoBrowser/4.0 Mobile VR'],
  ['low', 'Adreno (TM) 650', 'Mozilla/5.0 (X11; Linux x86_64; Quest Pro) OculusBrowser/33.0'],
  ['medium', 'WebKit WebGL', 'Mozilla/5.0 (X11; Linux x86_64; Quest 3) OculusBrowser/33.0'],
  ['low', 'Adreno (TM) 830', 'Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0 Mobile Safari/537.36'],
  ['medium', 'ANGLE (Qualcomm, Qualcomm(R) Adreno(TM) X1-85 GPU Direct3D11 vs_5_0 ps_5_0, D3D11)', WINDOWS],
  ['high', 'ANGLE (NVIDIA, NVIDIA GeForce RTX 3060 Direct3D11 vs_5_0 ps_5_0, D3D11)', WINDOWS],
])('starts in %s with %s, in %s', (tier, renderer, userAgent) => {
  expect(qualityForDevice(userAgent, 0, renderer)).toBe(tier);
});
