import { range } from '../../../model/basics/vectors';
import { plainWords } from './words';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'sv', 'ja', 'zh', 'zh-TW', 'ko'];
const LETTERS = range(26).map((k) => String.fromCharCode(65 + k));
let names: Set<string> | undefined;

function countryNames(): Set<string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const found = LANGUAGES.flatMap((language) => {
    const regions = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => regions.of(code) ?? []);
  });
  return new Set([...found.map(plainWords), 'usa', 'uk', 'us']);
}

/** Whether most of these are the names of countries. */
export function areCountries(labels: Iterable<string>): boolean {
  const all = [...new Set(labels)];
  return all.filter((label) => (names ??= countryNames()).has(plainWords(label))).length > all.length / 2;
}
