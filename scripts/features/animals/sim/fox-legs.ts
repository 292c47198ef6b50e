import { clamp, length2 } from '../../../core/math/scalar';
import type { Point, Vector } from '../../../core/math/vector';
import { LEGS, legJoint, PAW } from './fox-skeleton';

const span = (from: Vector, to: Vector): number => Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);

const LENGTHS = LEGS.map((leg) => leg.slice(1).map((joint, index) => span(leg[index], joint)));
/** How far back from upright the bone above each paw leans at rest. */
const CANNON_LEANS = LEGS.map((leg) => Math.atan2(leg[PAW][0] - leg[2][0], leg[2][1] - leg[PAW][1]));

/**
 * Bends a leg between its top joint and its paw, which are already in `joints`. `curl` folds it for the swing, from
 * 0 to 1. The paw is never moved: if it is out of reach the shoulder or hip gives instead.
 */
export function bendLeg(joints: readonly Point[], leg: number, curl: number, groundPitch: number): void {
  const top = joints[legJoint(leg, 0)];
  const knee = joints[legJoint(leg, 1)];
  const ankle = joints[legJoint(leg, 2)];
  const paw = joints[legJoint(leg, PAW)];
  const toes = joints[legJoint(leg, 4)];
  const lengths = LENGTHS[leg];
  const fore = leg < 2;

  const sweep = Math.atan2(paw.x - top.x, top.y - paw.y);
  const lean = CANNON_LEANS[leg] + sweep + curl * (fore ? -1.5 : 0.25);
  const splay = Math.atan2(top.z - paw.z, Math.abs(top.y - paw.y));
  ankle.x = paw.x - lengths[2] * Math.cos(splay) * Math.sin(lean);
  ankle.y = paw.y + lengths[2] * Math.cos(splay) * Math.cos(lean);
  ankle.z = paw.z + lengths[2] * Math.sin(splay);
  const toePitch = groundPitch + curl * (fore ? -1.7 : -0.8);
  toes.x = paw.x + lengths[3] * Math.cos(toePitch);
  toes.y = paw.y + lengths[3] * Math.sin(toePitch);
  toes.z = paw.z;

  const wanted = length2(length2(ankle.x - top.x, ankle.z - top.z), ankle.y - top.y) || 1e-6;
  const reach = clamp(wanted, 0.05, 0.995 * (lengths[0] + lengths[1]));
  const alongX = (ankle.x - top.x) / wanted;
  const alongY = (ankle.y - top.y) / wanted;
  const alongZ = (ankle.z - top.z) / wanted;
  top.x = ankle.x - alongX * reach;
  top.y = ankle.y - alongY * reach;
  top.z = ankle.z - alongZ * reach;

  // An elbow points back and a knee forward.
  const down = (reach * reach + lengths[0] ** 2 - lengths[1] ** 2) / (2 * reach);
  const out =
    (Math.sqrt(Math.max(0, lengths[0] ** 2 - down * down)) * (fore ? -1 : 1)) / (length2(alongX, alongY) || 1);
  knee.x = top.x + alongX * down - alongY * out;
  knee.y = top.y + alongY * down + alongX * out;
  knee.z = top.z + alongZ * down;
}
