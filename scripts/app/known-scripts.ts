import { ownModules } from 'virtual:site';
import type { ComponentType } from '../core/component';
import * as catalogue from '../features/catalogue';
import { REPLACEABLE_SCRIPTS } from '../scene/replaceable';
import type { ScriptDeclaration } from '../scene/rules';
import { findOwnScripts, type OwnScript } from './own-scripts';

const own = findOwnScripts(ownModules);

const isReplaced = ({ sceneName }: ScriptDeclaration): boolean =>
  REPLACEABLE_SCRIPTS.includes(sceneName) && own.some((script) => script.sceneName === sceneName);

/** Every script that a scene on this site may name. The command loads this too, to check scenes as the page would. */
export const KNOWN_SCRIPTS: { shipped: (ComponentType & ScriptDeclaration)[]; own: OwnScript[] } = {
  shipped: Object.values(catalogue).filter((script) => !isReplaced(script)),
  own,
};
