import type { AppBase, ScriptComponent } from 'playcanvas';

/** The scene's script of that name, if it has one. Scripts come and go, so ask again instead of keeping the answer. */
export function findScript<Script>(app: AppBase, sceneName: string): Script | undefined {
  const components = app.root.findComponents('script') as ScriptComponent[];
  return components.find((component) => component.has(sceneName))?.get(sceneName) as Script | undefined;
}
