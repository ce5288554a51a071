import { expect, test } from 'vitest';
import { printable } from './png';

test('a picture’s markup loses the characters that XML forbids, and no others', () =>
  expect(printable('<text>A\u0001B\uFFFFC\uD800 é€😀</text>')).toBe('<text>A B C  é€😀</text>'));
