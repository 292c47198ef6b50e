import { approach } from '../../../core/math/scalar';
import { LOWEST_LEVEL } from './quality-levels';

/** Frames are judged in spells of this length, and no fewer than this many. */
const SPELL_MS = 1500;
const FEWEST_FRAMES = 6;
/** A frame is late if it takes this many periods. */
const LATE_PERIODS = 1.3;
const BAD_SHARE = 0.1;
const CLEAN_SHARE = 0.02;
/** A level is left only after this many bad spells running, so that a teleport or a hiccup costs nothing. */
const BAD_SPELLS = 2;
export const STEP = 0.25;
const FIRST_WAIT_MS = 30_000;
/** Each rise that has to be taken back makes the next wait this many times longer. */
const BACK_OFF = 4;
const GLIDE_EVERY_MS = 250;
const GLIDE_DOWN = 1 / 16;
const GLIDE_UP = 1 / 64;
/** A power-saving mode holds a screen to 30 frames a second. */
const HELD_PERIOD_MS = 1000 / 30;

/** Finds the highest quality level, up to the device's own, at which frames come on time, and glides to it. */
export class Adaptation {
  level: number;
  /** How long frames have been on time. */
  protected cleanMs = 0;
  private goal: number;
  private frames = 0;
  private late = 0;
  private spellMs = 0;
  private badSpells = 0;
  private waitMs = FIRST_WAIT_MS;
  private glideMs = 0;
  private lastMoveWasUp = false;
  /** The level from which every step down has left the frames at `HELD_PERIOD_MS`. */
  private heldFrom: number | null = null;
  private held = false;

  constructor(
    private readonly highest: number,
    private readonly lowest = LOWEST_LEVEL,
    first = highest,
  ) {
    this.level = this.goal = first;
  }

  /** The level to draw the world at. */
  get worldLevel(): number {
    return this.level;
  }

  /** Takes the time between two frames, and the time that there should be. */
  frame(frameMs: number, periodMs: number): void {
    if (this.level !== this.goal) {
      this.glide(frameMs);
      return;
    }
    this.frames++;
    this.spellMs += Math.min(frameMs, SPELL_MS / 2);
    if (frameMs > LATE_PERIODS * (this.held ? HELD_PERIOD_MS : periodMs)) this.late++;
    if (this.spellMs < SPELL_MS || this.frames < FEWEST_FRAMES) return;
    this.judge(this.late / this.frames, this.spellMs / this.frames, periodMs);
    this.frames = this.late = this.spellMs = 0;
  }

  protected mayRise(): boolean {
    return true;
  }

  protected isHeldRate(meanMs: number): boolean {
    return Math.abs(meanMs / HELD_PERIOD_MS - 1) < 0.03;
  }

  private judge(lateShare: number, meanMs: number, periodMs: number): void {
    this.heldFrom = this.isHeldRate(meanMs) ? (this.heldFrom ?? this.level) : null;
    if (meanMs < 0.8 * HELD_PERIOD_MS) this.held = false;
    this.badSpells = lateShare > BAD_SHARE ? this.badSpells + 1 : 0;
    this.cleanMs = lateShare < CLEAN_SHARE ? this.cleanMs + this.spellMs : 0;
    const waited = this.cleanMs >= (this.lastMoveWasUp ? FIRST_WAIT_MS : this.waitMs);
    if (this.badSpells >= BAD_SPELLS) {
      this.stepDown(meanMs > 1.8 * periodMs ? 2 * STEP : STEP);
    } else if (waited && this.goal < this.highest && this.mayRise()) {
      this.goal = Math.min(this.highest, this.goal + STEP);
      this.cleanMs = 0;
      this.lastMoveWasUp = true;
    }
  }

  private stepDown(step: number): void {
    this.badSpells = 0;
    if (this.goal === this.lowest && this.heldFrom !== null) {
      // Drawing less has gained nothing, so the screen sets the pace, and the picture may as well be good.
      this.held = true;
      this.goal = this.heldFrom;
      return;
    }
    if (this.lastMoveWasUp) this.waitMs *= BACK_OFF;
    this.goal = Math.max(this.lowest, this.goal - (this.lastMoveWasUp ? STEP : step));
    this.lastMoveWasUp = false;
  }

  private glide(frameMs: number): void {
    this.glideMs += frameMs;
    if (this.glideMs < GLIDE_EVERY_MS) return;
    this.glideMs = 0;
    this.level = approach(this.level, this.goal, this.goal < this.level ? GLIDE_DOWN : GLIDE_UP);
  }
}
