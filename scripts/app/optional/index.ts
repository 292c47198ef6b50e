// What only some sites need. A build keeps just those lines that its scene and scripts call for: see cli/site-needs.ts.
export { absent } from './absent-components';
export { anim } from './anim';
export { collision } from './collision';
export { container } from './container';
export { element } from './element';
export { models } from './models';
export { particlesystem } from './particlesystem';
export { screen } from './screen';
export { files } from './site-asset-registry';
export { sound } from './sound';
export { texture } from './texture';
