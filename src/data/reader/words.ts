/** The words that files use, in English, German, French, Spanish, Italian, Portuguese, Dutch, Polish and Swedish. */

const LONGEST = 300;
const CAMEL_HUMP = /(?<=\p{Ll}{2})(?=\p{Lu})/gu;

/** Lower case, without accents, with single spaces for all punctuation but the percent sign. */
export function plainWords(text: string): string {
  return text
    .slice(0, LONGEST)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('%', ' % ')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
}

const LANGUAGES = ['en', 'de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'sv', 'da', 'nb'];
let months: Map<string, number> | undefined;

/** Every start of a month's name, three letters or longer, that only one month has. */
function monthsByName(): Map<string, number> {
  const found = new Map([
    ['mrz', 3],
    ['maerz', 3],
    ['mrt', 3],
    ['setiembre', 9],
  ]);
  const add = (name: string, month: number) => {
    for (let length = 3; length <= name.length; length++) {
      const start = name.slice(0, length);
      found.set(start, (found.get(start) ?? month) === month ? month : 0);
    }
  };
  for (const language of LANGUAGES) {
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month: 'long', day, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(Date.UTC(2000, month - 1, 15)).find(({ type }) => type === 'month');
        if (name) add(plainWords(name.value), month);
      }
    }
  }
  return found;
}

/** The month, from 1, that a plain word names. */
export function monthNamed(word: string): number | undefined {
  return (months ??= monthsByName()).get(word) || undefined;
}

const whole = (words: string) => new RegExp(`^(${words})$`);
const within = (words: string) => new RegExp(`(^| )(${words})( |$)`);

const YEAR = 'year|yr|jahr|annee|an|ano|anno|jaar|rok|ar';
const MONTH = 'month|mo|monat|mois|mes|mese|maand|miesiac|manad';
const CLOSING =
  'close|closing|schluss\\p{L}*|rucknahmepreis|clot|cloture|cierre|chiusura|fechamento|fecho|slot\\p{L}*|zamkniecie|stangning\\p{L}*';
const CLOSE = `${CLOSING}|last|price|prices|px|nav|value|level|index|zuletzt|kurs|preis|wert|dernier|cours|valeur|vl|ultimo|precio|valor|prezzo|valore|koers|laatste|ostatnio|senaste`;
const CURRENCY = 'usd|eur|gbp|chf';
const OPEN_OR_VOLUME =
  'open|opening|volume|bid|ask|erster|eroffn\\p{L}*|ausgabepreis|\\p{L}*volumen|umsatz|stucke?|ouverture|ouv|apertura|volumi|abertura|otwarcie|wolumen|wol|open ?int';
const HIGH = 'high|max|hoch|hochstkurs|tageshoch|haut|maxim[oa]|massimo|hoog|najwyzszy|hogst';
const LOW = 'low|min|tief|tiefstkurs|tagestief|bas|minim[oa]|laag|najnizszy|lagst';
const field = (words: string) => new RegExp(`(^| )(${words})( price| kurs)?( (${CURRENCY}))?$`);

const PATTERNS = {
  year: whole(YEAR),
  month: whole(MONTH),
  quarter: whole('quarter|qtr|q|quartal|trimestre|kwartaal|kwartal|kvartal'),
  day: whole('day|tag|jour|dia|giorno|dag|dzien'),
  date: within(`date|dates|datum|data|fecha|time|timestamp|period|periode|${YEAR}|${MONTH}`),
  /** What stands at the left of an upper row of a header. */
  headerRow: whole('|price|attributes|tickers?|symbols?|name|code|isin|series|fund|index|asset|date|year'),
  summary: within(
    'total|sum|summe|gesamt|average|avg|mean|median|mittel\\p{L}*|moyenne|media|promedio|cagr|stdev|std|ytd',
  ),
  start: within('start|begin\\p{L}*|from|von|anfang|debut|desde|inicio|inizio'),
  adjusted: within(
    '(?<!(non|not|un|split|inflation|seasonally) )(adj|ajust|aggiustat|rettificat|bereinigt|angepasst|aangepast)\\p{L}*',
  ),
  totalReturn: within(
    'total ?return|tot return|tr|tri|ntr|gtr|net(?! asset| change)|gross|netr|grtr|reinvest\\p{L}*|accumulat\\p{L}*|acc|growth of|(with|incl\\p{L}*) dividends|performanceindex|thesaurierend',
  ),
  /** A part of a total return. */
  component: within('(price|capital|income|dividend) returns?'),
  close: within(`${CLOSE}|adjclose`),
  /** The words for a close that mean nothing else. */
  closing: within(`${CLOSING}|adjclose`),
  /** A header that says what a number is, but not whose. */
  generic: new RegExp(
    `^((${CLOSE}|(un|non )?adj\\p{L}*|ajust\\p{L}*|total|returns?|de|${CURRENCY}|%)( |$))*$`,
    'u',
  ),
  /** The other columns of a table of quotes. */
  quote: field(`${OPEN_OR_VOLUME}|${HIGH}|${LOW}|vol`),
  openOrVolume: field(`${OPEN_OR_VOLUME}|^vol`),
  high: field(HIGH),
  low: field(LOW),
  /** Numbers that are neither an asset's prices nor its returns. */
  aside: whole(
    `unnamed \\d+|year|jahr|month|monat|day|quarter|age|id|no|nr|(.* )?(ytd|cape|ratio|vwap|net assets|outstanding|in issue)|(prev|previous|average|avg) (${CLOSE})( price)?`,
  ),
  /** The same beside prices, though among returns they may name an asset. */
  asidePrices: whole(
    '(real |ex )?(dividends?|dividende|div|distributions?|ausschuttung|earnings|price real|stock splits|splits?|split \\p{L}+|capital gains|fraction|p ?e ?\\d*|market cap|per|turnover)|real (total return )?price',
  ),
  balance: /(^| )balance$/,
  /** A change over more than one row's period. */
  rate: within('rates?|yoy|pc1|12 months?|year (on|over) year|annuali[sz]ed|trailing|rolling|ytd'),
  cumulative: within('cumulative|cumul|cum|kumuliert\\p{L}*|cumulee?|acumulad[oa]'),
  excess: within('excess|mkt rf|smb|hml|rmw|cma|umd'),
  logarithm: within('log|ln|logarithmic'),
  real: within('real(?! estate| assets?)|inflation adjusted'),
  yield: /(^| )(?<!high )(yield|interest|zins\p{L}*|taux|d?gs\d+|d?tb\d+(ms)?|fedfunds)( |$)/u,
  returns: within(
    'returns?|ret|change|chg|var|variation|variacion|variazione|performance|perf|rendite|renditen|veranderung|wertentwicklung|rendement|rentabilidad|rendimiento|rendimento|retorno|rentabilidade|zwrot|zmiana|avkastning',
  ),
  percent: within('%|percent|percentage|pct|prozent|pourcent\\p{L}*|porcent\\p{L}*|percentuale|procent'),
  inflation: within(
    'inflation|inflacion|inflazione|inflacao|inflatie|inflacja|cpi\\p{L}*|hicp|vpi|ipc|teuerung|consumer prices?|verbraucherpreis\\p{L}*|prix a la consommation|fpcpi\\p{L}*',
  ),
  /** An asset that only has inflation in its name. */
  linked: within('protected|linked|indexed|(?<!seasonally )adjusted|bonds?|tips|real'),
};

const UNICODE = Object.fromEntries(
  Object.entries(PATTERNS).map(([name, pattern]) => [name, new RegExp(pattern.source, 'u')]),
);

/** Whether any of the texts says that. */
export function says(meaning: keyof typeof PATTERNS, ...texts: readonly string[]): boolean {
  return texts.some((text) =>
    UNICODE[meaning].test(plainWords(text.slice(0, LONGEST).replace(CAMEL_HUMP, ' '))),
  );
}
