import { createHash } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describeProblem, SceneError } from '../../scene/problems';
import type { KnownScripts } from '../../scene/rules';
import { LIVE_PATHS, type ShaderFiles, type SiteState } from '../live/protocol';
import { bundleOwnScripts, findShaders, readShaders } from './bundler.mjs';
import { describeFailure, shown } from './messages';
import { shaderFoldersOf, unusedShaders } from './own-shaders';
import { loadOwnScripts, readSceneOnDisk, type SceneOnDisk } from './scene-on-disk';
import { ownSceneOf, writeScenes, writeSite } from './site';

/** The folder that the server gives out, kept in step with the user's files. It does one thing at a time. */
export class ServedSite {
  /** Every scene and script that has been read. One that a broken save cuts off must still be watched. */
  readonly sceneFiles: Set<string>;
  readonly scriptInputs = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();
  private loaded: { code: string; scripts: KnownScripts } | undefined;
  private lastTold = '';

  constructor(
    private readonly folder: string,
    readonly scenePath: string,
  ) {
    this.sceneFiles = new Set([scenePath]);
  }

  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  /** Prints a message, unless it would only repeat the last. */
  tell(message: string): void {
    if (message && message !== this.lastTold) console.error(message);
    this.lastTold = message;
  }

  /** Reads the scene, or what it would be if its file held `bytes`. */
  async read(bytes?: Uint8Array): Promise<SceneOnDisk> {
    const reading = await readSceneOnDisk(this.scenePath, { bytes, loadScripts: (files) => this.loadScripts(files) });
    for (const path of reading.paths) this.sceneFiles.add(path);
    if (reading.paths.length === 0) throw new SceneError(reading.problems);
    return reading;
  }

  /** Builds the whole site. A scene with mistakes is built too: the page lists them. */
  rebuild(): Promise<void> {
    return this.inTurn(async () => {
      const reading = await this.read();
      if (!reading.scene) this.tell(reading.problems.map(describeProblem).join('\n'));
      await writeSite(this.folder, reading, true, { scripts: await this.writeScripts(reading) });
    });
  }

  refreshScenes(): Promise<void> {
    return this.inTurn(async () => writeScenes(this.folder, await this.read()));
  }

  /** Writes what a running page needs to catch up with the files, and says how things stand. */
  update(): Promise<SiteState> {
    return this.inTurn(async () => {
      const reading = await this.read();
      if (!reading.scene) throw new SceneError(reading.problems);
      this.tell([...reading.problems, ...(await unusedShaders(reading))].map(describeProblem).join('\n'));
      await writeScenes(this.folder, reading);
      const [shaders, scripts] = [await this.writeShaders(reading), await this.writeScripts(reading)];
      return { scenePath: ownSceneOf(reading).path, shaders, scripts };
    }).catch((error) => {
      this.tell(describeFailure(error));
      return { problem: describeFailure(error) };
    });
  }

  /** Loading scripts takes long and Node never unloads them, so it is done only when their code has changed. */
  private async loadScripts(files: string[]): Promise<KnownScripts> {
    const { code, inputs } = await bundleOwnScripts(files);
    for (const input of inputs) this.scriptInputs.add(input);
    if (this.loaded?.code !== code) this.loaded = { code, scripts: await loadOwnScripts(files, true) };
    return this.loaded.scripts;
  }

  private async writeScripts({ scriptFiles }: SceneOnDisk): Promise<string> {
    return this.write(LIVE_PATHS.scripts, (await bundleOwnScripts(scriptFiles)).code);
  }

  private async writeShaders(reading: SceneOnDisk): Promise<string> {
    const folders = shaderFoldersOf(reading);
    const paths = await findShaders(folders);
    const files: ShaderFiles = {};
    for (const [name, source] of Object.entries(await readShaders(folders))) {
      files[name] = { path: shown(paths[name] ?? name), source };
    }
    return this.write(LIVE_PATHS.shaders, JSON.stringify(files));
  }

  /** Returns the content's revision. The file is swapped in whole, because a page may be fetching the last one. */
  private async write(name: string, content: string): Promise<string> {
    const path = join(this.folder, name);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(`${path}.new`, content);
    await rename(`${path}.new`, path);
    return createHash('sha256').update(content).digest('hex').slice(0, 16);
  }
}
