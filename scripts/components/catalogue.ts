import { CameraRig } from './camera-rig';
import { ChunkStreamer } from './chunk-streamer';
import type { ComponentType } from './component';

/** Every script that a scene file may name. */
export const COMPONENTS: readonly ComponentType[] = [CameraRig, ChunkStreamer];
