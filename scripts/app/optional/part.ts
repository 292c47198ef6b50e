import type { AppBase, ResourceHandler } from 'playcanvas';
import type { Assets } from '../../core/assets';
import type { Stage } from '../../core/stage';

/** Systems and resource handlers that join the app only in a site that needs them. */
export interface OptionalPart {
  install(app: AppBase, stage: Stage): void;
  /** Done before a scene that uses `assets` is opened or applied. */
  prepare?(app: AppBase, assets: Assets): Promise<void>;
}

export function addHandlers(app: AppBase, ...handlers: ResourceHandler[]): void {
  for (const handler of handlers) app.loader.addHandler(handler.handlerType, handler);
}
