export {
  belowSnow,
  birdsong,
  cricketsAwake,
  dripping,
  moreporks,
  thunderLevel,
  undisturbed,
  windDuck,
  windForce,
} from './hearing';
