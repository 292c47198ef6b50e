export { qualityForDevice } from './device-quality';
