import type { AppBase, MeshInstance, ShaderMaterial } from 'playcanvas';
import { BATCH_BLADES } from '../flora/grass-batches';
import type { ChunkStream } from '../world/chunk-stream';
import { countGroundTiles, countTrees } from '../world/tile-counts';

export interface Census {
  /** For one view, as a screen draws it. A headset draws each twice. */
  draws: number;
  triangles: number;
  /** What a frame adds when it redraws the shadow map, which most do not. */
  shadowDraws: number;
  shadowTriangles: number;
  blades: number;
  chunks: number;
  trees: number;
}

const copiesOf = (mesh: MeshInstance): number => (mesh.instancingData ? mesh.instancingCount : 1);
const isShown = (mesh: MeshInstance): boolean => mesh.visible && copiesOf(mesh) > 0;
const isGrass = ({ material }: MeshInstance): boolean =>
  (material as ShaderMaterial).shaderDesc?.uniqueName === 'grass';

function trianglesOf(mesh: MeshInstance): number {
  const parts = mesh.drawCommands?.get(null);
  if (!parts) return (copiesOf(mesh) * (mesh.mesh?.primitive[0].count ?? 0)) / 3;
  const { glCounts, glInstanceCounts } = parts.impl as Record<string, Int32Array>;
  return glCounts.subarray(0, parts.count).reduce((total, count, at) => total + (count / 3) * glInstanceCounts[at], 0);
}

function sum<Item>(items: readonly Item[], count: (item: Item) => number): number {
  return Math.round(items.reduce((total, item) => total + count(item), 0));
}

/** Counts from the layers' meshes, since the engine counts triangles only in its profiler build. */
export function takeCensus(app: AppBase, chunks: ChunkStream | null): Census {
  const layers = app.scene.layers.layerList.filter(({ enabled }) => enabled);
  const inView = [...new Set(layers.flatMap((layer) => layer.meshInstances))].filter(
    (mesh) => isShown(mesh) && (!mesh.cull || mesh.visibleThisFrame),
  );
  const casters = [...new Set(layers.flatMap((layer) => layer.shadowCasters))].filter(isShown);
  return {
    draws: inView.length,
    triangles: sum(inView, trianglesOf),
    shadowDraws: casters.length,
    shadowTriangles: sum(casters, trianglesOf),
    blades: sum(inView.filter(isGrass), copiesOf) * BATCH_BLADES,
    chunks: chunks ? countGroundTiles(chunks) : 0,
    trees: chunks ? countTrees(chunks) : 0,
  };
}
