import { type FloraSettings, NO_FLORA } from '../flora/plant-attributes';
import { leadingSeason, type Season } from '../flora/seasons';
import type { ChunkStream } from '../world/chunk-stream';
import { type Assets, NO_ASSETS } from './assets';
import { FLAT_GROUND, type Ground, landlessGround } from './ground';
import { createIntents, type Intents } from './intents';
import type { LaunchOptions } from './launch-options';
import { Loading } from './loading';
import { createPlayerRequests, type PlayerRequests } from './player-requests';
import { createPlayerState, createViewState, type PlayerState, type ViewState } from './player-state';
import { createPreferences, type Preferences } from './preferences';
import { QUALITY_TIERS, type Quality } from './quality';
import { createScoreState, type ScoreState } from './score-state';
import { createSkyState, type SkyState } from './sky-state';
import { createSoundState, type SoundState } from './sound-state';
import { createTracking, type Tracking } from './tracking';
import { createWeatherState, createWindState, type WeatherState, type WindState } from './weather-state';
import { createWildlifeState, type WildlifeState } from './wildlife-state';

/**
 * Everything that components know of each other. Each part starts out usable, so a scene may leave out the script
 * that writes it.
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
  /** The solids of placed entities, which `ground` visits too. Written by the `render` component's system. */
  placed: Pick<Ground, 'visitSolids'>;
  /** The plant registry. Written by Vegetation. */
  flora: FloraSettings;
  /** The season that is held, if one is. Written by Vegetation. */
  season: Season | 'auto';
  /** The tiles round the player. Written by ChunkStreamer. */
  chunks: ChunkStream | null;
  readonly preferences: Preferences;
  readonly tracking: Tracking;
  readonly requests: PlayerRequests;
  readonly intents: Intents;
  readonly player: PlayerState;
  readonly view: ViewState;
  readonly sky: SkyState;
  readonly weather: WeatherState;
  readonly wind: WindState;
  readonly wildlife: WildlifeState;
  readonly score: ScoreState;
  readonly sound: SoundState;
}

export function createStage(launch: LaunchOptions = {}, quality: Quality = QUALITY_TIERS.medium): Stage {
  const stage: Stage = {
    launch,
    seeds: { chosen: launch.seed },
    loading: new Loading(),
    quality,
    seconds: 0,
    ground: FLAT_GROUND,
    assets: NO_ASSETS,
    placed: FLAT_GROUND,
    flora: NO_FLORA,
    season: 'auto',
    chunks: null,
    preferences: createPreferences(),
    tracking: createTracking(),
    requests: createPlayerRequests(),
    intents: createIntents(),
    player: createPlayerState(launch),
    view: createViewState(),
    sky: createSkyState(),
    weather: createWeatherState(),
    wind: createWindState(),
    wildlife: createWildlifeState(),
    score: createScoreState(),
    sound: createSoundState(),
  };
  stage.ground = landlessGround(stage);
  return stage;
}

/** The season that is held, or else the one that there is most of at the sky's date and latitude. */
export function seasonOf({ sky, season }: Stage): Season {
  return leadingSeason(sky.timeMs, sky.latitude, season);
}
