import type { Answer } from '../reading';
import { EASTERN_WORDS } from '../cells/vocabulary';

export type Encoding = Answer<'encoding'>;

/** Only this many bytes of the lines that are not ASCII are weighed. */
const SAMPLE = 8192;
/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has control codes there. */
const WINDOWS_EXTRAS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';
const LABELS: Partial<Record<Encoding, string>> = { 'shift-jis': 'shift_jis', gbk: 'gb18030' };

/**
 * Each standard keeps its punctuation and its everyday characters under these first bytes, with second bytes from
 * `second` up. The fewer the characters there, the more it says when text falls among them.
 */
const EVERYDAY = {
  'shift-jis': { firsts: [0x81, 0x83, 0x88, 0x98], second: 0x40, worth: 1.1 },
  'euc-kr': { firsts: [0xa1, 0xa3, 0xb0, 0xc8], second: 0xa1, worth: 1.2 },
  gbk: { firsts: [0xa1, 0xa3, 0xb0, 0xd7], second: 0xa1, worth: 1.1 },
  big5: { firsts: [0xa1, 0xa3, 0xa4, 0xc6], second: 0x40, worth: 1 },
};
type Eastern = keyof typeof EVERYDAY;
const WORTH = { familiar: 3, rare: -2, impossible: -6 };

export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  const text = new TextDecoder(LABELS[encoding] ?? encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9F]/g, (code) => WINDOWS_EXTRAS[code.charCodeAt(0) - 0x80]);
}

const everydayByEncoding: Partial<Record<Eastern, Set<string>>> = {};

function everydayCharacters(encoding: Eastern): Set<string> {
  const { firsts, second } = EVERYDAY[encoding];
  const pairs: number[] = [];
  for (let first = firsts[0]; first <= firsts[3]; first++) {
    if (first > firsts[1] && first < firsts[2]) continue;
    for (let next = second; next < 0xff; next++) pairs.push(first, next, 0x0a);
  }
  return new Set(decodeAs(Uint8Array.from(pairs), encoding));
}

/** No encoding here uses a line end inside a character, so whole lines can be taken out and decoded. */
function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0, start = 0, wanted = false; at <= bytes.length && sample.length < SAMPLE; at++) {
    wanted ||= bytes[at] > 0x7f;
    if (at < bytes.length && bytes[at] !== 0x0a && bytes[at] !== 0x0d) continue;
    if (wanted) sample.push(...bytes.subarray(start, Math.min(at, start + SAMPLE)), 0x0a);
    [start, wanted] = [at + 1, false];
  }
  return Uint8Array.from(sample);
}

/** How much the sample reads as real text in this encoding. Western text scores nothing, or less. */
function likelihood(sample: Uint8Array, encoding: Eastern): number {
  const everyday = (everydayByEncoding[encoding] ??= everydayCharacters(encoding));
  let total = 0;
  for (const [, before, run, after] of decodeAs(sample, encoding).matchAll(
    /([a-z]?)(\P{ASCII}+)(?=([a-z]?))/gu,
  )) {
    for (const character of run) {
      // A Western accent or quotation mark and the letter after it can make one Eastern character, but seldom two.
      const lone = run.length === 1;
      if (character === '\uFFFD') total += WORTH.impossible;
      else if (EASTERN_WORDS.includes(character) && !(lone && before + after)) total += WORTH.familiar;
      else if (!everyday.has(character)) total += WORTH.rare;
      else if (!lone) total += EVERYDAY[encoding].worth;
    }
  }
  return total;
}

/** The likeliest encoding of text that is neither UTF-8 nor UTF-16. */
export function legacyEncoding(bytes: Uint8Array): Encoding {
  const sample = linesBeyondAscii(bytes);
  const encodings = Object.keys(EVERYDAY) as Eastern[];
  const scores = encodings.map((encoding) => likelihood(sample, encoding));
  const best = Math.max(...scores);
  return best > 0 ? encodings[scores.indexOf(best)] : 'windows-1252';
}
