// What only some sites need. A build keeps just those lines that its scene and scripts call for: see cli/site-needs.ts.
export { absent } from './absent-components';
export { files } from './site-asset-registry';
export { texture } from './texture';
