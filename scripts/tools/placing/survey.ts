import type { Vec3 } from 'playcanvas';
import type { Ground } from '../../core/ground';
import { widthOf } from '../../features/terrain/sim';
import { subtree } from '../live/entity-plan';
import { editGrip, editHandles, entityHandles, type Handle } from './handles';
import { editsOf, metresBetween, type Selection, type Spot } from './operations';
import { covers, OUTLINE_METRES, type Outlines, ringRound } from './outlines';
import type { Placer } from './placer';
import { type Pixel, pixelsBetween, pointOn, Sight } from './sight';
import { cageOf, type Thing, thingAt, thingsIn, thingWithId, wholeOf } from './things';

/** A press this near a handle or a line takes hold of it. */
const GRIP_PIXELS = 10;

/** What a press has landed on. Without a handle, a drag from there looks about. */
export interface Target {
  selection: Selection;
  handle?: Handle;
}

/** What the tools show at one moment, and what of it lies at a pixel. */
export class Survey {
  readonly sight: Sight;
  readonly ground: Ground;
  readonly things: Thing[];
  /** For each edit. */
  readonly outlines: Vec3[][][];
  /** The lines and handles of what is selected. */
  readonly cage: Vec3[][] = [];
  readonly handles: Handle[] = [];

  constructor(
    private readonly placer: Placer,
    outlines: Outlines,
  ) {
    const { draft, selection, edit } = placer;
    const { play } = placer.workbench;
    const { clientWidth, clientHeight } = play.app.graphicsDevice.canvas;
    this.sight = new Sight(play.stage.view, clientWidth, clientHeight);
    this.ground = play.stage.ground;
    const { eye } = this.sight;
    const here: Spot = [eye.x, eye.z];
    this.things = thingsIn(play, draft.scene);
    this.outlines = editsOf(draft).map((one) => outlines.of(one, this.ground, eye));
    if (!selection) return;
    if ('edit' in selection) {
      this.cage = this.outlines[selection.edit];
      const handles = edit && !placer.pathEnd ? editHandles(draft, selection.edit, edit, here) : [];
      this.handles = handles.filter(({ spot }) => metresBetween(spot, here) < OUTLINE_METRES);
      return;
    }
    const thing = thingWithId(play, draft.scene, selection.id);
    if (!thing) return;
    const spot: Spot = [thing.place.x, thing.place.z];
    const cage = cageOf(play, draft.scene, thing);
    // From afar, the ring grows so that its handle stays clear of the middle.
    const radius = Math.max(
      thing.place.distance(eye) / 8,
      ...cage.flat().map(({ x, z }) => metresBetween(spot, [x, z]) + 0.3),
    );
    this.cage = [...cage, ringRound(spot, radius).map((one) => pointOn(this.ground, one))];
    this.handles = entityHandles(draft, thing, this.ground, radius);
  }

  pixelOf(spot: Spot): Pixel | undefined {
    return this.sight.pixelOf(pointOn(this.ground, spot));
  }

  /** With `part`, an entity is taken for itself, and not for the whole that it belongs to. */
  targetAt(pixel: Pixel, part: boolean): Target | undefined {
    const { placer, sight } = this;
    const { draft, selection } = placer;
    const away = (other?: Pixel): number => (other ? pixelsBetween(other, pixel) : Infinity);
    const handle = nearest(this.handles, ({ spot }) => away(this.pixelOf(spot)));
    if (handle && selection) return { selection, handle };
    if (placer.tool !== 'select') return undefined;

    const land = sight.groundAt(pixel, this.ground);
    const thing =
      nearest(this.things, ({ box, place }) => (box ? Infinity : away(sight.pixelOf(place)))) ??
      thingAt(this.things, sight, pixel, land ? land.distance(sight.eye) + 0.5 : Infinity);
    if (thing) return this.targetOf(thing, part);

    const edits = editsOf(draft);
    const indices = [...edits.keys()];
    const spot: Spot | undefined = land && [land.x, land.z];
    const onLine = nearest(indices, (index) =>
      Math.min(...this.outlines[index].map((line) => sight.pixelsFrom(line, pixel))),
    );
    if (onLine !== undefined) {
      // An outline is easily crossed by a drag that is meant to look about, so it is selected first.
      const held = spot && edits[onLine] === placer.edit;
      return { selection: { edit: onLine }, handle: held ? editGrip(draft, onLine, edits[onLine], spot) : undefined };
    }
    const [inside] = indices
      .filter((index) => spot && covers(edits[index], spot))
      .sort((a, b) => widthOf(edits[a]) - widthOf(edits[b]));
    return inside === undefined ? undefined : { selection: { edit: inside } };
  }

  private targetOf(thing: Thing, part: boolean): Target {
    const { draft, selection, workbench } = this.placer;
    const held =
      selection && 'id' in selection && subtree(draft.scene, selection.id).includes(thing.id)
        ? selection.id
        : undefined;
    const id = part ? thing.id : (held ?? wholeOf(draft.scene, thing.id));
    const whole = thingWithId(workbench.play, draft.scene, id) as Thing;
    return { selection: { id }, handle: entityHandles(draft, whole, this.ground, 0)[0] };
  }
}

function nearest<Item>(items: readonly Item[], pixelsTo: (item: Item) => number): Item | undefined {
  const near = items.map((item) => ({ item, pixels: pixelsTo(item) })).filter(({ pixels }) => pixels < GRIP_PIXELS);
  return near.sort((a, b) => a.pixels - b.pixels)[0]?.item;
}
