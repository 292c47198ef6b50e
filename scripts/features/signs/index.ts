import './register';

export { drawAmongSigns, INKS, ink, Panel, SIGN_ORDER } from './render/panel';
export { StandingSign } from './render/standing-sign';
export { MAP_UNITS, SHAPE, TIE } from './sim/panel-shapes';
