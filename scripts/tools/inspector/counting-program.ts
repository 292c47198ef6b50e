const ADD_ONE = '#version 300 es\nprecision highp float;\nout vec4 count;\nvoid main() { count = vec4(1.0 / 255.0); }';

/** By a uniform's type, what follows `uniform` in the name of its setter. The rest are whole numbers and samplers. */
const SETTERS = {
  FLOAT: '1f',
  FLOAT_VEC2: '2fv',
  FLOAT_VEC3: '3fv',
  FLOAT_VEC4: '4fv',
  INT_VEC2: '2iv',
  INT_VEC3: '3iv',
  INT_VEC4: '4iv',
  UNSIGNED_INT: '1ui',
  UNSIGNED_INT_VEC2: '2uiv',
  UNSIGNED_INT_VEC3: '3uiv',
  UNSIGNED_INT_VEC4: '4uiv',
  FLOAT_MAT2: 'Matrix2fv',
  FLOAT_MAT3: 'Matrix3fv',
  FLOAT_MAT4: 'Matrix4fv',
};

export interface ProgramSources {
  vertex: string;
  fragment: string;
}

export function sourcesOf(gl: WebGL2RenderingContext, program: WebGLProgram): ProgramSources {
  const sources = { vertex: '', fragment: '' };
  for (const shader of gl.getAttachedShaders(program) ?? []) {
    const stage = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER ? 'vertex' : 'fragment';
    sources[stage] = gl.getShaderSource(shader) ?? '';
  }
  return sources;
}

/** Covers the same pixels as another program, and adds one to each. */
export class CountingProgram {
  readonly sources: ProgramSources;
  private readonly program: WebGLProgram;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly original: WebGLProgram,
  ) {
    this.sources = sourcesOf(gl, original);
    this.program = gl.createProgram();
    for (const [stage, text] of [
      [gl.VERTEX_SHADER, this.sources.vertex],
      [gl.FRAGMENT_SHADER, ADD_ONE],
    ] as const) {
      const shader = gl.createShader(stage) as WebGLShader;
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(this.program, shader);
      gl.deleteShader(shader);
    }
    for (let index = 0; index < gl.getProgramParameter(original, gl.ACTIVE_ATTRIBUTES); index++) {
      const { name } = gl.getActiveAttrib(original, index) as WebGLActiveInfo;
      if (!name.startsWith('gl_')) gl.bindAttribLocation(this.program, gl.getAttribLocation(original, name), name);
    }
    gl.linkProgram(this.program);
    if (!gl.getProgramParameter(this.program, gl.LINK_STATUS)) {
      throw new Error(`A draw could not be counted: ${gl.getProgramInfoLog(this.program)}`);
    }
  }

  /** Makes it the current program, with the uniforms that the original has. */
  use(): void {
    const { gl, program, original } = this;
    gl.useProgram(program);
    for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); index++) {
      this.copyUniform(gl.getActiveUniform(program, index) as WebGLActiveInfo);
    }
    for (let index = 0; index < gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS); index++) {
      const block = gl.getUniformBlockIndex(original, gl.getActiveUniformBlockName(program, index) as string);
      const binding = gl.getActiveUniformBlockParameter(original, block, gl.UNIFORM_BLOCK_BINDING);
      gl.uniformBlockBinding(program, index, binding);
    }
  }

  destroy(): void {
    this.gl.deleteProgram(this.program);
  }

  private copyUniform({ name, size, type }: WebGLActiveInfo): void {
    const { gl, program, original } = this;
    const setter = Object.entries(SETTERS).find(([kind]) => gl[kind as 'FLOAT'] === type)?.[1] ?? '1i';
    const set = gl[`uniform${setter}` as 'uniform1f'].bind(gl) as (...values: unknown[]) => void;
    const untransposed = setter.startsWith('Matrix') ? [false] : [];
    for (let item = 0; item < size; item++) {
      const element = name.replace(/\[0\]$/, `[${item}]`);
      const from = gl.getUniformLocation(original, element);
      if (from) set(gl.getUniformLocation(program, element), ...untransposed, gl.getUniform(original, from));
    }
  }
}
