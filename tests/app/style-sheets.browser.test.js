import { readdirSync, readFileSync } from 'node:fs';
import postcss from 'postcss';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openModules } from '../support/game.js';

const FOLDER = new URL('../../assets/page/', import.meta.url);
/** Variables that scripts set, each with a value of its kind. */
const SET_BY_SCRIPTS = { '--joystick-radius': ['56px'], '--share': ['50%'] };
/** The innermost `var()`, with its fallback. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|(?<!var)\([^()]*\))*))?\)/;

let game;
beforeAll(async () => {
  game = await openModules('export {}');
});
afterAll(() => game?.close());

/** A browser takes any value that holds `var()` on trust, so each is asked about with every value that it can have. */
function spelledOut(value, variables) {
  const [whole, name, fallback] = VARIABLE.exec(value) ?? [];
  if (!whole) return [value];
  const values = [...(variables[name] ?? []), ...(fallback ? [fallback] : [])];
  if (values.length === 0) return [`${name} is never set;`];
  return values.flatMap((one) => spelledOut(value.replaceAll(whole, one), variables));
}

/** What the browser refuses in some style sheets, given by name. */
function faultsIn(sheets) {
  const roots = Object.entries(sheets).map(([name, text]) => [name, postcss.parse(text)]);
  const variables = structuredClone(SET_BY_SCRIPTS);
  for (const [, root] of roots) {
    root.walkDecls(/^--/, ({ prop, value }) => {
      variables[prop] = [...new Set([...(variables[prop] ?? []), value])];
    });
  }
  const questions = [];
  for (const [name, root] of roots) {
    root.walk(({ type, prop, value, selectors, name: rule, params, parent, source }) => {
      const ask = (kind, ...words) => questions.push({ where: `${name}:${source.start.line}`, kind, words });
      if (type === 'decl') for (const one of spelledOut(value, variables)) ask('supports', prop, one);
      if (type === 'atrule')
        ask(rule === 'media' ? 'media' : 'rule', rule === 'media' ? params : `@${rule} ${params} {}`);
      if (type !== 'rule' || parent.name === 'keyframes') return;
      for (const selector of selectors) if (!selector.includes('::-moz-')) ask('supports', `selector(${selector})`);
    });
  }
  return game.page.evaluate((all) => {
    const accepts = {
      supports: (...words) => CSS.supports(...words),
      // A query that is not understood is false, and so is its opposite.
      media: (query) => matchMedia(query).matches || matchMedia(`not (${query})`).matches,
      rule(text) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(text);
        return sheet.cssRules.length === 1;
      },
    };
    return all
      .filter(({ kind, words }) => !accepts[kind](...words))
      .map(({ where, words }) => `${where} ${words.join(': ')}`);
  }, questions);
}

test('the browser takes every declaration, selector and query in our style sheets', async () => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.css'));
  expect(names).toContain('page.css');
  const sheets = Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, FOLDER), 'utf8')]));
  expect(await faultsIn(sheets)).toEqual([]);
});

test.each([
  'p { colour: red }',
  'p { --size: red; width: calc(2 * var(--size)) }',
  'p { --size: 1px; width: var(--size) } b { --size: red }',
  'p { width: var(--misspelt) }',
  'p:is(:hoover) { width: 0 }',
  '@media (max-widht: 5px) { p { width: 0 } }',
  '@keyframe fade { }',
])('%s would be found', async (text) => {
  expect(await faultsIn({ text })).toHaveLength(1);
});
