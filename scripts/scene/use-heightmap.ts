import type { Path } from './merge';
import type { Data } from './rules';
import { entitiesOf } from './use-assets';

const LAND_PATH = ['components', 'script', 'scripts', 'chunkStreamer', 'attributes'];

const landOf = (entity: unknown): Data | undefined =>
  LAND_PATH.reduce((inner, name) => inner?.[name] as Data | undefined, entity as Data | undefined);

/** What a scene has written for its land, and where. */
export function landsOf(scene: Data): { path: Path; attributes: Data }[] {
  return Object.entries(entitiesOf(scene)).flatMap(([id, entity]) => {
    const attributes = landOf(entity);
    return attributes ? [{ path: ['entities', id, ...LAND_PATH], attributes }] : [];
  });
}
