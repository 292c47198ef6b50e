import { type ScopeId, WebglGraphicsDevice } from 'playcanvas';

interface Sampler {
  scopeId: ScopeId;
  locationId: WebGLUniformLocation;
}

/** The lowest units are left to the engine, for its own samplers and for uploads. */
const ENGINE_UNITS = 8;
const OUR_NAMES = /^u[A-Z]\w*$/;

/**
 * The engine numbers each shader's textures from 0, so the same noise, shadow and ground maps are bound again for
 * nearly every draw. Here each of our samplers has a texture unit of its own, where its texture stays between frames.
 */
export class SteadyUnitsDevice extends WebglGraphicsDevice {
  private readonly unitOfName = new Map<string, number>();
  /** By the engine's list of a shader's samplers, which it makes afresh after a lost context. */
  private readonly steady = new WeakMap<Sampler[], { scopeId: ScopeId; unit: number }[]>();

  override draw(...call: Parameters<WebglGraphicsDevice['draw']>): void {
    const isFirstEye = call[4] ?? true;
    if (this.shader && isFirstEye) this.bindSteadyTextures();
    super.draw(...call);
  }

  private bindSteadyTextures(): void {
    this.activateShader();
    if (!this.shaderValid) return;
    const { samplers } = this.shader.impl as { samplers: Sampler[] };
    const steady = this.steady.get(samplers) ?? this.takeOver(samplers);
    for (let index = 0; index < steady.length; index++) {
      this.setTexture(steady[index].scopeId.value ?? this.builtInTextures.pink, steady[index].unit);
    }
  }

  /** Takes our samplers off the engine's list, unless those that it keeps could reach into their units. */
  private takeOver(samplers: Sampler[]): { scopeId: ScopeId; unit: number }[] {
    const ours = samplers.filter(({ scopeId }) => this.unitFor(scopeId.name) !== undefined);
    const steady = (samplers.length - ours.length > ENGINE_UNITS ? [] : ours).map((sampler) => {
      const unit = this.unitFor(sampler.scopeId.name) as number;
      this.gl.uniform1i(sampler.locationId, unit);
      samplers.splice(samplers.indexOf(sampler), 1);
      return { scopeId: sampler.scopeId, unit };
    });
    this.steady.set(samplers, steady);
    return steady;
  }

  private unitFor(name: string): number | undefined {
    const next = ENGINE_UNITS + this.unitOfName.size;
    if (!this.unitOfName.has(name) && OUR_NAMES.test(name) && next < this.maxCombinedTextures)
      this.unitOfName.set(name, next);
    return this.unitOfName.get(name);
  }
}
