import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitText, LINE_HEIGHT, unbreakableRuns } from '../../scripts/features/signs/sim/typeset';

const measure = (text) => 0.5 * [...text].length;
const linesOf = (text, width, height) => fitText(text, measure, { width, height }).lines;

test('any text fits its box, and loses nothing but spaces', () => {
  const side = fc.double({ min: 0.05, max: 5, noNaN: true });
  const word = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 40 }), fc.constantFrom('\n', '森の道。', '👩‍👩‍👧'));
  const check = fc.property(fc.array(word, { maxLength: 12 }), side, side, (words, width, height) => {
    const text = words.join(' ');
    const { size, lines } = fitText(text, measure, { width, height });
    expect(size).toBeGreaterThan(0);
    expect(size * LINE_HEIGHT * lines.length).toBeLessThan(height * 1.001);
    for (const line of lines) expect(size * measure(line.text)).toBeLessThan(width * 1.001);
    expect(lines.map((line) => line.text.replace(/\s/g, '')).join('')).toBe(text.replace(/\s/g, ''));
  });
  fc.assert(check, { seed: 1, numRuns: 150 });
});

test('lines break where the author breaks them, and otherwise come out even', () => {
  expect(linesOf('Lake\n2 km', 4, 1).map(({ text }) => text)).toEqual(['Lake', '2 km']);
  expect(linesOf('one two six ten', 1, 0.6).map(({ text }) => text)).toEqual(['one two', 'six ten']);
});

test('words stay whole, with their punctuation, in scripts with and without spaces', () => {
  expect(unbreakableRuns("It's (1.5\u00a0km) north-east.")).toEqual(["It's ", '(1.5\u00a0km) ', 'north-', 'east.']);
  expect(unbreakableRuns('वन क्षेत्र।')).toEqual(['वन ', 'क्षेत्र।']);
  expect(unbreakableRuns('ยินดีต้อนรับ').length).toBeGreaterThan(1);
  const japanese = unbreakableRuns('ようこそ、森へ。「湖」まで');
  expect(japanese.length).toBeGreaterThan(3);
  for (const run of japanese) expect(run).not.toMatch(/^[、。」]|「$/);
});

test('each paragraph takes its direction from its first letter', () => {
  expect(linesOf('2 كم Lake\nLake אגם', 9, 1).map(({ rightToLeft }) => rightToLeft)).toEqual([true, false]);
});
