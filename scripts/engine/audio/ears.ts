import { copyPoint, distanceBetween, type Point, point } from '../../core/math/vector';
import type { ViewState } from '../../core/view-state';
import { updateByBlock } from './panners';

/** Less than an ear can tell: about a degree of turn, or of bearing to a sound 7 m off. */
const UNNOTICED_METRES = 0.12;
const UNNOTICED_TURN = 0.015;
/** Web Audio holds positions as 32-bit floats, which are good to a millimetre this far out. */
const PRECISE_METRES = 8000;

/** Keeps Web Audio's listener on the head. Both it and the panners are measured from an anchor that is near. */
export class Ears {
  private readonly anchor = point();
  private readonly eye = point(Infinity);
  private readonly forward = point();
  private readonly up = point();

  constructor(
    private readonly listener: AudioListener,
    private readonly view: ViewState,
  ) {
    updateByBlock([listener.positionX, listener.positionY, listener.positionZ]);
    updateByBlock([listener.forwardX, listener.forwardY, listener.forwardZ, listener.upX, listener.upY, listener.upZ]);
  }

  get strayed(): boolean {
    return distanceBetween(this.view.eye, this.anchor) > PRECISE_METRES;
  }

  /** Brings the anchor to the head, which would move any panner that is still sounding. */
  reanchor(): void {
    copyPoint(this.anchor, this.view.eye);
    this.eye.x = Infinity;
  }

  /** Firefox has only the two setters, and elsewhere they are two calls in place of nine. */
  followHead(): void {
    const { eye, forward, up } = this.view;
    if (distanceBetween(eye, this.eye) > UNNOTICED_METRES) {
      copyPoint(this.eye, eye);
      this.listener.setPosition(eye.x - this.anchor.x, eye.y - this.anchor.y, eye.z - this.anchor.z);
    }
    if (distanceBetween(forward, this.forward) + distanceBetween(up, this.up) > UNNOTICED_TURN) {
      copyPoint(this.forward, forward);
      copyPoint(this.up, up);
      this.listener.setOrientation(forward.x, forward.y, forward.z, up.x, up.y, up.z);
    }
  }

  fromAnchor(position: Point, out: Point): void {
    out.x = position.x - this.anchor.x;
    out.y = position.y - this.anchor.y;
    out.z = position.z - this.anchor.z;
  }

  /** Puts a panner at a world position or, if that is beyond `maxMetres`, as far as that towards it. */
  place(panner: PannerNode, position: Point, maxMetres: number): void {
    const { eye } = this.view;
    const share = Math.min(1, maxMetres / distanceBetween(position, eye));
    panner.positionX.value = eye.x - this.anchor.x + (position.x - eye.x) * share;
    panner.positionY.value = eye.y - this.anchor.y + (position.y - eye.y) * share;
    panner.positionZ.value = eye.z - this.anchor.z + (position.z - eye.z) * share;
  }
}
