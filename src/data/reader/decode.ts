import { InputError } from '../../model/errors';

const SAMPLE = 4096;
/** Text may hold a stray control character, but not this share of them. */
const BINARY_SHARE = 0.02;

const OTHER_FORMATS: readonly (readonly [signature: string, advice: string])[] = [
  ['\xD0\xCF\x11\xE0', 'an old Excel (.xls) or password-protected file. Save it as .xlsx or CSV'],
  ['%PDF', 'a PDF. Download the data as CSV or .xlsx'],
  ['\x89PNG', 'a picture'],
  ['\xFF\xD8\xFF', 'a picture'],
  ['\x1F\x8B', 'a compressed file. Unpack it first'],
];

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has control codes there. */
const WINDOWS_EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, k) => bytes[k] === character.charCodeAt(0));
}

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xFF\xFE')) return 'utf-16le';
  if (startsWith(bytes, '\xFE\xFF')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const [even, odd] = [0, 1].map(
    (side) => sample.filter((byte, k) => byte === 0 && k % 2 === side).length / sample.length,
  );
  if (Math.min(even, odd) > 0.05 || Math.max(even, odd) < 0.3) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function textOf(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (startsWith(bytes, '\xEF\xBB\xBF')) return new TextDecoder().decode(bytes);
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9F]/g, (code) => WINDOWS_EXTRAS[code.charCodeAt(0) - 0x80]);
  }
}

/** The file as text with plain line ends, or an error that says what it is instead. */
export function decodeText(bytes: Uint8Array): string {
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (other) throw new InputError(`This is not a table of text: it is ${other[1]}.`);
  const text = textOf(bytes)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[\uFEFF\u200B\u200E\u200F]/g, '');
  const sample = text.trimStart().slice(0, SAMPLE);
  if (sample === '') throw new InputError('The file is empty.');
  if ((sample.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) > 1 + BINARY_SHARE * sample.length) {
    throw new InputError(
      'This is not a table of text: it holds binary data, or is in an encoding other than UTF-8, UTF-16 or Windows-1252.',
    );
  }
  if (/^<[!?a-z]/i.test(sample) && !/^<(ticker|date)>/i.test(sample)) {
    throw new InputError(
      'This is a web page or XML, not a table. Open it in a spreadsheet and save it as CSV.',
    );
  }
  if (/^(\{\s*"|\[\s*[[{])/.test(sample))
    throw new InputError('This is JSON, not a table. Download the data as CSV.');
  return text;
}
