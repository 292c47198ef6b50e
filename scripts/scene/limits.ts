/** Past these a scene is refused before it can hang anything. docs/scenes.md states them. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  /** Brackets within brackets. */
  nesting: 32,
  entities: 5000,
  /** Entities within entities. */
  hierarchyDepth: 64,
  /** Files in one chain of `extends`. */
  files: 16,
  textLength: 1000,
  /** Problems listed for one scene. */
  problems: 100,
} as const;
