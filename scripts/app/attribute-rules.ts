import type { FileType } from '../core/assets';
import { entityReference, oneOf } from '../scene/marked-rules';
import { assetFile } from '../scene/named-files';
import { type Rule, type Rules, record } from '../scene/rules';

/** An attribute as `attributes.add` takes it, and as PlayCanvas's parser gives it. */
export interface EngineAttribute {
  type: string;
  name?: string;
  array?: boolean;
  default?: unknown;
  min?: number;
  max?: number;
  enum?: Record<string, unknown>[];
  assetType?: string;
  schema?: EngineAttribute[];
  description?: string;
}

export type EngineAttributes = Readonly<Record<string, EngineAttribute>>;

const LONGEST_LIST = 1000;
const FILE_TYPES: readonly string[] = [
  'audio',
  'texture',
  'container',
  'animstategraph',
  'font',
  'json',
  'text',
] satisfies FileType[];

/** The rule for one value, whose default is what the engine gives a field or an item that is left out. */
function itemRule(attribute: EngineAttribute): Rule {
  const { type, min, max, enum: options, assetType = '', schema = [], description = '' } = attribute;
  const given = (attribute.array ? undefined : attribute.default) ?? undefined;
  const limits = [min ?? -Number.MAX_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER] as const;
  const values = options?.flatMap(Object.values);
  if (values?.every((value) => typeof value === 'string'))
    return { kind: 'choice', options: values, description, default: given ?? values[0] };
  if (options) return { ...oneOf(Object.assign({}, ...options), description), default: given ?? values?.[0] };
  switch (type) {
    case 'number':
      return {
        kind: 'number',
        limits,
        unit: '',
        whole: false,
        description,
        default: given ?? Math.min(Math.max(0, limits[0]), limits[1]),
      };
    case 'boolean':
      return { kind: 'flag', description, default: given ?? false };
    case 'string':
      return { kind: 'text', description, default: given ?? '' };
    case 'rgb':
      return { kind: 'colour', description, default: given ?? '#ffffff' };
    case 'rgba':
      return {
        kind: 'vector',
        colour: true,
        lengths: [3, 4],
        limits: [0, limits[1]],
        unit: '',
        description,
        default: given ?? [1, 1, 1, 1],
      };
    case 'vec2':
    case 'vec3':
    case 'vec4': {
      const length = Number(type[3]);
      return {
        kind: 'vector',
        lengths: [length, length],
        limits,
        unit: '',
        description,
        default: given ?? Array(length).fill(0),
      };
    }
    case 'entity':
      return { ...entityReference(description), default: '' };
    case 'asset':
      return {
        ...assetFile(FILE_TYPES.includes(assetType) ? (assetType as FileType) : 'any', description),
        default: '',
      };
    case 'json':
      return record('attribute', description, Object.fromEntries(schema.map((field) => [field.name, ruleOf(field)])), {
        default: {},
      });
    default:
      return { kind: 'anything', description };
  }
}

export function ruleOf(attribute: EngineAttribute): Rule {
  const item = itemRule(attribute);
  if (!attribute.array) return item;
  return { kind: 'list', item, maxLength: LONGEST_LIST, description: item.description, default: [] } as Rule;
}

function mapRules(attributes: EngineAttributes, rule: (attribute: EngineAttribute) => Rule): Rules {
  // What a scene leaves out is left to the script.
  return Object.fromEntries(
    Object.entries(attributes).map(([name, one]) => [name, { ...rule(one), default: undefined }]),
  );
}

/** The reader's rules for the attributes of an ESM script. */
export function parsedRules(attributes: EngineAttributes): Rules {
  return mapRules(attributes, ruleOf);
}

/** The same for a ScriptType's. The engine takes many forms for its lists, objects and references, so they all pass. */
export function addedRules(attributes: EngineAttributes): Rules {
  return mapRules(attributes, ({ enum: options, ...attribute }) =>
    attribute.array || !/^(number|boolean|string|rgb|vec\d)$/.test(attribute.type)
      ? { kind: 'anything', description: attribute.description ?? '' }
      : ruleOf({ ...attribute, enum: attribute.type === 'string' ? options : undefined }),
  );
}
