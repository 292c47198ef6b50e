import type { Ground } from '../../core/ground';
import { make } from '../inspector/make';
import { yawTowards } from './operations';
import { Outlines } from './outlines';
import { paint } from './paint';
import type { Placer } from './placer';
import { type Pixel, pixelsBetween } from './sight';
import { Survey, type Target } from './survey';

/** A press that travels farther than this is a drag. */
const CLICK_PIXELS = 4;

interface Press {
  at: Pixel;
  dragged: boolean;
  target?: Target;
  /** Where the handle was on the screen. It moves as the pointer does, so a thing can be held by its top. */
  foot?: Pixel;
  /** The land as it was, or a hill that is dragged would move what the pointer is over. */
  ground: Ground;
  /** The files as they were. If they change, the handle may be another thing's. */
  saved: unknown;
}

/** While a tool is in hand, clicks on the view are its own, and the view is marked up. Other drags still look about. */
export function followPointer(placer: Placer, isBusy: () => boolean, signal: AbortSignal): void {
  const { draft } = placer;
  const { app, stage } = placer.workbench.play;
  const view = app.graphicsDevice.canvas;
  const overlay = make('canvas', { id: 'outlines', className: 'unseen', hidden: true });
  view.after(overlay);
  const outlines = new Outlines();
  const survey = (): Survey => new Survey(placer, outlines);
  let press: Press | undefined;
  let hover: Pixel | undefined;
  const listen = (
    type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel',
    hear: (event: PointerEvent, at: Pixel) => void,
  ): void =>
    window.addEventListener(type, (event) => hear(event, [event.clientX, event.clientY]), { signal, capture: true });

  listen('pointerdown', (event, at) => {
    press = undefined;
    if (!placer.tool || event.target !== view || event.button !== 0) return;
    // A value that is being typed belongs to what is selected now.
    (document.activeElement as HTMLElement | null)?.blur();
    draft.history.endStep();
    const seen = survey();
    const target = isBusy() ? undefined : seen.targetAt(at, event.altKey);
    const foot = target?.handle && seen.pixelOf(target.handle.spot);
    press = { at, dragged: false, target, foot, ground: seen.ground, saved: draft.saved };
    if (!target?.handle) return;
    event.stopPropagation();
    placer.select(target.selection, target.handle.role === 'point' ? target.handle.point : undefined);
  });

  listen('pointermove', (event, at) => {
    hover = event.target === view ? at : undefined;
    if (!press) return;
    press.dragged ||= pixelsBetween(press.at, at) > CLICK_PIXELS;
    const { target, foot, dragged } = press;
    if (!dragged || !foot || !placer.selection || press.saved !== draft.saved) return;
    const to = survey().sight.groundAt([foot[0] + at[0] - press.at[0], foot[1] + at[1] - press.at[1]], press.ground);
    if (!to) return;
    target?.handle?.drag([to.x, to.z]);
    placer.onChange();
  });

  listen('pointerup', (event, at) => {
    if (!press) return;
    const { dragged, target } = press;
    press = undefined;
    // The game would take it as a click, and capture the mouse.
    if (event.pointerType === 'mouse') event.stopPropagation();
    const { tool } = placer;
    if (dragged || !tool || isBusy()) return;
    if (tool === 'select') {
      if (!target?.handle) placer.select(target?.selection);
      return;
    }
    const { sight } = survey();
    const land = !target && sight.groundAt(at, stage.ground);
    if (!land) return;
    const spot = [land.x, land.z] as const;
    placer.place(tool, { spot, height: land.y, yaw: yawTowards(spot, [sight.eye.x, sight.eye.z]) });
  });
  listen('pointercancel', () => {
    press = undefined;
  });

  const showing = app.on('frameend', () => {
    overlay.hidden = !placer.tool || stage.view.inVr;
    view.style.cursor = '';
    if (overlay.hidden) return;
    const seen = survey();
    paint(overlay, seen, placer, hover);
    const target = press ? press.target : hover && seen.targetAt(hover, false);
    view.style.cursor = target
      ? target.handle
        ? 'move'
        : 'pointer'
      : placer.tool === 'select'
        ? 'default'
        : 'crosshair';
  });
  signal.addEventListener('abort', () => {
    showing.off();
    overlay.remove();
    view.style.cursor = '';
  });
}
