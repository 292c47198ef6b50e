import { type AppBase, ScriptType } from 'playcanvas';
import { type Attribute, type Attributes, type Settings, withDefaults } from './attributes';
import type { Stage } from './stage';

type ScriptArguments = ConstructorParameters<typeof ScriptType>[0] & { attributes?: Record<string, unknown> };
type EngineAttribute = Parameters<typeof ScriptType.attributes.add>[1];

const stages = new WeakMap<AppBase, Stage>();

/** Gives the app's components the state that they share. */
export function attachStage(app: AppBase, stage: Stage): void {
  stages.set(app, stage);
}

/** What our scripts need in someone else's app, which has no stage attached and no scene file to check. */
interface GuestSupport {
  /** Throws if the script cannot be made from these. */
  check(type: ComponentType, args: ScriptArguments): void;
  stageFor(script: Component): Stage;
}

let guestSupport: GuestSupport | undefined;

export function supportGuests(support: GuestSupport): void {
  guestSupport = support;
}

function engineAttribute(attribute: Attribute): EngineAttribute {
  const { description } = attribute;
  switch (attribute.kind) {
    case 'number':
      return { type: 'number', min: attribute.limits[0], max: attribute.limits[1], description };
    case 'span':
      return { type: 'number', array: true, description };
    case 'flag':
      return { type: 'boolean', description };
    case 'text':
    case 'choice':
      return { type: 'string', description };
    case 'colour':
      return { type: 'rgb', description };
    case 'group': {
      const schema = Object.entries(attribute.fields).map(([name, field]) => ({ name, ...engineAttribute(field) }));
      return { type: 'json', schema, description };
    }
    case 'list':
      // The engine has no lists of lists, but passes on as it is what it has no type for.
      if (attribute.item.kind === 'span') return { type: 'span' as never, array: true, description };
      return { ...engineAttribute(attribute.item), array: true, description };
  }
}

/** A script of this project: it sees the stage, and hands back what it made when it is destroyed. */
export abstract class Component extends ScriptType {
  readonly stage: Stage;

  constructor(args: ScriptArguments) {
    super(args);
    const stage = stages.get(args.app) ?? guestSupport?.stageFor(this);
    if (!stage) throw new Error('The app has no stage: call attachStage before loading a scene.');
    this.stage = stage;
  }

  /**
   * Whether a new value of an attribute takes effect by itself. If not, an edit to the scene starts the script afresh.
   * Listening for the engine's `attr` event says that it does; a script that reads it every frame overrides this.
   */
  follows(attribute: string): boolean {
    return this.hasEvent('attr') || this.hasEvent(`attr:${attribute}`);
  }

  /** Destroys `resource` along with this component. */
  protected own<Resource extends { destroy(): void }>(resource: Resource): Resource {
    this.once('destroy', () => resource.destroy());
    return resource;
  }
}

/** Gives a script's class the engine's static members. TypeScript joins only a constructor of this form to another. */
declare class Joinable extends ScriptType {
  // biome-ignore lint/suspicious/noExplicitAny: nothing else makes it a mixin.
  constructor(...args: any[]);
}

export type ComponentType<Declared extends Attributes = Attributes, Values = unknown> = typeof Joinable & {
  new (args: ScriptArguments): Component & Values;
  /** The name in scene files. It is spelt out because minifying renames classes. */
  readonly sceneName: string;
  readonly declared: Declared;
};

/** The base class of a script, with its declared attributes as typed properties. */
export function component<Declared extends Attributes>(
  sceneName: string,
  declared: Declared,
): ComponentType<Declared, Settings<Declared>> {
  return class extends Component {
    static readonly sceneName = sceneName;
    static readonly declared = declared;

    constructor(args: ScriptArguments) {
      if (!stages.has(args.app)) guestSupport?.check(new.target as unknown as ComponentType, args);
      super({ ...args, attributes: withDefaults(declared, args.attributes) });
    }
  } as unknown as ComponentType<Declared, Settings<Declared>>;
}

/** Tells the engine of a component's attributes. The engine keeps them on each final class, not on its base. */
export function declareAttributes(type: ComponentType): void {
  const { attributes } = type as unknown as typeof ScriptType;
  for (const [name, attribute] of Object.entries(type.declared)) {
    if (!attributes.has(name)) attributes.add(name, engineAttribute(attribute));
  }
}

/** A component's current values as plain data, fit to send to a worker. */
export function settingsOf<Declared extends Attributes>(
  values: Settings<Declared>,
  declared: Declared,
): Settings<Declared> {
  return Object.fromEntries(Object.keys(declared).map((name) => [name, values[name]])) as Settings<Declared>;
}
