import { flag, quantity, type Settings, settingsFrom, whole } from '../../core/attributes';
import type { Random } from '../../core/math/random';
import { distanceBetween, type Point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { Ears } from './ears';
import { createLimiter } from './limiter';
import { Panners } from './panners';
import { Patch } from './patch';
import { Reverb, SPACES, type SpaceName } from './reverb';
import { type Voice, Voices } from './voices';

export const MIXER_ATTRIBUTES = {
  master: quantity(1, [0, 4], '', 'The level of everything.'),
  ambience: quantity(1, [0, 4], '', 'The level of weather, water and wildlife.'),
  effects: quantity(1, [0, 4], '', 'The level of footsteps and orbs.'),
  muted: flag(false, 'Turns all sound off.'),
  maxVoices: whole(20, [1, 64], 'How many sounds may play at once.'),
  maxPlacedVoices: whole(8, [1, 32], 'How many of them may have a direction, which is the costly part.'),
  referenceMetres: quantity(10, [1, 100], 'm', 'A placed sound is at its full level within this distance.'),
  maxMetres: quantity(60, [1, 1000], 'm', 'A placed sound grows no fainter beyond this distance.'),
  rolloff: quantity(0.8, [0, 4], '', 'How fast a placed sound fades with distance.'),
};

/** How one kind of sound is mixed. */
export interface Channel {
  readonly bus: 'ambience' | 'effects';
  /** When voices run out, a sound takes the place of one with a lower priority. */
  readonly priority: number;
  readonly space?: SpaceName;
  /** Scales the mixer's reference distance: small things fade sooner. At `Infinity` distance makes no difference. */
  readonly carry?: number;
  /** How long its sounds wait, so that their wiring can be spread over frames. By default only ambience waits. */
  readonly wiringSeconds?: number;
}

export interface Cue {
  readonly volume: number;
  /** In world metres. Without it the sound is in the head's own frame. */
  readonly position?: Point;
  readonly delaySeconds?: number;
  /** How much goes to the channel's reverb. */
  readonly echo?: number;
}

/** An envelope that starts in the audio thread's past would begin with a click. */
const LEAD_SECONDS = 0.025;
/** Birds and waves answer to nothing that the player does, so they can come this late. */
const AMBIENT_WIRING_SECONDS = 0.25;
const CHORE_SECONDS = 0.1;
const LEVEL_RAMP_SECONDS = 0.05;
const LEVELS = ['master', 'ambience', 'effects'] as const;

/** Hands out voices, places them, and mixes them through two buses and a limiter. */
export class Mixer {
  settings: Settings<typeof MIXER_ATTRIBUTES> = settingsFrom(MIXER_ATTRIBUTES);
  /** Off while the context's clock stands still, or sounds would pile up and all play at once later. */
  running = true;
  private readonly buses: Record<(typeof LEVELS)[number], GainNode>;
  private readonly levels = { master: 0, ambience: 0, effects: 0 };
  private readonly reverbs = new Map<SpaceName, Reverb>();
  private readonly voices = new Voices();
  private readonly ears: Ears;
  private readonly panners: Panners;
  private untilChores = 0;
  private hasGuests = false;

  constructor(
    readonly context: BaseAudioContext,
    private readonly stage: Stage,
    readonly random: Random,
  ) {
    const [master, ambience, effects] = LEVELS.map(() => context.createGain());
    this.buses = { master, ambience, effects };
    for (const name of LEVELS) this.buses[name].gain.value = 0;
    ambience.connect(master);
    effects.connect(master);
    master.connect(createLimiter(context, context.destination));
    this.ears = new Ears(context.listener, stage.view);
    this.panners = new Panners(context, stage.view);
  }

  /** Makes the slow nodes now, which are otherwise made when a sound first needs them. */
  warmUp(): void {
    this.panners.stock();
    for (const space of Object.keys(SPACES)) this.reverbOf(space as SpaceName);
  }

  get muted(): boolean {
    return this.levelOf('master') === 0;
  }

  /** Whether a sound on this channel would be heard. */
  hears(channel: Channel): boolean {
    return this.running && !this.muted && this.levelOf(channel.bus) > 0;
  }

  /** A voice to play a sound on, or null if it would not be heard or there is no room for it. */
  open(channel: Channel, cue: Cue): Voice | null {
    if (cue.volume <= 0 || !this.hears(channel)) return null;
    const { context, voices, settings } = this;
    const now = context.currentTime;
    const { priority, wiringSeconds = channel.bus === 'ambience' ? AMBIENT_WIRING_SECONDS : 0 } = channel;
    if (cue.position && !voices.makeRoom(priority, settings.maxPlacedVoices, true, now)) return null;
    if (!voices.makeRoom(priority, settings.maxVoices, false, now)) return null;

    const patch = new Patch(
      context,
      this.buses[channel.bus],
      this.random,
      now + LEAD_SECONDS + Math.max(cue.delaySeconds ?? 0, wiringSeconds),
      wiringSeconds === 0,
    );
    const nearness = cue.position ? this.place(patch, channel, cue.position) : 1;
    const panner = cue.position && (patch.destination as PannerNode);
    const level = patch.through(patch.gain(cue.volume));
    const reverb = channel.space && cue.echo ? this.reverbOf(channel.space) : null;
    if (reverb) {
      // Echoes fade with distance more slowly than the direct sound, which is how far things sound far.
      level.connect(patch.gain((cue.echo ?? 0) * Math.sqrt(nearness))).connect(reverb.input);
      reverb.ringFor(patch.startSeconds);
    }
    const voice = { patch, level: level.gain, priority, placed: Boolean(cue.position), panner, reverb, fading: false };
    voices.add(voice);
    return voice;
  }

  play<Details extends unknown[]>(
    channel: Channel,
    cue: Cue,
    sound: (patch: Patch, ...details: Details) => unknown,
    ...details: Details
  ): void {
    const voice = this.open(channel, cue);
    if (voice) sound(voice.patch, ...details);
  }

  /** Keeps a lasting sound at its place, as that or the head moves. */
  move({ panner }: Voice, position: Point): void {
    if (panner) this.ears.place(panner, position, this.settings.maxMetres);
  }

  fade(voice: Voice, seconds: number): void {
    this.voices.fade(voice, this.context.currentTime, seconds);
  }

  /** From now on, all that others connect to the context's `destination` goes through the effects bus. */
  admitGuests(): void {
    this.hasGuests = true;
    Object.defineProperty(this.context, 'destination', { value: this.buses.effects });
  }

  /** Writes where a guest's panner must be, in this frame, to sound from a place in the world. */
  placeGuest(position: Point, out: Point): void {
    if (this.ears.strayed && this.voices.placedCount === 0) this.ears.reanchor();
    // A listener that moves while the clock stands still queues up its changes.
    if (this.running) this.ears.followHead();
    this.ears.fromAnchor(position, out);
  }

  /** Call once a frame, after the head has moved. */
  update(dt: number): void {
    if (!this.running) return;
    // With no panner to read them, the listener's changes would queue up in the browser without end.
    if (this.voices.placedCount > 0) this.ears.followHead();
    const now = this.context.currentTime;
    this.voices.wire(now, LEAD_SECONDS, dt);
    this.untilChores -= dt;
    if (this.untilChores > 0) return;
    this.untilChores = CHORE_SECONDS;

    if (this.voices.placedCount > 0 && this.ears.strayed) this.voices.fadePlaced(now);
    this.voices.releaseEnded(now);
    for (const reverb of this.reverbs.values()) reverb.restIfQuiet(now);
    for (const name of LEVELS) {
      const level = this.levelOf(name);
      if (level === this.levels[name]) continue;
      // A ramp keeps to the clock, where an ease would wait on a silent bus and let the next sound through as it was.
      const { gain } = this.buses[name];
      gain.setValueAtTime(this.levels[name], now + LEAD_SECONDS);
      gain.linearRampToValueAtTime(level, now + LEAD_SECONDS + LEVEL_RAMP_SECONDS);
      this.levels[name] = level;
    }
  }

  private reverbOf(space: SpaceName): Reverb {
    const reverb = this.reverbs.get(space) ?? new Reverb(this.context, this.buses.ambience, SPACES[space]);
    this.reverbs.set(space, reverb);
    return reverb;
  }

  /** The player's volumes are squared, so that halfway along a slider sounds about half as loud. */
  private levelOf(name: (typeof LEVELS)[number]): number {
    const { volumes } = this.stage.sound;
    if (name === 'master' && (this.settings.muted || volumes.muted)) return 0;
    return this.settings[name] * volumes[name] * volumes[name];
  }

  /** Gives a patch its panner, and returns the share of the sound that carries to the head. */
  private place(patch: Patch, { carry = 1 }: Channel, position: Point): number {
    const { referenceMetres, maxMetres, rolloff } = this.settings;
    if (this.voices.placedCount === 0) {
      // A guest may be sounding, and would jump.
      if (!this.hasGuests || this.ears.strayed) this.ears.reanchor();
      this.ears.followHead();
    }
    const reference = Math.min(referenceMetres * carry, maxMetres);
    const sector = this.panners.sectorOf(position);
    const panner = patch.through(this.panners.take(sector));
    patch.onRelease = () => this.panners.giveBack(panner, sector);
    panner.refDistance = reference;
    panner.rolloffFactor = rolloff;
    this.ears.place(panner, position, maxMetres);
    const metres = Math.min(distanceBetween(position, this.stage.view.eye), maxMetres);
    return reference / (reference + rolloff * Math.max(0, metres - reference));
  }
}
