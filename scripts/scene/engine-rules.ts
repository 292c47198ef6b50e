// What the rules for the engine's components have in common.
import { flag, list, type Span, whole } from '../core/attributes';
import type { Rule, Rules } from './rules';

export const FAR = 1e7;

export function vector(
  value: number[] | undefined,
  lengths: Span,
  limits: Span,
  unit: string,
  description: string,
): Rule {
  return { kind: 'vector', default: value, lengths, limits, unit, description };
}

export function engineColour(description: string): Rule {
  return { kind: 'vector', colour: true, lengths: [3, 4], limits: [0, 1], unit: '', description };
}

/** Leaves the defaults to the engine. */
export function optional(rules: Rules): Rules {
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, { ...rule, default: undefined }]));
}

export const enabled = flag(true, 'Set to false to switch it off.');
export const layers = list(whole(0, [0, 2 ** 31], "A layer's id."), [], 64, 'The layers that it belongs to.');
