import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../model/errors';
import { checkGridSize } from './grid';
import type { Grid } from './table';

const MAX_UNPACKED_BYTES = 200 * 2 ** 20;

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  return String(value ?? '').trim();
}

/** Looks inside the archive without unpacking it. */
function checkArchive(bytes: Uint8Array): void {
  const names: string[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      unpacked += originalSize;
      return false;
    },
  });
  if (!names.includes('xl/workbook.xml'))
    throw new InputError(
      'This is a zip archive or a document, not an .xlsx workbook. Unpack it, or save the table as CSV.',
    );
  if (unpacked > MAX_UNPACKED_BYTES)
    throw new InputError(
      `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Save the sheet that you need as CSV.`,
    );
}

export async function sheetsOf(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  try {
    checkArchive(bytes);
    return (await readWorkbook(bytes.slice().buffer)).map(({ sheet, data }) => {
      checkGridSize(data.length, data.length * (data[0]?.length ?? 0));
      return { name: sheet, grid: data.map((row) => row.map(cellText)) };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook is damaged or cut short. Open it in a spreadsheet and save it again.');
  }
}
