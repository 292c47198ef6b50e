import { type Settings, span } from '../../../core/attributes';
import { pick } from '../../../core/math/random';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, volume } from '../../sound';
import { birdsong } from '../../sound/sim';
import { BIRDS } from '../../vegetation/sim';
import { doubleChirp, trill, tweet } from './birdsong';
import { caws } from './caw';
import { bellbird, cuckoo, curlew, dove, lark, thrush, woodpecker } from './country-birds';

export const BIRD_SOUND_ATTRIBUTES = {
  songVolume: volume('birdsong'),
  songSeconds: span([1.5, 6], [0.2, 600], 's', 'The time between songs.'),
  songPitchHz: span([2000, 3500], [800, 6000], 'Hz', 'The pitch that a song is built on.'),
  songMetres: span([10, 30], [1, 200], 'm', 'How far away birds sing.'),
  cawVolume: volume('crows'),
  cawSeconds: span([4, 12], [0.5, 600], 's', 'The time between calls from the flocks.'),
};

const SONGS: Channel = { bus: 'ambience', priority: 2, space: 'woods' };
const CROWS: Channel = { bus: 'ambience', priority: 3, space: 'woods' };
const PERCH_METRES = [3, 8] as const;
const VOICES = {
  warbler: tweet,
  tit: doubleChirp,
  finch: trill,
  cuckoo,
  dove,
  woodpecker,
  bellbird,
  thrush,
  lark,
  curlew,
};

/** Songbirds in the trees by day, and crows wherever a flock is flying. */
export class BirdScape extends Scape<Settings<typeof BIRD_SOUND_ATTRIBUTES>> {
  private readonly nextSong = new Countdown(this.settings.songSeconds[0] / 2);
  private readonly nextCaw = new Countdown(this.within(this.settings.cawSeconds));

  update(dt: number): void {
    if (this.nextSong.due(dt)) this.sing();
    if (this.nextCaw.due(dt)) this.caw();
  }

  private sing(): void {
    const { songSeconds, songMetres, songPitchHz, songVolume } = this.settings;
    const { birds, birdsong: plenty } = this.stage.soundscape;
    this.nextSong.seconds = this.within(songSeconds) / Math.max(1, plenty);
    // In poor singing weather fewer birds sing, rather than all of them softly.
    if (this.random() >= birdsong(this.stage) * Math.min(1, plenty)) return;
    const cue = { volume: songVolume, position: this.around(songMetres, PERCH_METRES), echo: 0.3 };
    let luck = this.random();
    const bird = BIRDS.find((_, index) => {
      luck -= birds[index];
      return luck < 0;
    });
    if (bird) this.mixer.play(SONGS, cue, VOICES[bird], this.within(songPitchHz));
  }

  private caw(): void {
    this.nextCaw.seconds = this.within(this.settings.cawSeconds);
    const flying = this.stage.wildlife.flocks.filter((flock) => flock.flying);
    if (flying.length === 0) return;
    const cue = { volume: this.settings.cawVolume, position: pick(this.random, flying).position, echo: 0.25 };
    this.mixer.play(CROWS, cue, caws, 1 + Math.floor(this.random() * 3));
  }
}
