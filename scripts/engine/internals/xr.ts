import type { Mat4, XrManager, XrView } from 'playcanvas';

/** The space that the running session's poses are in. */
export function referenceSpaceOf(xr: XrManager): XRReferenceSpace {
  return xr._referenceSpace as XRReferenceSpace;
}

export function projectionOf(view: XrView): Mat4 {
  return view.projMat;
}

/** An eye's pose in the reference space. The engine's public matrices are in the world, and a frame old in `update`. */
export function roomPoseOf(view: XrView): Mat4 {
  return (view as unknown as { _viewInvMat: Mat4 })._viewInvMat;
}
