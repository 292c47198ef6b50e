import { component } from '../../core/component';
import { conditionsOn } from '../../core/conditions';
import { createLocks } from '../../core/locks';
import { Rise } from '../../core/rise';
import { graphicsOf } from '../../engine/graphics';
import { type Captions, captionsOf } from '../recordings';
import { impose } from './impose';
import { type VisitSettings, visitAttributes } from './visit-attributes';

const MESSAGE_SECONDS = 3;
const needs = conditionsOn<VisitSettings>('boundary.');

/** Keeps a visitor inside a boundary, and keeps the clock, the weather, the menu and the saves as the scene has them. */
export class GuidedVisit extends component('guidedVisit', visitAttributes) {
  static readonly runsBefore = [
    'savedGame',
    'chunkStreamer',
    'vegetation',
    'playerInput',
    'weatherDriver',
    'skyController',
  ];
  static readonly conditions = [
    needs('radius', 'no "outline"', ({ own }) => own.boundary.outline.length === 0),
    needs('x z', 'a "radius" and no "outline"', ({ own: { boundary } }) => {
      return boundary.radius > 0 && boundary.outline.length === 0;
    }),
    needs('margin message', 'a "radius" or an "outline"', ({ own: { boundary } }) => {
      return boundary.radius > 0 || boundary.outline.length > 0;
    }),
  ];

  private captions: Captions | undefined;
  private readonly refusals = new Rise(0);
  private messageSeconds = 0;

  override initialize(): void {
    const { stage } = this;
    impose(stage, this);
    if (stage.boundary) this.captions = captionsOf(graphicsOf(this));
    this.on('enable', () => impose(stage, this));
    for (const event of ['disable', 'destroy']) {
      this.on(event, () => {
        stage.boundary = null;
        Object.assign(stage.locks, createLocks());
      });
    }
  }

  override update(dt: number): void {
    if (this.refusals.seen(this.stage.boundary?.refusals ?? 0)) this.messageSeconds = MESSAGE_SECONDS;
    if (this.messageSeconds > 0) this.captions?.announce(this.boundary.message);
    this.messageSeconds -= dt;
  }
}
