/** What the driver gets as one draw. `indexType` and `offset` are for an indexed one. */
export interface DrawPart {
  count: number;
  instances: number;
  indexType?: number;
  offset?: number;
}

export interface DrawCall {
  mode: number;
  parts: DrawPart[];
  /** It goes into a map or a bake, and not into the view. */
  offscreen: boolean;
  /** Sends it on to WebGL, as things are bound at the time. */
  run(): void;
}

type List = ArrayLike<number>;
type PartsOf = (...values: never[]) => DrawPart[];
type Method = (...values: never[]) => void;

const each = (parts: number, part: (at: number) => DrawPart): DrawPart[] =>
  Array.from({ length: parts }, (_, at) => part(at));

/** Each takes the call's arguments after its mode. */
const DRAWS: Record<string, PartsOf> = {
  drawArrays: (_first: number, count: number) => [{ count, instances: 1 }],
  drawArraysInstanced: (_first: number, count: number, instances: number) => [{ count, instances }],
  drawElements: (count: number, indexType: number, offset: number) => [{ count, instances: 1, indexType, offset }],
  drawElementsInstanced: (count: number, indexType: number, offset: number, instances: number) => [
    { count, instances, indexType, offset },
  ],
};

/** The engine's lists all start at 0. */
const MULTI_DRAWS: Record<string, PartsOf> = {
  multiDrawArraysWEBGL: (_firsts: List, _a: 0, counts: List, _b: 0, parts: number) =>
    each(parts, (at) => ({ count: counts[at], instances: 1 })),
  multiDrawArraysInstancedWEBGL: (_firsts: List, _a: 0, counts: List, _b: 0, copies: List, _c: 0, parts: number) =>
    each(parts, (at) => ({ count: counts[at], instances: copies[at] })),
  multiDrawElementsWEBGL: (counts: List, _a: 0, indexType: number, offsets: List, _b: 0, parts: number) =>
    each(parts, (at) => ({ count: counts[at], instances: 1, indexType, offset: offsets[at] })),
  multiDrawElementsInstancedWEBGL: (
    ...[counts, , indexType, offsets, , copies, , parts]: [List, 0, number, List, 0, List, 0, number]
  ) => each(parts, (at) => ({ count: counts[at], instances: copies[at], indexType, offset: offsets[at] })),
};

export function trianglesOf({ mode, parts }: DrawCall): number {
  const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = WebGL2RenderingContext;
  const isStrip = mode === TRIANGLE_STRIP || mode === TRIANGLE_FAN;
  const inOne = (count: number): number => (mode === TRIANGLES ? count / 3 : isStrip ? Math.max(0, count - 2) : 0);
  return parts.reduce((sum, { count, instances }) => sum + inOne(count) * instances, 0);
}

/** Hands each of a context's draws to `take`, which must run it. Returns the function that stops this. */
export function interceptDraws(gl: WebGL2RenderingContext, take: (call: DrawCall) => void): () => void {
  const undoings: (() => void)[] = [];
  const wrap = (owner: object, name: string, wrapper: (run: () => void, values: never[]) => void): void => {
    const methods = owner as Record<string, Method>;
    const [real, wasOwn] = [methods[name], Object.hasOwn(owner, name)];
    methods[name] = (...values) => wrapper(() => real.apply(owner, values), values);
    undoings.push(() => (wasOwn ? Object.assign(owner, { [name]: real }) : delete methods[name]));
  };
  let viewportHeight: number = gl.getParameter(gl.VIEWPORT)?.[3];
  wrap(gl, 'viewport', (run, values) => {
    viewportHeight = values[3];
    run();
  });
  const owners = [
    [gl, DRAWS],
    [gl.getExtension('WEBGL_multi_draw'), MULTI_DRAWS],
  ] as const;
  for (const [owner, draws] of owners) {
    if (!owner) continue;
    for (const [name, partsOf] of Object.entries(draws)) {
      wrap(owner, name, (run, [mode, ...rest]) =>
        take({ mode, parts: partsOf(...rest), offscreen: viewportHeight !== gl.canvas.height, run }),
      );
    }
  }
  return () => {
    for (const undo of undoings) undo();
  };
}
