export { segmentsOf, unbreakableRuns } from './typeset';
