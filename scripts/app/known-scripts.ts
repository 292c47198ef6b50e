import { ownModules } from 'virtual:site';
import { COMPONENTS } from '../components/catalogue';
import { findOwnScripts } from './own-scripts';

/** Every script that a scene on this site may name. The command loads this too, to check scenes as the page would. */
export const KNOWN_SCRIPTS = { shipped: COMPONENTS, own: findOwnScripts(ownModules) };
