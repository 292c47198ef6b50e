import { ENGINE_COMPONENTS } from './engine-components';
import { fieldsOf, mergesByName, type Rule, type Rules, type ScriptDeclaration } from './rules';

const LONGEST_DEFAULT = 48;

function accepts(rule: Rule): string {
  const range = 'limits' in rule ? `${rule.limits[0]} to ${rule.limits[1]} ${rule.unit}`.trim() : '';
  switch (rule.kind) {
    case 'number':
      return rule.whole ? `whole, ${range}` : range;
    case 'span':
      return `${rule.isSpot ? '[x, z]' : '[low, high]'}, ${range}`;
    case 'vector':
      return rule.colour ? 'colour' : `${[...new Set(rule.lengths)].join(' or ')} numbers, ${range}`;
    case 'flag':
      return 'true, false';
    case 'choice':
      return rule.options.map((option) => `\`${option}\``).join(', ');
    case 'list':
      if (mergesByName(rule)) return `up to ${rule.maxLength}, merged by name`;
      return `up to ${rule.maxLength}${fieldsOf(rule.item) ? '' : ` of: ${accepts(rule.item)}`}`;
    case 'group':
    case 'record':
    case 'map':
      return '';
    default:
      return 'file' in rule ? 'a path in `assets`' : rule.kind;
  }
}

function defaultOf(rule: Rule): string {
  if (rule.default === undefined || fieldsOf(rule)) return '';
  const written = JSON.stringify(rule.default);
  if (rule.kind !== 'list' || written.length <= LONGEST_DEFAULT) return `\`${written}\``;
  const items = rule.default as { name?: string }[];
  return mergesByName(rule) ? items.map(({ name }) => `\`${name}\``).join(', ') : `${items.length} items`;
}

function rows(rules: Rules, prefix = ''): string[] {
  return Object.entries(rules).flatMap(([name, rule]) => {
    const cells = [`\`${prefix}${name}\``, defaultOf(rule), accepts(rule), rule.description];
    const inner =
      rule.kind === 'list'
        ? rows(fieldsOf(rule.item) ?? {}, `${prefix}${name}[].`)
        : rule.kind === 'map'
          ? rows(fieldsOf(rule.entry) ?? {}, `${prefix}${name}.NAME.`)
          : rows(fieldsOf(rule) ?? {}, `${prefix}${name}.`);
    return [`| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`, ...inner];
  });
}

function section(name: string, summary: string | undefined, rules: Rules): string {
  const body = rows(rules);
  const table = ['| Attribute | Default | Accepts | Meaning |', '|---|---|---|---|', ...body].join('\n');
  return [`### ${name}`, summary, body.length > 0 ? table : 'It has no attributes.'].filter(Boolean).join('\n\n');
}

function orderOf({ runsAfter = [], runsBefore = [] }: ScriptDeclaration): string {
  const listed = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(' and ');
  const parts = [
    runsAfter.length > 0 && `after ${listed(runsAfter)}`,
    runsBefore.length > 0 && `before ${listed(runsBefore)}`,
  ];
  return parts.some(Boolean) ? ` It runs ${parts.filter(Boolean).join(', and ')}.` : '';
}

/** docs/attributes.md. `summaries` holds a sentence for each script, by its name. */
export function referencePage(scripts: readonly ScriptDeclaration[], summaries: ReadonlyMap<string, string>): string {
  const sorted = [...scripts].sort((a, b) => (a.sceneName < b.sceneName ? -1 : 1));
  return `${[
    '# Attributes',
    'Everything that a [scene file](scenes.md) can set. `npm run reference` writes this page from the declarations.',
    'A dot leads into an object: `hills.height` is `"hills": { "height": … }`. `[]` stands for each item of a list.',
    '## Scripts',
    sorted.map(({ sceneName }) => `[${sceneName}](#${sceneName.toLowerCase()})`).join(' · '),
    ...sorted.map((script) =>
      section(script.sceneName, `${summaries.get(script.sceneName) ?? ''}${orderOf(script)}`, script.declared),
    ),
    '## Engine components',
    "Where no default is given, the engine's holds.",
    ...Object.entries(ENGINE_COMPONENTS).map(([name, rule]) => section(name, rule.description, fieldsOf(rule) ?? {})),
  ].join('\n\n')}\n`;
}
