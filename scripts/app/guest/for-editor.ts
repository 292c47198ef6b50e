import type { Attribute } from '../../core/attributes';
import type { ComponentType } from '../../core/component';

type Values = Record<string, unknown>;

/** A value from the PlayCanvas Editor as a script of ours takes it. There a span is a Vec2, and a list starts empty. */
function fromEditor(attribute: Attribute, value: unknown, usual: unknown = attribute.default): unknown {
  if (value === null || value === undefined) return usual;
  switch (attribute.kind) {
    case 'span':
      return (value as { toArray?(): number[] }).toArray?.() ?? value;
    case 'group':
      return allFromEditor(attribute.fields, value as Values, usual as Values);
    case 'list':
      return (value as unknown[]).length === 0
        ? usual
        : (value as unknown[]).map((item) => fromEditor(attribute.item, item));
    default:
      return value;
  }
}

/** The Editor keeps the value of an attribute that a script has since lost, so only those that are declared are taken. */
function allFromEditor(declared: Record<string, Attribute>, values: Values, usual: Values = {}): Values {
  return Object.fromEntries(
    Object.entries(declared).map(([name, one]) => [name, fromEditor(one, values[name], usual[name])]),
  );
}

/** The base class of a script that is uploaded to the Editor. */
export function forEditor(type: ComponentType): ComponentType {
  const { declared } = type;
  return class extends (type as unknown as new (args: object) => object) {
    constructor(args: { attributes?: Values }) {
      super({ ...args, attributes: allFromEditor(declared, args.attributes ?? {}) });
      // The Editor's launch page also sets attributes while a script runs.
      const prototype = Object.getPrototypeOf(this);
      for (const [name, attribute] of Object.entries(declared)) {
        Object.defineProperty(this, name, {
          get: () => Reflect.get(prototype, name, this),
          set: (value) => Reflect.set(prototype, name, fromEditor(attribute, value), this),
        });
      }
    }
  } as unknown as ComponentType;
}
