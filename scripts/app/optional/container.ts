import { type Asset, ContainerHandler, GraphNode, type RenderComponent, StandardMaterial } from 'playcanvas';
import { point } from '../../core/math/vector';
import { bonesOf, poseLike } from '../../engine/internals/stand-ins';
import { componentsOf } from '../../engine/internals/systems';
import { writeWorldPlace } from '../../features/props';
import { tuneGltfMaterial } from './gltf-materials';
import { addHandlers, type OptionalPart } from './part';

const place = point();

/** Stands where a bone is drawn. A skin takes no notice of its mesh's node, which is placed by the render system. */
class Bone extends GraphNode {
  constructor(readonly source: GraphNode) {
    super(source.name);
  }
}

/** The engine's glTF loader, whose models keep their materials, skins and animations. */
export const container: OptionalPart = {
  install(app, stage) {
    addHandlers(app, new ContainerHandler(app));
    // The loader adds each material as an asset that is already loaded.
    app.assets.on('add', ({ resource }: Asset) => resource instanceof StandardMaterial && tuneGltfMaterial(resource));
    const { view } = stage;
    const placeBones = ({ meshInstances, enabled, entity }: RenderComponent): void => {
      let placed: GraphNode[] | undefined;
      for (let index = 0; index < meshInstances.length && enabled && entity.enabled; index++) {
        const bones = bonesOf(meshInstances[index]);
        if (!bones || bones === placed) continue;
        placed = bones;
        for (let at = 0; at < bones.length; at++) {
          if (!(bones[at] instanceof Bone)) bones[at] = new Bone(bones[at]);
          const { source } = bones[at] as Bone;
          writeWorldPlace(source, stage, place);
          poseLike(bones[at], source, place.x - view.origin.x, place.y, place.z - view.origin.z);
        }
      }
    };
    const renders = app.systems.render && componentsOf<RenderComponent>(app.systems.render);
    app.on('update', () => renders?.forEach(placeBones));
  },
};
