import { expect, test } from 'vitest';
import { decoded } from '../data/reader/bytes/decode';
import { DEFAULT_PLAN } from '../model/plan/plan';
import { documentText, parseDocument } from './document';

const textOf = (name) => documentText({ name, plan: DEFAULT_PLAN }, 2);

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1')],
])('a plan saved as %s keeps its name', (_, save) => {
  for (const name of ['Renée and José’s €', 'Größe', 'Conceição', 'Zoë'])
    expect(parseDocument(decoded(save(textOf(name))))).toEqual({ name, plan: DEFAULT_PLAN });
});

test.each([
  [1, 'age', `${'['.repeat(50_000)}${']'.repeat(50_000)}`],
  [2, 'incomes', `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`],
  [1, 'savings', '{"valueOf":1,"toString":1}'],
])('a nested value in format %i is refused by its key, %s', (version, key, value) => {
  const stored = { format: 'longview-plan', version, name: 'A', plan: { ...DEFAULT_PLAN, [key]: 'NESTED' } };
  expect(() => parseDocument(JSON.stringify(stored).replace('"NESTED"', value))).toThrow(`“${key}”`);
});
