export { BATCH_BLADES } from './grass-batches';
