import './register';

export { letter } from './render/lettering';
export { drawAmongSigns, INKS, ink, Panel, SIGN_ORDER } from './render/panel';
export { signsOf } from './render/signs';
export { StandingSign } from './render/standing-sign';
export { signAttributes } from './sign-attributes';
export { SignBoard } from './sign-board';
export { MAP_UNITS, SHAPE, TIE } from './sim/panel-shapes';
