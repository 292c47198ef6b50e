import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import { fetchScene, pathOfScene, SITE } from '../../app/load-scene';
import { decodeText } from '../../scene/decode-text';
import { type Change, editScene } from '../../scene/edit-scene';
import { SceneError } from '../../scene/problems';
import type { Rule } from '../../scene/rules';
import type { SceneSource } from '../../scene/scene-chain';
import { sceneFormat } from '../../scene/scene-format';

export type World = Awaited<ReturnType<typeof fetchScene>>;

export const knownFormat = (): Rule => sceneFormat([...KNOWN_SCRIPTS.shipped, ...KNOWN_SCRIPTS.own]);

/** A scene's files as they were at one moment. */
export class SceneFiles {
  private constructor(
    private readonly name: string | undefined,
    private readonly source: SceneSource,
    /** What they come to. */
    readonly world: World,
  ) {}

  /** Throws the files' mistakes. */
  static async fetch(name: string | undefined): Promise<SceneFiles> {
    const files = new Map<string, Uint8Array>();
    const read = async (path: string): Promise<Uint8Array> => {
      if (!files.has(path)) files.set(path, await SITE.read(path));
      return files.get(path) as Uint8Array;
    };
    const source = { ...SITE, read };
    return new SceneFiles(name, source, await fetchScene(name, source));
  }

  /** The scene's own file with changes written in. */
  async edited(changes: readonly Change[]): Promise<Uint8Array<ArrayBuffer>> {
    return this.write(await this.source.read(pathOfScene(this.name)), changes);
  }

  /** Reads the scene with changes in it. Its mistakes are thrown without places, since no file has those lines. */
  async worldWith(changes: readonly Change[]): Promise<World> {
    const { name, source } = this;
    // This copy is never saved, so a file in a legacy code page can be tried out too.
    const copy = new TextEncoder().encode(decodeText(await source.read(pathOfScene(name))));
    const edited = this.write(copy, changes);
    const read: SceneSource['read'] = async (path) => (path === pathOfScene(name) ? edited : source.read(path));
    return fetchScene(name, { ...source, read }).catch((error) => {
      throw error instanceof SceneError ? new Error(error.causes) : error;
    });
  }

  private write(bytes: Uint8Array, changes: readonly Change[]): Uint8Array<ArrayBuffer> {
    return editScene(bytes, knownFormat(), this.world.scene, changes, this.world.ids.inherited);
  }
}
