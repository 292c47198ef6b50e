export { drawAmongSigns, INKS, ink, Panel, SHAPE, SIGN_ORDER, TIE } from './render/panel';
export { StandingSign } from './render/standing-sign';
