/** What this copy of the site was built with. scripts/tools/cli/bundler.mjs provides it. */
declare module 'virtual:site' {
  /** The names of the scenes that come with the package, which are in scenes/. */
  export const shippedScenes: readonly string[];
  /** The user's scene, which plays unless the link names another. */
  export const ownScene: { name: string; path: string } | undefined;
  /** By its path in the site, each scene file as it was built: a letter for each byte. Empty if `served`. */
  export const builtScenes: Readonly<Record<string, string>>;
  /** The user's script files, each with its exports. */
  export const ownModules: readonly import('./own-scripts').OwnModule[];
  /** If the scene has copies of shipped shaders: the path of each of its files, and the text that each copy replaces. */
  export const ownShaders:
    | {
        load(): Promise<typeof import('../tools/live/shader-copies')>;
        paths: Record<string, string>;
        replaced: Record<string, string>;
      }
    | undefined;
  /** The site comes from `endless-forest serve`, and was not published. */
  export const served: boolean;
  /** If so: the code that follows saves, and the revision of the user's scripts that the page was built with. */
  export const live: { load(): Promise<typeof import('../tools/live/follow-saves')>; scripts: string } | undefined;
}
