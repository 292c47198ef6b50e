export { DesktopEffects } from './desktop-effects';
