/** The files in shaders/, by name. build.mjs gathers them. */
declare module 'virtual:shaders' {
  const sources: Readonly<Record<string, string>>;
  export default sources;
}

declare module '*.bin' {
  const bytes: Uint8Array;
  export default bytes;
}

/** The code of the land's worker, as text. Only the library's build has it. */
declare module 'virtual:chunk-worker' {
  const source: string;
  export default source;
}
