import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../model/basics/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `checkSize` may refuse the file before it is read. */
export function readBytes(path: string, checkSize: (bytes: number) => void): Uint8Array {
  try {
    checkSize(statSync(path).size);
    return new Uint8Array(readFileSync(path));
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new InputError(`Cannot read ${path}: ${cause}.`) : error;
  }
}

export function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,9}$/.test(text)) throw new InputError(`--${flag} must be a whole number, not “${text}”.`);
  return Number(text);
}
