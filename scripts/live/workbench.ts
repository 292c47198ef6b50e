import type { ScriptType } from 'playcanvas';
import type { Play } from '../app/editing';
import { asError, describeSwitchOff, reportScriptFaultsTo } from '../app/faults';
import { fetchScene, pathOfScene, SITE } from '../app/load-scene';
import { type Change, editScene, isSame, valueAt } from '../scene/edit-scene';
import type { SceneSource } from '../scene/scene-chain';
import type { Scene } from '../scene/scene-format';
import type { Stage } from '../state/stage';
import { MessageBoard } from './message-board';
import { RunningScene } from './running-scene';

/** A script that fails within this many frames of an update is taken to have been broken by it. */
const TRIAL_FRAMES = 30;

/** Puts something new into the page ahead of the scene, and returns how to take it out again. It may throw. */
export type Preparation = () => Promise<(() => void) | undefined>;

const isReplaced = (name: string, script: ScriptType): boolean => script.constructor !== script.app.scripts.get(name);

function seedOf({ entities }: Scene): unknown {
  const land = Object.values(entities).flatMap(({ components }) => components.script?.scripts.chunkStreamer ?? []);
  return land[0]?.attributes.seed;
}

/**
 * The scene's files, the changes that are not saved to them yet, and the world that follows both. Changes reach the
 * world by way of the file's text, so what is seen has passed every check and is what Save will write.
 */
export class Workbench {
  readonly board: MessageBoard;
  changes: Change[] = [];
  /** What the files come to, without the changes. */
  saved: Scene;
  /** Called when the files have been read again. */
  onReload: (() => void) | undefined;
  private readonly running: RunningScene;
  private files = new Map<string, Uint8Array>();
  private readonly faulty = new WeakSet<ScriptType>();
  private trial: { undo: () => void; lastFrame: number } | undefined;
  private queue: Promise<void>;
  private changesDue = false;

  constructor(readonly play: Play) {
    const { app, stage, scene } = play;
    this.saved = scene;
    this.running = new RunningScene(app, scene);
    this.board = new MessageBoard(app, stage);
    reportScriptFaultsTo((script, error) => this.meetFault(script, error));
    // An edit must not pull the world from under the loading screen.
    this.queue = Promise.resolve().then(() => window.forest.ready.catch(() => new Promise(() => {})));
  }

  get path(): string {
    return pathOfScene(this.play.stage.launch.scene);
  }

  /** The value at a path, with any change that is not saved yet. */
  valueAt(path: Change['path']): unknown {
    return this.changes.find((change) => isSame(change.path, path))?.value ?? valueAt(this.saved, path);
  }

  /** The scene's file with the changes written in. */
  async editedFile(): Promise<Uint8Array<ArrayBuffer>> {
    return editScene(await this.sourceOf(this.files).read(this.path), this.saved, this.changes);
  }

  /** Reads the scene with the changes in it, and throws its mistakes. */
  async check(): ReturnType<typeof fetchScene> {
    const { path, files } = this;
    const [edited, source] = [await this.editedFile(), this.sourceOf(files)];
    return fetchScene(this.play.stage.launch.scene, {
      ...source,
      read: async (one) => (one === path ? edited : source.read(one)),
    });
  }

  change(change: Change): Promise<void> {
    return this.setChanges([...this.changes.filter(({ path }) => !isSame(path, change.path)), change]);
  }

  /** A dragged slider asks many times for each time that the world follows. */
  setChanges(changes: Change[]): Promise<void> {
    this.changes = changes.filter((change) => this.stillMatters(change));
    if (this.changesDue) return this.queue;
    this.changesDue = true;
    return this.inTurn(async () => {
      this.changesDue = false;
      await this.show();
    });
  }

  /** Reads the files afresh. If anything is wrong, the world stays as it is and the board says why. */
  reload(prepare?: Preparation): Promise<void> {
    return this.inTurn(async () => {
      const undo = await prepare?.();
      const files = new Map<string, Uint8Array>();
      const { scene } = await fetchScene(this.play.stage.launch.scene, this.sourceOf(files)).catch((error) => {
        undo?.();
        throw error;
      });
      [this.files, this.saved] = [files, scene];
      this.changes = this.changes.filter((change) => this.stillMatters(change));
      this.onReload?.();
      await this.show(undo);
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work).catch((error) => this.board.show(asError(error).message));
    return this.queue;
  }

  private stillMatters({ path, value }: Change): boolean {
    return valueAt(this.saved, path.slice(0, -1)) !== undefined && !isSame(valueAt(this.saved, path), value);
  }

  private sourceOf(files: Map<string, Uint8Array>): SceneSource {
    const read = async (path: string): Promise<Uint8Array> => {
      if (!files.has(path)) files.set(path, await SITE.read(path));
      return files.get(path) as Uint8Array;
    };
    return { ...SITE, read };
  }

  private async show(undoPreparation?: () => void): Promise<void> {
    const world = await this.check();
    const lastGood = { scene: this.running.scene, assets: this.play.stage.assets };
    const undo = (): void => {
      undoPreparation?.();
      this.apply(lastGood);
    };
    this.trial = { undo, lastFrame: this.play.app.frame + TRIAL_FRAMES };
    this.board.clear();
    this.apply(world);
  }

  private apply({ scene, assets }: { scene: Scene; assets: Stage['assets'] }): void {
    const { stage } = this.play;
    const replanted = assets.plantsRevision !== stage.assets.plantsRevision;
    stage.assets = assets;
    // A seed from the link or the menu wins over the file's, but not over one that has just been typed into it.
    if (seedOf(scene) !== seedOf(this.running.scene)) stage.seeds.chosen = undefined;
    this.running.apply(
      scene,
      (name, script) => this.faulty.has(script) || isReplaced(name, script) || (replanted && name === 'vegetation'),
    );
    if (scene.name) document.title = scene.name;
  }

  private meetFault(script: ScriptType, error: Error): void {
    const { trial } = this;
    this.faulty.add(script);
    this.trial = undefined;
    const undoable = trial && this.play.app.frame <= trial.lastFrame;
    // The engine is in the middle of its loop over the scripts.
    if (undoable) queueMicrotask(trial.undo);
    this.board.show(undoable ? error.message : describeSwitchOff(error));
  }
}

let workbench: Workbench | undefined;

/** The page's one workbench, which saves and the inspector share. */
export function workbenchFor(play: Play): Workbench {
  workbench ??= new Workbench(play);
  return workbench;
}
