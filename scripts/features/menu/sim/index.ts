export type { Choices } from './choices';
export {
  attributeEntry,
  type Choice,
  capitalised,
  type MenuEntry,
  percent,
  type SettingValue,
  type Slider,
  type Switch,
} from './menu-entries';
export { type MenuModel, menuOf } from './menu-model';
