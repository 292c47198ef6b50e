// What `endless-forest serve` and its page say to each other. A published site has none of it.

export const LIVE_PATHS = {
  /** Server-sent events, each a `SiteState`: one on connecting, and one after each save. */
  events: 'live/events',
  /** `ShaderFiles`. */
  shaders: 'live/shaders.json',
  /** The user's scripts, as `bundleOwnScripts` makes them. */
  scripts: 'live/scripts.js',
  /** Takes a POST of `Change[]`, and merges them into the scene being served. */
  save: 'live/save',
} as const;

/** Either what is wrong with the files, or where the scene is and the revisions of what goes with it. */
export type SiteState = { problem: string } | { scenePath: string; shaders: string; scripts: string };

/** By name. `path` is the one to show in messages. */
export type ShaderFiles = Record<string, { path: string; source: string }>;

/** The answer to a save that this page may not make. It downloads the file instead. */
export const MAY_NOT_WRITE = 403;

/** The answer to a save that would undo what the file has gained since the page read it. Nothing is written. */
export const IN_CONFLICT = 409;
