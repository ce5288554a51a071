/** The words that files use, in English, German, French, Spanish, Italian, Portuguese, Dutch, Polish and Swedish. */

const LONGEST = 300;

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
const CLOSE =
  'close|closing|last|price|prices|px|nav|value|level|index|schluss\\p{L}*|zuletzt|kurs|preis|wert|rucknahmepreis|cloture|dernier|cours|valeur|vl|cierre|ultimo|precio|valor|chiusura|prezzo|valore|fechamento|fecho|slot\\p{L}*|koers|laatste|zamkniecie|ostatnio|stangning\\p{L}*|senaste';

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
  adjusted: within(
    'adj\\p{L}*|ajust\\p{L}*|aggiustat\\p{L}*|rettificat\\p{L}*|bereinigt\\p{L}*|angepasst\\p{L}*|aangepast\\p{L}*',
  ),
  totalReturn: within(
    'total ?return|tot return|tr|tri|ntr|gtr|net(?! asset)|gross|netr|grtr|reinvest\\p{L}*|accumulat\\p{L}*|acc|growth of|(with|incl\\p{L}*) dividends|performanceindex|thesaurierend',
  ),
  close: within(`${CLOSE}|adjclose`),
  /** A header that says what a number is, but not whose. */
  generic: new RegExp(`^((${CLOSE}|adj\\p{L}*|ajust\\p{L}*|total|returns?|de|usd|eur|%)( |$))*$`, 'u'),
  /** The other columns of a table of quotes. */
  quote: whole(
    '(adj |px |cours |plus |\\p{L}+ )?(open|low|high|volume|vol|opening|bid|ask|erster|eroffnung|eroffn|hoch|tief|volumen|umsatz|stucke?|ouverture|ouv|haut|bas|apertura|maximo|minimo|massimo|minimo|volumi|abertura|maxima|minima|hoog|laag|otwarcie|najwyzszy|najnizszy|wolumen|openint|hogst|lagst)( price| kurs)?|eroffnungskurs|hochstkurs|tiefstkurs|tageshoch|tagestief',
  ),
  /** Numbers that are neither an asset's prices nor its returns. */
  aside: whole(
    '(real |unnamed )?(\\d*|dividends?|dividende|div|distributions?|earnings|price real|stock splits|splits?|split \\p{L}+|capital gains|fraction|cape|ratio|p e|shares outstanding|market cap|id|no|nr|per|turnover)|real price',
  ),
  yield: /(^| )(?<!high )(yield|interest|zins\p{L}*|taux|d?gs\d+|d?tb\d+(ms)?|fedfunds)( |$)/u,
  returns: within(
    'returns?|ret|change|chg|var|variation|variacion|variazione|performance|perf|rendite|renditen|veranderung|wertentwicklung|rendement|rentabilidad|rendimiento|rendimento|retorno|rentabilidade|zwrot|zmiana|avkastning',
  ),
  percent: within('%|percent|percentage|pct|prozent|pourcent\\p{L}*|porcent\\p{L}*|percentuale|procent'),
  inflation: within(
    'inflation|inflacion|inflazione|inflacao|inflatie|inflacja|cpi\\p{L}*|hicp|vpi|ipc|teuerung',
  ),
  /** An asset that only has inflation in its name. */
  linked: within('protected|linked|indexed|adjusted|bonds?|tips|real'),
};

const UNICODE = Object.fromEntries(
  Object.entries(PATTERNS).map(([name, pattern]) => [name, new RegExp(pattern.source, 'u')]),
);

/** Whether any of the texts says that. */
export function says(meaning: keyof typeof PATTERNS, ...texts: readonly string[]): boolean {
  return texts.some((text) => UNICODE[meaning].test(plainWords(text)));
}
