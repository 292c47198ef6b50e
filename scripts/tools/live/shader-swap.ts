import sources from 'virtual:shaders';
import {
  type CameraComponent,
  type MeshInstance,
  SEMANTIC_POSITION,
  SHADERLANGUAGE_GLSL,
  type Shader,
  ShaderChunks,
  ShaderMaterial,
  ShaderUtils,
} from 'playcanvas';
import type { Graphics } from '../../engine/graphics';
import { shadersOf } from '../../engine/internals/device';
import { everyDraw } from '../../engine/internals/draws';
import { compileVariants, replaceProgram } from '../../engine/internals/shader-programs';
import type { ShaderFiles } from './protocol';
import { withoutMisfits } from './shader-copies';
import { filesBehind, includedChunks, missingIncludes, shaderFaults } from './shader-faults';

type Description = NonNullable<ShaderMaterial['shaderDesc']>;

/** The vertex shader of every pass that draws a texture. Such a pass's shader is named for its fragment file. */
const WHOLE_TARGET = 'whole-target.vert';

function meshesOf({ app }: Graphics): MeshInstance[] {
  return everyDraw(app.scene).filter(({ material }) => material instanceof ShaderMaterial);
}

/** Puts edited shaders into everything that is drawn, but only once all of them have compiled. */
export class ShaderSwap {
  /** What the page is drawing with. */
  private files: ShaderFiles = Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [name, { path: name, source }]),
  );
  private swaps = 0;

  constructor(private readonly graphics: Graphics) {}

  /** Throws with the compiler's messages if it cannot, and then changes nothing. */
  adopt(saved: ShaderFiles): void {
    const files = withoutMisfits(saved);
    const changed = Object.keys({ ...this.files, ...files }).filter(
      (name) => files[name]?.source !== this.files[name]?.source,
    );
    const suspects = [...changed, ...Object.keys(files)].flatMap((name) => files[name] ?? []);
    const refuse = (faults: string[]): void => {
      if (faults.length === 0) return;
      this.installChunks(this.files);
      throw new Error([...new Set(faults)].slice(0, 10).join('\n'));
    };
    const chunks = ShaderChunks.get(this.graphics.device, SHADERLANGUAGE_GLSL);
    // A material may lend a shader one of the engine's chunks, under a name of its own.
    const isLent = (name: string): boolean =>
      /[PV]S$/.test(name) && Object.values(this.files).some(({ source }) => source.includes(`#include "${name}"`));
    refuse(missingIncludes(files, (name) => (chunks.has(name) || isLent(name)) && !this.files[`${name}.glsl`]));

    // The engine finds a compiled shader by its own text, and does not look into what that includes.
    const stamp = `\n// ${++this.swaps}\n`;
    const texts: Record<string, string> = {};
    for (const name of Object.keys(files).filter((one) => !one.endsWith('.glsl'))) {
      if (changed.some((one) => filesBehind(name, files).has(one))) texts[name] = files[name].source + stamp;
    }
    this.installChunks(files);
    const materials = this.tryMaterials(texts);
    const passes = this.tryPasses(texts);
    const compiled = [...materials.shaders, ...passes.values()];
    // The page may have been loaded with a shader that was already broken.
    if (this.swaps === 1 && changed.length === 0)
      compiled.push(...shadersOf(this.graphics.device).filter(({ failed }) => failed));
    refuse([...new Set(compiled)].flatMap((shader) => shaderFaults(shader, suspects)));

    this.files = files;
    Object.assign(sources, texts);
    for (const [material, description] of materials.descriptions) material.shaderDesc = description;
    for (const [old, fresh] of passes) replaceProgram(old, fresh);
    this.graphics.casterRevision++;
  }

  private installChunks(files: ShaderFiles): void {
    for (const [chunk, source] of includedChunks(files)) this.graphics.addChunk(chunk, source);
  }

  /** Compiles what each material would become. The engine keeps the results, and finds them again to draw with. */
  private tryMaterials(texts: Record<string, string>): {
    descriptions: Map<ShaderMaterial, Description>;
    shaders: Shader[];
  } {
    const { app } = this.graphics;
    const newText = new Map(Object.entries(texts).map(([name, text]) => [sources[name] as string | undefined, text]));
    const camera = app.root.findComponent('camera') as CameraComponent;
    const descriptions = new Map<ShaderMaterial, Description>();
    const shaders: Shader[] = [];
    for (const mesh of meshesOf(this.graphics)) {
      const material = mesh.material as ShaderMaterial;
      const { vertexGLSL, fragmentGLSL, ...rest } = material.shaderDesc as Description;
      if (!newText.has(vertexGLSL) && !newText.has(fragmentGLSL)) continue;
      const description = {
        ...rest,
        vertexGLSL: newText.get(vertexGLSL) ?? vertexGLSL,
        fragmentGLSL: newText.get(fragmentGLSL) ?? fragmentGLSL,
      };
      descriptions.set(material, description);
      shaders.push(...compileVariants(mesh, description, camera));
    }
    return { descriptions, shaders };
  }

  /** The new shader for each pass's old one. */
  private tryPasses(texts: Record<string, string>): Map<Shader, Shader> {
    const { device } = this.graphics;
    const passes = shadersOf(device).filter(
      ({ name }) => sources[`${name}.frag`] && (texts[`${name}.frag`] || texts[WHOLE_TARGET]),
    );
    const compile = ({ name }: Shader): Shader =>
      ShaderUtils.createShader(device, {
        uniqueName: `${name} ${this.swaps}`,
        attributes: { aPosition: SEMANTIC_POSITION },
        vertexGLSL: texts[WHOLE_TARGET] ?? sources[WHOLE_TARGET],
        fragmentGLSL: texts[`${name}.frag`] ?? sources[`${name}.frag`],
      });
    return new Map(passes.map((old) => [old, compile(old)]));
  }
}
