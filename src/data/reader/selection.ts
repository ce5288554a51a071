import { InputError } from '../../model/errors';
import { MAX_ASSETS, MAX_NAME_LENGTH } from '../../model/plan';
import { range } from '../../model/vectors';
import { quoted } from './reading';
import { says } from './words';

type Headers = readonly string[];

export function isInflation(headers: Headers): boolean {
  return says('inflation', ...headers) && !says('linked', ...headers);
}

export function hasDividends(headers: Headers): boolean {
  return says('adjusted', ...headers) || says('totalReturn', ...headers);
}

/** Each column's header in one line, numbered where it would otherwise repeat or be blank. */
export function headerLines(columns: readonly Headers[]): string[] {
  const seen = new Map<string, number>();
  return columns.map((headers, k) => {
    const line = headers.join(' ').replace(/[\p{Cc}\s]+/gu, ' ') || `Column ${k + 1}`;
    seen.set(line, (seen.get(line) ?? 0) + 1);
    return seen.get(line) === 1 ? line : `${line} (${seen.get(line)})`;
  });
}

export function assetName(headers: Headers, line: string, fileName: string, alone: boolean): string {
  const own = headers.filter((header) => !says('generic', header));
  const stem = fileName.replace(/\.\w{1,4}$/, '').trim();
  const name =
    own.length === headers.length && own.length > 0 ? line : own.join(' ') || (alone && stem) || line;
  return name.slice(0, MAX_NAME_LENGTH);
}

/** The columns that a header names: by its whole line, or else by one of its cells, exactly and then in any case. */
export function columnsNamed(wanted: string, columns: readonly Headers[]): number[] {
  const lines = headerLines(columns);
  const loose = (text: string) => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
  const tests = [
    (k: number) => lines[k] === wanted.trim(),
    (k: number) => columns[k].includes(wanted.trim()),
    (k: number) => [lines[k], ...columns[k]].some((text) => loose(text) === loose(wanted)),
  ];
  return tests.map((test) => range(columns.length).filter(test)).find((found) => found.length > 0) ?? [];
}

export function selectNamed(wanted: readonly string[], columns: readonly Headers[]): number[] {
  const lines = headerLines(columns);
  return wanted.map((header) => {
    const found = columnsNamed(header, columns);
    if (found.length === 1) return found[0];
    const listed = (found.length > 0 ? found.map((k) => lines[k]) : lines)
      .slice(0, MAX_ASSETS)
      .map(quoted)
      .join(', ');
    throw new InputError(
      `${found.length > 0 ? 'More than one' : 'No'} column of numbers is headed ${quoted(header)}. Choose from: ${listed}.`,
    );
  });
}
