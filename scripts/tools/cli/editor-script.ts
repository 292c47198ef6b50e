// Writes a script's declared attributes as the comments that PlayCanvas's attribute parser reads.
import { type Attribute, type Attributes, withDefaults } from '../../core/attributes';
import { parseHex } from '../../core/math/colour';
import type { Data } from '../../scene/rules';

export const EDITOR_BUNDLE = 'endless-forest.mjs';

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** `declarations` gathers the enums and interfaces that the type needs, which are called `name`. */
function typeOf(attribute: Attribute, name: string, value: unknown, declarations: string[]): string {
  switch (attribute.kind) {
    case 'choice': {
      const members = attribute.options.map((option) => `${JSON.stringify(option)}: ${JSON.stringify(option)}`);
      declarations.push(`/** @enum {string} */\nconst ${name} = { ${members.join(', ')} };`);
      return name;
    }
    case 'group':
      declarations.push(
        `/** @interface */\nclass ${name} {\n${fieldsOf(attribute.fields, name, value as Data, declarations)}\n}`,
      );
      return name;
    case 'list':
      return `${typeOf(attribute.item, `${name}Item`, attribute.item.default, declarations)}[]`;
    default:
      return { number: 'number', span: 'Vec2', flag: 'boolean', text: 'string', colour: 'Color' }[attribute.kind];
  }
}

/** The parser takes a default only from a literal, and none for a list or a group. */
function initialiser({ kind }: Attribute, value: unknown): string {
  if (kind === 'list' || kind === 'group') return '';
  if (kind === 'span') return ` = new Vec2(${(value as number[]).join(', ')})`;
  if (kind !== 'colour') return ` = ${JSON.stringify(value)}`;
  const channels = typeof value === 'string' ? Object.values(parseHex(value)) : (value as number[]);
  return ` = new Color(${channels.map((channel) => Number(channel.toFixed(4))).join(', ')})`;
}

function tagsOf(attribute: Attribute): string[] {
  if (attribute.kind === 'list') return tagsOf(attribute.item);
  if (!('limits' in attribute)) return [];
  const steps = 'whole' in attribute && attribute.whole ? ['@precision 0', '@step 1'] : [];
  return [`@range [${attribute.limits.join(', ')}]`, ...steps];
}

function helpOf(attribute: Attribute): string {
  if (attribute.kind === 'list') return `${attribute.description} Left empty, it has its usual items.`;
  return 'unit' in attribute && attribute.unit
    ? `${attribute.description} Unit: ${attribute.unit}.`
    : attribute.description;
}

function fieldsOf(declared: Attributes, owner: string, written: Data, declarations: string[]): string {
  const values = withDefaults(declared, written);
  const fields = Object.entries(declared).map(([name, attribute]) => {
    const type = typeOf(attribute, owner + capitalised(name), values[name], declarations);
    const comment = [helpOf(attribute), '@attribute', `@type {${type}}`, ...tagsOf(attribute)];
    return [
      '  /**',
      ...comment.map((line) => `   * ${line}`),
      '   */',
      `  ${name}${initialiser(attribute, values[name])};`,
    ].join('\n');
  });
  return fields.join('\n\n');
}

/** The module for one script. `defaults` take the place of those that it declares. */
export function editorScript(className: string, sceneName: string, declared: Attributes, defaults: Data): string {
  const declarations: string[] = [];
  const fields = fieldsOf(declared, className, defaults, declarations);
  return `// Written by "endless-forest build --editor". Upload it together with ${EDITOR_BUNDLE}.
import { Color, Script, Vec2 } from 'playcanvas';
import { baseOf } from './${EDITOR_BUNDLE}';

${declarations.map((declaration) => `${declaration}\n\n`).join('')}// The Editor reads this class, and never runs it: its fields would hide the script's own attributes.
class Attributes extends Script {
${fields}
}

/** @type {typeof Attributes} */
const Base = baseOf('${className}');

export class ${className} extends Base {
  static scriptName = '${sceneName}';
}
`;
}
