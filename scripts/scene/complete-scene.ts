interface WrittenEntity {
  parent?: string | null;
  components?: { script?: { order?: string[]; scripts?: Record<string, object> } };
}

/** Fills in what the engine's parser needs and a person may leave out. */
export function completeScene(scene: { entities: Record<string, WrittenEntity> }): object {
  const written: Record<string, WrittenEntity> = { root: { parent: null }, ...scene.entities };
  const parentOf = (id: string): string | null => (written[id].parent === undefined ? 'root' : written[id].parent);
  const entities = Object.entries(written).map(([id, entity]) => {
    const components = { ...entity.components };
    const scripts = Object.entries(components.script?.scripts ?? {});
    if (components.script) {
      components.script = {
        order: scripts.map(([name]) => name),
        scripts: Object.fromEntries(scripts.map(([name, script]) => [name, { enabled: true, ...script }])),
      };
    }
    const children = Object.keys(written).filter((other) => parentOf(other) === id);
    const transform = { position: [0, 0, 0], rotation: [0, 0, 0], scale: [1, 1, 1] };
    return [id, { name: id, resource_id: id, children, ...transform, ...entity, parent: parentOf(id), components }];
  });
  return { entities: Object.fromEntries(entities) };
}
