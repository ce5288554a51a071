import { strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../../model/basics/errors';
import { decoded } from './decode';

const MAX_UNPACKED_BYTES = 200 * 2 ** 20;
/** The library makes an object of every cell, so a workbook may have fewer than a file of text. */
const MAX_WORKBOOK_CELLS = 3_000_000;
/**
 * Pictures, charts, pivot tables and links to other workbooks hold none of a sheet's cells, and the marks of other
 * formats would send the library to parsers that have no limits.
 */
const UNUSED =
  /^xl\/(media|drawings|charts|chartsheets|pivot\w+|externalLinks|embeddings|printerSettings|worksheets\/_rels)\/|calcChain|\.(bin|iwa|zip)$|(manifest|objectdata)\.xml$/i;
/** No sheet has more rows than this, or as many columns. */
const LAST_ROW = 2 ** 20;
/** The library copies a column's tag for each column that it spans. The copies may have this many characters in all. */
const MAX_SPANNED = 40_000_000;
const END_OF_CELLS = /<\/(\w+:)?sheetData>|<(\w+:)?sheetData ?\/>/;

/** Counts on from `before` the cells that open with this tag, and refuses too many. */
export function checkWorkbookCells(markup: string, tag: RegExp, before = 0): number {
  let count = before;
  while (tag.test(markup)) {
    if (++count > MAX_WORKBOOK_CELLS) {
      throw new InputError(
        `The workbook has more than ${MAX_WORKBOOK_CELLS.toLocaleString('en-US')} cells. Save the sheet that you need as CSV.`,
      );
    }
  }
  return count;
}

/** Refuses XML or HTML whose spans and positions reach beyond any sheet, as the library would follow them. */
export function checkSpans(markup: string): void {
  const reaches = (text: string) =>
    [...text.matchAll(/\b(?:Span|Index|MergeAcross|colspan)=["']?\s*([^"'\s>]*)/g)].map(
      ([, n]) => Number(n) || 0,
    );
  let spanned = 0;
  for (const [tag] of markup.matchAll(/<([^\s<>]*:)?column\s("[^"]*"|[^"<>])*>/gi))
    for (const reach of reaches(tag)) spanned += Math.abs(reach) * tag.length;
  if (spanned > MAX_SPANNED || reaches(markup).some((reach) => Math.abs(reach) > LAST_ROW))
    throw new InputError(
      'The workbook claims more columns or rows than a sheet can have. Save the sheet that you need as CSV.',
    );
}

/**
 * An .xlsx archive with its limits checked, and nothing in it compressed. The library would unpack a part to any size,
 * whatever the archive declares, and would make a cell for every address that a link covers.
 */
export function repacked(bytes: Uint8Array): Uint8Array {
  const names = new Set<string>();
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      names.add(name);
      if (!UNUSED.test(name)) unpacked += Math.max(size, originalSize);
      return false;
    },
  });
  if (!names.has('xl/workbook.xml'))
    throw new InputError(
      'This is a zip archive or a document, not an .xlsx workbook. Unpack it, or save the table as CSV.',
    );
  if (unpacked > MAX_UNPACKED_BYTES)
    throw new InputError(
      `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Save the sheet that you need as CSV.`,
    );

  const parts = unzipSync(bytes, { filter: ({ name }) => !UNUSED.test(name) && !name.endsWith('/') });
  let [cells, strings] = [0, 0];
  // The library finds sheets and their strings wherever they lie, so a part is known by what it holds.
  for (const name of Object.keys(parts)) {
    const markup = decoded(parts[name]);
    strings = checkWorkbookCells(markup, /<(\w+:)?(si|sstItem)[\s/>]/g, strings);
    if (!/<(\w+:)?sheetData[\s/>]/.test(markup) && !/^xl\/worksheets\/.*\.xml$/.test(name)) continue;
    const end = END_OF_CELLS.exec(markup);
    if (!end) throw new Error(`${name} is cut short.`);
    cells = checkWorkbookCells(markup, /<(\w+:)?c(\s[^<>]*[^/<>])?>/g, cells);
    parts[name] = strToU8(`${markup.slice(0, end.index)}${end[0]}</${end[1] ?? end[2] ?? ''}worksheet>`);
  }
  return zipSync(parts, { level: 0 });
}
