import {
  calculateNormals,
  type EventHandle,
  FUNC_LESS,
  type Material,
  Mesh,
  SEMANTIC_ATTR12,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
} from 'playcanvas';
import { type Colour, rgb, toLinear } from '../../../core/math/colour';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { floatLayout, InstancedDrawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { HAND_JOINTS, LEFT, type Pointer, RIGHT } from '../../../engine/xr/tracking';
import { drawAmongSigns, Panel, SIGN_ORDER } from '../../signs';
import { controllerShape } from '../sim/controller-shape';
import { createHandMesh, FLOATS_PER_SKIN, poseSkin, SKIN_ATTRIBUTES } from './hand-skin';

export interface HandColours {
  readonly controllerColour: Colour;
  readonly accentColour: Colour;
  readonly handColour: Colour;
}

const FLOATS_PER_CONTROLLER = 16;
const linear = rgb();

const isVisible = ({ instance }: Panel): boolean => instance.visible;

/** A left and a right of one mesh. Poses go in uniforms, which need no upload: an instance holds only its first row. */
class Pair {
  private readonly inWorld: InstancedDrawable;
  private readonly overSigns: InstancedDrawable;

  constructor(
    graphics: Graphics,
    mesh: Mesh,
    readonly material: Material,
    rows: number,
  ) {
    // The second draw then passes only where a sign has covered the first with a greater depth.
    material.depthFunc = FUNC_LESS;
    const create = (): InstancedDrawable => {
      const draw = new InstancedDrawable(
        graphics,
        mesh,
        material,
        RENDER_QUEUE.opaque,
        floatLayout(SEMANTIC_ATTR12),
        2,
      );
      draw.floats[4] = rows;
      draw.commit(2);
      return draw;
    };
    this.inWorld = create();
    this.overSigns = create();
    drawAmongSigns(this.overSigns, SIGN_ORDER.hands);
  }

  show(count: number): void {
    this.inWorld.visible = count > 0;
    this.inWorld.instance.instancingCount = this.overSigns.instance.instancingCount = count;
  }

  meetSigns(): void {
    this.overSigns.visible = this.inWorld.instance.visible && Panel.standing.some(isVisible);
  }

  destroy(): void {
    this.inWorld.destroy();
    this.overSigns.destroy();
  }
}

function createControllers(graphics: Graphics): Pair {
  const { positions, parts, indices } = controllerShape();
  const mesh = new Mesh(graphics.device);
  mesh.setPositions(
    parts.flatMap((part, i) => [...positions.slice(i * 3, i * 3 + 3), part]),
    4,
  );
  // A vertex that has only collapsed triangles, at a pole, is left without a normal.
  mesh.setNormals(calculateNormals(positions, indices).map((value, i) => value || (i % 3 === 1 ? 1e-3 : 0)));
  mesh.setIndices(indices);
  mesh.update(undefined, false);
  const attributes = { aPosition: SEMANTIC_POSITION, aNormal: SEMANTIC_NORMAL, aRow: SEMANTIC_ATTR12 };
  // Mirroring turns the left controller's triangles inside out.
  const material = createMaterial({ shader: 'controller', fragment: 'held', attributes, twoSided: true });
  return new Pair(graphics, mesh, material, FLOATS_PER_CONTROLLER / 4);
}

function createHands(graphics: Graphics): Pair {
  const attributes = {
    aPosition: SEMANTIC_POSITION,
    aNormal: SEMANTIC_NORMAL,
    ...SKIN_ATTRIBUTES,
    aHand: SEMANTIC_ATTR12,
  };
  const material = createMaterial({ shader: 'hand', fragment: 'held', attributes, twoSided: true });
  return new Pair(graphics, createHandMesh(graphics.device), material, HAND_JOINTS);
}

function writeController({ grip, stick, buttons }: Pointer, side: number, out: Float32Array, at: number): void {
  out[at] = grip.position.x;
  out[at + 1] = grip.position.y;
  out[at + 2] = grip.position.z;
  out[at + 3] = side === LEFT ? -1 : 1;
  out[at + 4] = grip.rotation.x;
  out[at + 5] = grip.rotation.y;
  out[at + 6] = grip.rotation.z;
  out[at + 7] = grip.rotation.w;
  out[at + 8] = stick.x;
  out[at + 9] = stick.y;
  out[at + 10] = Number(buttons.stick);
  out[at + 12] = Number(buttons.trigger);
  out[at + 13] = Number(buttons.grip);
  out[at + 14] = Number(buttons.lower);
  out[at + 15] = Number(buttons.upper);
}

/** Both controllers in one draw, and both tracked hands in another. */
export class HandModels {
  private readonly controllers: Pair;
  private readonly hands: Pair;
  private readonly afterScripts: EventHandle;
  private readonly poses = new Float32Array(2 * FLOATS_PER_CONTROLLER);
  private readonly skins = new Float32Array(2 * FLOATS_PER_SKIN);
  private readonly uniforms = {
    uRoom: new Float32Array(4),
    uShellColour: new Float32Array(3),
    uAccentColour: new Float32Array(3),
    uHandColour: new Float32Array(3),
  };

  constructor(private readonly graphics: Graphics) {
    this.controllers = createControllers(graphics);
    this.hands = createHands(graphics);
    for (const [name, values] of Object.entries(this.uniforms)) {
      this.controllers.material.setParameter(name, values);
      this.hands.material.setParameter(name, values);
    }
    this.controllers.material.setParameter('uControllers[0]', this.poses);
    this.hands.material.setParameter('uSkins[0]', this.skins);
    this.afterScripts = graphics.app.on('framerender', () => {
      this.controllers.meetSigns();
      this.hands.meetSigns();
    });
    this.hide();
  }

  paint({ controllerColour, accentColour, handColour }: HandColours): void {
    writeColour(this.uniforms.uShellColour, toLinear(controllerColour, linear));
    writeColour(this.uniforms.uAccentColour, toLinear(accentColour, linear));
    writeColour(this.uniforms.uHandColour, toLinear(handColour, linear));
  }

  follow(): void {
    const { tracking, view } = this.graphics.stage;
    const { uRoom } = this.uniforms;
    uRoom[0] = view.room.position.x - view.origin.x;
    uRoom[1] = view.room.position.y;
    uRoom[2] = view.room.position.z - view.origin.z;
    uRoom[3] = (view.room.headingDegrees + 90) * RADIANS_PER_DEGREE;
    let controllers = 0;
    let hands = 0;
    for (let side = LEFT; side <= RIGHT; side++) {
      const pointer = tracking.pointers[side];
      if (pointer.kind === 'controller') {
        writeController(pointer, side, this.poses, FLOATS_PER_CONTROLLER * controllers++);
      } else if (pointer.kind === 'hand') {
        poseSkin(pointer.joints, side === RIGHT, this.skins, FLOATS_PER_SKIN * hands++);
      }
    }
    this.controllers.show(controllers);
    this.hands.show(hands);
  }

  hide(): void {
    this.controllers.show(0);
    this.hands.show(0);
  }

  destroy(): void {
    this.afterScripts.off();
    this.controllers.destroy();
    this.hands.destroy();
  }
}
