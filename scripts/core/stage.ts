import { type Assets, NO_ASSETS } from './assets';
import type { Boundary } from './boundary';
import { type Ground, landlessGround, type Plot } from './ground';
import type { LaunchOptions } from './launch-options';
import { Loading } from './loading';
import { createLocks, type Locks } from './locks';
import { QUALITY_TIERS, type Quality } from './quality';
import { SolidSources } from './solid-sources';
import { createViewState, type ViewState } from './view-state';

/**
 * The blackboard: everything that scripts know of each other. A feature adds its own parts to this interface, and
 * gives their first values to `registerState`. Each starts out usable, so a scene may leave out the script that writes it.
 */
export interface Stage {
  readonly launch: LaunchOptions;
  readonly seeds: {
    /** Wins over the scene's. It is the link's, or else SavedGame fills in the one that "New world" chose. */
    chosen?: number;
    /** The scene file's own. Written by ChunkStreamer. */
    scene?: number;
  };
  readonly loading: Loading;
  quality: Quality;
  /** Seconds of play, for animation. The clock that the sky follows is `sky.timeMs`. */
  seconds: number;
  ground: Ground;
  /** The user's files that the scene uses. Written as it is loaded. */
  assets: Assets;
  /** The solids of placed entities, which `ground` visits too. */
  readonly placed: SolidSources;
  /** Replaced whole when one changes. Written by Groundwork. */
  plots: readonly Plot[];
  readonly view: ViewState;
  readonly locks: Locks;
  /** Written by GuidedVisit. */
  boundary: Boundary | null;
}

const featureStates: ((launch: LaunchOptions) => Partial<Stage>)[] = [];

export function registerState(create: (launch: LaunchOptions) => Partial<Stage>): void {
  featureStates.push(create);
}

export function createStage(launch: LaunchOptions = {}, quality: Quality = QUALITY_TIERS.medium): Stage {
  const stage = {
    launch,
    seeds: { chosen: launch.seed },
    loading: new Loading(),
    quality,
    seconds: 0,
    assets: NO_ASSETS,
    placed: new SolidSources(),
    plots: [] as readonly Plot[],
    view: createViewState(),
    locks: createLocks(),
    boundary: null,
  } as Stage;
  stage.ground = landlessGround(stage);
  for (const create of featureStates) Object.assign(stage, create(launch));
  return stage;
}
