import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { GAZE, LEFT, RIGHT, type Side } from '../../../engine/xr/tracking';
import { statusLine } from '../../hud/sim';
import { pointToWorld, pulseController } from '../../player/sim';
import type { Panel } from '../../signs';
import { StandingSign } from '../../signs';
import type { MenuModel } from '../sim/menu-model';
import { CardPictures } from './card-pictures';
import { MENU_HEIGHT, MENU_WIDTH, MenuLayout, type Target } from './menu-layout';

const DISTANCE_METRES = 1.3;
const DROP_METRES = 0.16;
const METRES_PER_UNIT = 0.00115;
/** The clock and the score change under an open menu. */
const REDRAW_SECONDS = 0.25;
const MISSED_RAY_METRES = 0.6;

const spot = point();
const rayStart = point();
const rayEnd = point();

/** The menu in a headset: a board that stands in the room, worked by a controller's ray, a pinch or a gaze. */
export class MenuBoard {
  readonly layout: MenuLayout;
  private readonly pictures: CardPictures;
  private readonly sign: StandingSign;
  private standing = false;
  private pointerIndex: number;
  private hovered: Target | undefined;
  private dragged: Target | undefined;
  private redrawSeconds = 0;

  constructor(
    private readonly stage: Stage,
    private readonly panel: Panel,
    menu: MenuModel,
  ) {
    this.pictures = new CardPictures(panel.glyphs.texture.device, panel.material);
    this.layout = new MenuLayout(panel, menu, this.pictures);
    this.sign = new StandingSign(stage, METRES_PER_UNIT);
    this.pointerIndex = stage.preferences.leftHanded ? LEFT : RIGHT;
  }

  update(dt: number): void {
    // The pinch that opens the menu must not also press something in it.
    if (this.standing) this.point();
    if (!this.standing || this.sign.lost) this.sign.standAhead(DISTANCE_METRES, DROP_METRES);
    this.standing = true;
    this.sign.show(this.panel, 1);
    this.redrawSeconds -= dt;
    if (this.redrawSeconds > 0) return;
    this.redrawSeconds = REDRAW_SECONDS;
    this.layout.draw(statusLine(this.stage), this.hovered);
  }

  hide(): void {
    this.standing = this.panel.visible = false;
    this.hovered = this.dragged = undefined;
    this.redrawSeconds = 0;
    this.panel.aimRay(rayStart, rayEnd, false);
  }

  destroy(): void {
    this.pictures.destroy();
  }

  private onBoard(index: number): boolean {
    const pointer = this.stage.tracking.pointers[index];
    if (pointer.kind === 'none' || !this.sign.meet(pointer, spot)) return false;
    return Math.abs(spot.x) < MENU_WIDTH / 2 && Math.abs(spot.y) < MENU_HEIGHT / 2;
  }

  /** One pointer works the board at a time: the last to press, or else one that is on it. */
  private choosePointer(): void {
    const { pointers } = this.stage.tracking;
    for (let index = 0; index < pointers.length && !this.dragged; index++) {
      const takesOver = pointers[index].pressed || !this.onBoard(this.pointerIndex);
      if (takesOver && this.onBoard(index)) this.pointerIndex = index;
    }
  }

  private point(): void {
    const { tracking, requests, view } = this.stage;
    this.choosePointer();
    const index = this.pointerIndex;
    const pointer = tracking.pointers[index];
    const onBoard = this.onBoard(index);
    if (!pointer.selecting) this.dragged = undefined;
    const target = this.dragged ?? (onBoard ? this.targetAtSpot() : undefined);
    if (target?.name !== this.hovered?.name) this.redrawSeconds = 0;
    this.hovered = target;
    if (target && (pointer.pressed || (this.dragged && onBoard))) {
      if (pointer.pressed && index !== GAZE) pulseController(requests, index as Side, 0.3, 0.02);
      if (target.drags) this.dragged = target;
      target.use(spot.x);
      this.redrawSeconds = Math.min(this.redrawSeconds, pointer.pressed ? 0 : 0.03);
    }

    const { origin, direction } = pointer;
    const length = onBoard ? spot.z : MISSED_RAY_METRES;
    rayEnd.x = origin.x + direction.x * length;
    rayEnd.y = origin.y + direction.y * length;
    rayEnd.z = origin.z + direction.z * length;
    pointToWorld(view.room, origin, rayStart);
    pointToWorld(view.room, rayEnd, rayEnd);
    this.panel.aimRay(rayStart, rayEnd, index !== GAZE && pointer.kind !== 'none');
    this.panel.moveCursor(spot.x, spot.y, onBoard);
  }

  private targetAtSpot(): Target | undefined {
    const { targets } = this.layout;
    for (let index = 0; index < targets.length; index++) {
      const { x, y, width, height } = targets[index];
      if (Math.abs(spot.x - x) <= width / 2 && Math.abs(spot.y - y) <= height / 2) return targets[index];
    }
    return undefined;
  }
}
