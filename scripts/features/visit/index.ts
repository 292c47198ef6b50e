export { GuidedVisit } from './guided-visit';
