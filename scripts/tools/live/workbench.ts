import type { ScriptType } from 'playcanvas';
import { asError, describeSwitchOff, reportScriptFaultsTo } from '../../app/faults';
import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import { pathOfScene } from '../../app/load-scene';
import { prepareParts } from '../../app/optional-parts';
import type { Play } from '../../app/play';
import { showSceneWarnings } from '../../app/scene-warnings';
import type { Stage } from '../../core/stage';
import { frameOf } from '../../engine/internals/frame-count';
import { sceneNameOf } from '../../engine/page/scene-name';
import { menuOf } from '../../features/menu/sim';
import { isSame } from '../../scene/edit-scene';
import type { Scene } from '../../scene/scene-format';
import { Draft } from './draft';
import { MessageBoard, type Topic } from './message-board';
import { RunningScene } from './running-scene';
import { knownFormat, SceneFiles } from './scene-files';

/** A script that fails within this many frames of an update is taken to have been broken by it. */
const TRIAL_FRAMES = 30;

const UNSETTLED = 'The file has changed where the inspector has a change that is not saved. Open it to choose.';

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
  readonly draft: Draft;
  /** Set while the inspector is open. Called when the files, or their faults, turn out to be other than they were. */
  onReload: (() => void) | undefined;
  private readonly board: MessageBoard;
  private readonly running: RunningScene;
  private files: SceneFiles | undefined;
  private readonly faulty = new WeakSet<ScriptType>();
  private trial: { undo: () => void; lastFrame: number; topic: Topic } | undefined;
  private queue: Promise<void>;
  private changesDue = false;

  constructor(readonly play: Play) {
    const { app, stage, scene } = play;
    this.draft = new Draft(scene, knownFormat);
    this.running = new RunningScene(app, scene);
    this.board = new MessageBoard(app, stage);
    reportScriptFaultsTo((script, error) => this.meetFault(script, error));
    // An edit must not pull the world from under the loading screen.
    this.queue = Promise.resolve().then(() => window.forest.ready.catch(() => new Promise(() => {})));
  }

  get path(): string {
    return pathOfScene(this.play.stage.launch.scene);
  }

  /** The scene's file with the changes written in. It throws their mistakes. */
  async editedFile(): Promise<Uint8Array<ArrayBuffer>> {
    const files = this.files ?? (await this.read());
    const { merged } = this.draft;
    await files.worldWith(merged);
    return files.edited(merged);
  }

  /** Has the world follow the draft. A dragged slider asks many times for each time that it does. */
  showDraft(): Promise<void> {
    if (this.changesDue) return this.queue;
    this.changesDue = true;
    return this.inTurn(async () => {
      this.changesDue = false;
      await this.show();
    });
  }

  /**
   * Reads the files afresh. If anything is wrong, the world stays as it is and the board says why. With nothing to
   * `prepare`, only the scene is read, which cannot show that a fault elsewhere has been put right.
   */
  reload(prepare?: Preparation): Promise<void> {
    return this.inTurn(async () => {
      const stateOf = (): unknown => [
        this.draft.saved,
        this.board.filesFault,
        (this.files?.world ?? this.play.stage).assets.plantsRevision,
      ];
      const before = stateOf();
      let undo: (() => void) | undefined;
      try {
        undo = await prepare?.();
        await this.read();
        if (prepare) this.board.post('files', '');
      } catch (error) {
        undo?.();
        this.board.post('files', asError(error).message);
        return;
      } finally {
        if (undo || !isSame(before, stateOf())) this.onReload?.();
      }
      await this.show(undo);
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work).catch((error) => this.board.post('world', asError(error).message));
    return this.queue;
  }

  private async read(): Promise<SceneFiles> {
    this.files = await SceneFiles.fetch(this.play.stage.launch.scene);
    this.draft.follow(this.files.world.scene, this.files.world.ids.taken);
    showSceneWarnings(this.files.world.warnings);
    return this.files;
  }

  private async show(undoPreparation?: () => void): Promise<void> {
    const { saved } = this.draft;
    const files = this.files ?? (await this.read());
    // The first reading may find that the files have changed since the page loaded.
    if (saved !== this.draft.saved && !isSame(saved, this.draft.saved)) this.onReload?.();
    const world = await files.worldWith(this.draft.shown);
    await prepareParts(this.play.app, world.assets);
    const lastGood = { scene: this.running.scene, assets: this.play.stage.assets };
    const undo = (): void => {
      undoPreparation?.();
      this.apply(lastGood);
    };
    this.trial = { undo, lastFrame: frameOf(this.play.app) + TRIAL_FRAMES, topic: undoPreparation ? 'files' : 'world' };
    // With the inspector closed, nothing else would say why a save has not shown.
    this.board.post('world', this.draft.conflicts.length > 0 && !this.onReload ? UNSETTLED : '');
    this.apply(world);
  }

  private apply({ scene, assets }: { scene: Scene; assets: Stage['assets'] }): void {
    const { stage } = this.play;
    const replanted = assets.plantsRevision !== stage.assets.plantsRevision;
    stage.assets = assets;
    menuOf(stage).followScene(scene, sceneNameOf(stage), KNOWN_SCRIPTS.shipped);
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
    const undoable = trial && frameOf(this.play.app) <= trial.lastFrame;
    // The engine is in the middle of its loop over the scripts.
    if (undoable) queueMicrotask(trial.undo);
    this.board.post(undoable ? trial.topic : 'world', undoable ? error.message : describeSwitchOff(error));
  }
}

let workbench: Workbench | undefined;

/** The page's one workbench, which saves and the inspector share. */
export function workbenchFor(play: Play): Workbench {
  workbench ??= new Workbench(play);
  return workbench;
}
