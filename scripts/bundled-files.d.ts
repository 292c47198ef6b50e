/** The files in shaders/, by name. build.mjs gathers them. */
declare module 'virtual:shaders' {
  const sources: Readonly<Record<string, string>>;
  export default sources;
}

declare module '*.bin' {
  const bytes: Uint8Array;
  export default bytes;
}
