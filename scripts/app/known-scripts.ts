import { ownModules } from 'virtual:site';
import type { ComponentType } from '../core/component';
import * as catalogue from '../features/catalogue';
import type { ScriptDeclaration } from '../scene/rules';
import { findOwnScripts, type OwnScript } from './own-scripts';

const own = findOwnScripts(ownModules);

/** A user's script takes the place of a building block of its name, such as `campfire`. */
const isReplaced = ({ sceneName, several }: ScriptDeclaration): boolean =>
  Boolean(several) && own.some((script) => script.sceneName === sceneName);

/** Every script that a scene on this site may name. The command loads this too, to check scenes as the page would. */
export const KNOWN_SCRIPTS: { shipped: (ComponentType & ScriptDeclaration)[]; own: OwnScript[] } = {
  shipped: Object.values(catalogue).filter((script) => !isReplaced(script)),
  own,
};
