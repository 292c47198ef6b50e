import type { Assets } from '../../core/assets';
import type { Stage } from '../../core/stage';
import type { Channel, Mixer } from '../../engine/audio/mixer';
import type { Voice } from '../../engine/audio/voices';
import { showNotice } from '../../engine/page/notices';
import { addressOfFile, filePath, isStreamed } from '../../scene/named-files';
import type { Anchor } from '../props';
import type { RecordingSettings } from './recording-attributes';
import { type Cue, cuesOf, textAt } from './sim/cues';
import { metresFrom, Playhead } from './sim/playhead';
import type { Deck } from './sound/deck';
import { DecodedDeck } from './sound/decoded-deck';
import { StreamedDeck } from './sound/streamed-deck';
import { readCaptions } from './ui/read-captions';

/** The playhead does the fading, so the mixer gives only a direction. */
const LOOPS: Channel = { bus: 'ambience', priority: 7, carry: Infinity, wiringSeconds: 0 };
const VOICES: Channel = { bus: 'effects', priority: 20, carry: Infinity };
/** Its files are fetched this far before it could start, and let go this much farther off than it can be heard. */
const [FETCH_METRES, RELEASE_METRES] = [25, 45];
const FADE_SECONDS = 0.15;
/** A caption is left out where its sound has faded to less than this. */
const CAPTIONED_LEVEL = 0.1;

/** One placed recording: it fetches, plays and lets go of its files as the player comes and goes. */
export class Playback {
  caption = '';
  metres = Infinity;
  private readonly playhead: Playhead;
  private readonly channel: Channel;
  private fetched?: Assets;
  private deck?: Deck;
  private voice: Voice | null = null;
  private level = 0;
  private lengthSeconds = 0;
  /** Missing while they are on their way. */
  private cues?: Cue[];
  private readSeconds = 0;
  private everAllowed = false;

  constructor(
    private readonly settings: RecordingSettings,
    private readonly anchor: Anchor,
    private readonly stage: Stage,
    private readonly mixer: Mixer | undefined,
  ) {
    this.playhead = new Playhead(settings);
    this.channel = settings.plays === 'loop' ? LOOPS : VOICES;
  }

  update(dt: number): void {
    const { settings, playhead, stage } = this;
    const { radius, fade, plays } = settings;
    this.anchor.follow();
    this.metres = metresFrom(stage.player.position, this.anchor.place);
    if (this.fetched && (this.metres > radius + fade + RELEASE_METRES || this.fetched !== stage.assets)) this.destroy();
    if (!this.fetched && this.metres < radius + (plays === 'loop' ? fade : 0) + FETCH_METRES) this.fetch();
    // What went by before the browser allowed sound was only read, so it starts again.
    if (!this.everAllowed && this.mixer?.running && settings.recording) {
      this.everAllowed = true;
      playhead.rewind();
    }
    playhead.approach(this.metres);
    if (playhead.playing && this.cues) this.play(this.cues, dt);
    if (playhead.playing) return;
    this.silence();
    this.caption = '';
  }

  /** Lets go of its files. They are fetched again if it is updated again. */
  destroy(): void {
    this.silence();
    this.deck?.destroy();
    this.deck = this.cues = this.fetched = undefined;
  }

  private play(cues: Cue[], dt: number): void {
    const { playhead, settings, deck, mixer } = this;
    const loop = settings.plays === 'loop';
    const level = playhead.levelAt(this.metres);
    if (deck && deck.length < Infinity) this.lengthSeconds = deck.length;
    const sounds =
      deck && mixer?.hears(this.channel) && settings.volume > 0 && (loop || playhead.seconds < deck.length);
    if (!sounds || this.voice?.fading) this.silence();
    // The captions wait for a recording that is on its way.
    if (sounds && !this.voice && !deck.ready) return;
    if (sounds) this.steer(mixer as Mixer, deck, level * settings.volume);

    const lengthSeconds = Math.max(this.lengthSeconds, cues.at(-1)?.endTime ?? 0);
    playhead.advance(this.voice && deck ? deck.seconds : playhead.seconds + dt, lengthSeconds);
    const captioned = level > CAPTIONED_LEVEL;
    // A loop's plain caption is read once on arriving, from when it can be made out.
    if (loop && !settings.captionFile) this.readSeconds = captioned ? this.readSeconds + dt : 0;
    const timed = loop ? playhead.seconds % (this.lengthSeconds || lengthSeconds) : playhead.seconds;
    this.caption = captioned ? textAt(cues, loop && !settings.captionFile ? this.readSeconds : timed) : '';
  }

  private steer(mixer: Mixer, deck: Deck, level: number): void {
    const position = this.settings.positional ? this.anchor.place : undefined;
    if (!this.voice) {
      this.voice = mixer.open(this.channel, { volume: level, position });
      if (!this.voice) return;
      this.level = level;
      this.voice.patch.lastUntil(Infinity);
      deck.play(this.voice.patch, this.playhead.seconds);
    }
    if (position) mixer.move(this.voice, position);
    if (Math.abs(level - this.level) <= 0.02 * this.level) return;
    this.level = level;
    this.voice.level.setTargetAtTime(level, mixer.context.currentTime, FADE_SECONDS / 3);
  }

  private silence(): void {
    if (!this.voice) return;
    if (!this.voice.fading) this.mixer?.fade(this.voice, FADE_SECONDS);
    this.deck?.stop(FADE_SECONDS);
    this.voice = null;
  }

  private fetch(): void {
    const { recording, caption, captionFile, plays } = this.settings;
    const { assets } = this.stage;
    const file = assets.files.get(filePath(recording));
    const tell = (name: string, error: Error): void => void showNotice(`Cannot use ${name}: ${error.message}`);
    this.fetched = assets;
    this.lengthSeconds = file?.seconds ?? 0;
    if (recording && this.mixer) {
      const onFault = (error: Error): void => {
        if (this.deck !== deck) return;
        tell(recording, error);
        this.silence();
        this.deck = void deck.destroy();
      };
      const options = {
        context: this.mixer.context,
        address: addressOfFile(recording, assets),
        loop: plays === 'loop',
        onFault,
      };
      const deck: Deck = file && !isStreamed(file) ? new DecodedDeck(options) : new StreamedDeck(options);
      this.deck = deck;
    }
    if (!captionFile) this.cues = cuesOf(caption, plays === 'loop' ? 0 : this.lengthSeconds);
    else
      void readCaptions(addressOfFile(captionFile, assets))
        .catch((error: Error) => void tell(captionFile, error))
        .then((cues) => {
          if (this.fetched === assets) this.cues = cues ?? [];
        });
  }
}
