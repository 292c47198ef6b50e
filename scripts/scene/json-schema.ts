import type { Span } from '../core/attributes';
import { LIMITS } from './limits';
import { type Data, fieldsOf, mergesByName, type Rule } from './rules';
import { otherSpelling } from './spelling';

function bounds([minimum, maximum]: Span): Data {
  return { minimum, maximum };
}

function numbers([minItems, maxItems]: Span, limits: Span): Data {
  return { type: 'array', minItems, maxItems, items: { type: 'number', ...bounds(limits) } };
}

const COLOUR = {
  ...numbers([3, 4], [0, 1]),
  type: ['string', 'array'],
  format: 'color-hex',
  pattern: '^#([0-9a-fA-F]{3}){1,2}$',
};

/** Any field may be null: that removes it, or gives it back its default. */
function nullable(schema: Data): Data {
  if (schema.enum) return { ...schema, enum: [...(schema.enum as unknown[]), null] };
  return schema.type ? { ...schema, type: [schema.type, 'null'].flat() } : schema;
}

function shapeOf(rule: Rule): Data {
  switch (rule.kind) {
    case 'anything':
      return {};
    case 'number':
      return { type: rule.whole ? 'integer' : 'number', ...bounds(rule.limits) };
    case 'span':
      return numbers([2, 2], rule.limits);
    case 'vector':
      return rule.colour ? COLOUR : numbers(rule.lengths, rule.limits);
    case 'flag':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string', maxLength: LIMITS.textLength };
    case 'choice':
      return { enum: rule.options };
    case 'colour':
      return COLOUR;
    case 'map':
      return { type: 'object', additionalProperties: nullable(schemaOf(rule.entry)) };
    case 'list': {
      const items = schemaOf(rule.item);
      if (!mergesByName(rule)) return { type: 'array', maxItems: rule.maxLength, items };
      const remove = { const: true, description: 'Removes the inherited item of this name, or all of them for "*".' };
      return { type: 'array', items: { ...items, properties: { ...(items.properties as Data), remove } } };
    }
    default: {
      const { ignored = [], unsupported = [], noun = '' } = rule.kind === 'record' ? rule : {};
      const passed = [...ignored, ...unsupported].map((name) => [name, { doNotSuggest: true }]);
      const fields = Object.entries(fieldsOf(rule) ?? {}).map(([name, field]): [string, Data] => [
        name,
        nullable(schemaOf(field)),
      ]);
      const respelt = fields
        .filter(([name]) => otherSpelling(name) !== name)
        .map(([name, schema]) => [otherSpelling(name), { ...schema, doNotSuggest: true }]);
      // A script that the schema does not know may be the user's own.
      const additionalProperties = noun === 'script' && { type: ['object', 'null'] };
      return {
        type: 'object',
        properties: Object.fromEntries([...fields, ...respelt, ...passed]),
        additionalProperties,
      };
    }
  }
}

function schemaOf(rule: Rule): Data {
  const unit = 'unit' in rule && rule.unit ? ` Unit: ${rule.unit}.` : '';
  const simple = rule.default !== undefined && !fieldsOf(rule) && rule.kind !== 'map' && rule.kind !== 'list';
  return { description: rule.description + unit, ...shapeOf(rule), ...(simple && { default: rule.default }) };
}

/** The JSON Schema that gives editors their completion and help. */
export function jsonSchemaOf(format: Rule): string {
  const dialect = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    allowComments: true,
    allowTrailingCommas: true,
  };
  return `${JSON.stringify({ ...dialect, title: 'Endless Forest scene', ...schemaOf(format) }, null, 1)}\n`;
}
