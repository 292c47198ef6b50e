import './register';

export { BuiltOnLand } from './built-on-land';
export { ChunkStreamer } from './chunk-streamer';
export { dismissWaitingWorkers, startWorkersEarly } from './land-workers';
export { CullInvalidation, PATIENCE_FRAMES } from './render/cull-invalidation';
export { PatchCuller } from './render/patch-culler';
export { PatchDrawable } from './render/patch-drawable';
export type { ChunkStream } from './streaming/chunk-stream';
export { countGroundTiles, countTrees } from './streaming/tile-counts';
