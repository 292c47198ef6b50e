// For editing shaders in a running page. Nothing in the first download imports this.
import {
  BINDGROUP_VIEW,
  type CameraComponent,
  type MeshInstance,
  SHADER_FORWARD,
  type Shader,
  type ShaderMaterial,
} from 'playcanvas';

type VariantOptions = Parameters<ShaderMaterial['getShaderVariant']>[0];

interface Program {
  glProgram: WebGLProgram;
  glVertexShader: WebGLShader;
  glFragmentShader: WebGLShader;
}

/** What the engine keeps to itself of how a mesh has been drawn. */
interface DrawnMesh {
  _shaderDefs: number;
  _shaderCache: Map<
    number,
    { hashes: Uint32Array; shader: { definition: { processingOptions?: { uniformFormats: unknown[] } } } }
  >;
}

/** WebGL's objects for a shader. It has none if the engine's preprocessor refused it. */
export function programOf(shader: Shader): Program | undefined {
  return shader.impl as Program | undefined;
}

/** Has whatever holds `old` draw with `fresh`'s program. */
export function replaceProgram(old: Shader, { impl, definition }: Shader): void {
  Object.assign(old, { impl, definition, ready: false, failed: false });
}

/** How the engine asks for a mesh's shader, in each pass that it is drawn in. */
function variantsOf(mesh: MeshInstance): object[] {
  const { _shaderDefs: objDefs, _shaderCache: drawn } = mesh as unknown as DrawnMesh;
  if (drawn.size === 0) return [{ objDefs, pass: SHADER_FORWARD }];
  return [...drawn.values()].map(({ hashes: [pass], shader }) => ({
    viewUniformFormat: shader.definition.processingOptions?.uniformFormats[BINDGROUP_VIEW],
    objDefs,
    pass,
  }));
}

/** The shaders that a mesh would be drawn with if its material had this description. The material is left as it is. */
export function compileVariants(
  mesh: MeshInstance,
  description: ShaderMaterial['shaderDesc'],
  camera: CameraComponent,
): Shader[] {
  const { graphicsDevice: device, scene } = camera.system.app;
  const trial = Object.create(mesh.material, { shaderDesc: { value: description } }) as ShaderMaterial;
  const vertexFormat = mesh.mesh?.vertexBuffer?.format;
  const options = { device, scene, cameraShaderParams: camera.shaderParams, vertexFormat };
  return variantsOf(mesh).map((one) => trial.getShaderVariant({ ...one, ...options } as VariantOptions));
}
