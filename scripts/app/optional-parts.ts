import type { AppBase } from 'playcanvas';
import type { Assets } from '../core/assets';
import type { Stage } from '../core/stage';
import * as optional from './optional';
import type { OptionalPart } from './optional/part';

const PARTS = Object.values<OptionalPart>(optional);

export function installParts(app: AppBase, stage: Stage): void {
  for (const part of PARTS) part.install(app, stage);
}

/** Loads the files that a scene names. Wait for it before the scene is opened or applied. */
export async function prepareParts(app: AppBase, assets: Assets): Promise<void> {
  for (const part of PARTS) await part.prepare?.(app, assets);
}
