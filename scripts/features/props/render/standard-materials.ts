import {
  BLEND_NORMAL,
  Color,
  MASK_AFFECT_LIGHTMAPPED,
  type Material,
  type MeshInstance,
  SHADERLANGUAGE_GLSL,
  ShaderChunks,
  StandardMaterial,
} from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';
import { setSortedAsTransparent } from '../../../engine/internals/draws';
import { RENDER_QUEUE, shaderSource } from '../../../engine/material';

/** The engine's chunks, and the files that stand in for them. */
const STAND_INS = {
  fogPS: 'standard-declarations.glsl',
  ambientPS: 'standard-ambient.glsl',
  lightFunctionShadowPS: 'standard-shadow.glsl',
  endPS: 'standard-end.glsl',
};

/** The engine's debug build warns if any of those chunks has changed since this version. */
const WRITTEN_FOR = '2.24';

/** Only the key light has this in its mask. Other lights reach a material as our lamps, and so link no shaders. */
const KEY_LIGHT_ONLY = MASK_AFFECT_LIGHTMAPPED;
/** After the water, and before the rain. */
const GLASS_ORDER = RENDER_QUEUE.blended + 5;

/** Lights the engine's materials as the world is lit. The engine still works out how each surface answers the light. */
export class StandardMaterials {
  /** Whether each that has been seen took our chunks. */
  private readonly adopted = new WeakMap<Material, boolean>();
  private readonly lentAmbient = new Color(0, 0, 0);

  constructor(private readonly graphics: Graphics) {}

  /** Gives a draw the sky's light, lamps, our shadows, the haze and our tone curve, unless it has such chunks of its own. */
  adopt(instance: MeshInstance): void {
    const { material } = instance;
    if (!(material instanceof StandardMaterial)) return;
    if (!this.adopted.has(material)) this.adopted.set(material, this.replaceChunks(material));
    if (!this.adopted.get(material) || instance.mask === KEY_LIGHT_ONLY) return;
    instance.mask = KEY_LIGHT_ONLY;
    if (material.blendType !== BLEND_NORMAL) return;
    instance.drawOrder ||= GLASS_ORDER;
    instance.castShadows &&= material.alphaTest > 0;
    setSortedAsTransparent(instance, false);
  }

  private replaceChunks(material: StandardMaterial): boolean {
    const chunks = material.getShaderChunks(SHADERLANGUAGE_GLSL);
    if (Object.keys(STAND_INS).some((name) => chunks.has(name))) return false;
    for (const [name, file] of Object.entries(STAND_INS)) chunks.set(name, shaderSource(file));
    chunks.set(
      'engineAmbientPS',
      ShaderChunks.get(this.graphics.device, SHADERLANGUAGE_GLSL).get('ambientPS') as string,
    );
    material.shaderChunksVersion = WRITTEN_FOR;
    material.setDefine('HAZY', material.useFog);
    this.graphics.equip(material);
    return true;
  }

  /** Call once a frame. The ambient light is for what has no such chunks, such as particles. A script's own is kept. */
  update(): void {
    const { app, frame, keyLight } = this.graphics;
    const { uKeyLight: key, uSkyLight: sky, uBounceLight: bounce } = frame;
    if (keyLight) {
      // The engine takes an intensity below 1 to be in gamma space.
      const brightest = Math.max(key[0], key[1], key[2], 1);
      keyLight.color = keyLight.color.set(key[0] / brightest, key[1] / brightest, key[2] / brightest).gamma();
      keyLight.intensity = brightest;
      keyLight.affectLightmapped = true;
    }
    const { ambientLight } = app.scene;
    if (!ambientLight.equals(this.lentAmbient)) return;
    const half = 0.5 * frame.uExposure[0];
    this.lentAmbient.set(half * (sky[0] + bounce[0]), half * (sky[1] + bounce[1]), half * (sky[2] + bounce[2]));
    ambientLight.copy(this.lentAmbient.gamma());
  }
}
