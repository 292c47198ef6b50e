// What a user's own script gets from `import … from 'endless-forest'`.
export { component } from '../components/component';
export { checked, choice, colour, flag, group, list, quantity, span, text, whole } from '../scene/attributes';
