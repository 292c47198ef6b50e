// The components that only some sites need. A build keeps just the lines that it calls for: see cli/site-needs.ts.
export { anim } from './anim';
export { collision } from './collision';
export { element } from './element';
export { particlesystem } from './particlesystem';
export { screen } from './screen';
export { sound } from './sound';
