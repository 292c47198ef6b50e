export { QualityGovernor } from './quality-governor';
