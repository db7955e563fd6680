import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { isFilled, type Sheet } from './sheet.js';

/** Excel keeps 17 digits of a number and means 15: 0.1 + 0.2 is stored as 0.30000000000000004. */
const SHOWN_DIGITS = 15;

/** Stands for the value of a formula that the program which wrote the file did not calculate. */
const NO_VALUE = '#N/A';

const CELL = /<((?:\w+:)?)c\b([^<>]*[^<>/])>((?:(?!<\1c\b).)*?)<\/\1c>/gs;

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > LIMITS.unpackedMegabytes * 2 ** 20) {
        throw new Refusal('limit', 'file-unpacked', { limit: LIMITS.unpackedMegabytes });
      }
      return true;
    },
  });
}

/** The library fills the whole rectangle up to the farthest cell. */
function checkAddress(attributes: string): void {
  const [, letters = '', row = 0] = /\br=["']([A-Z]+)(\d+)/.exec(attributes) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
  if (column > LIMITS.fileColumns) throw new Refusal('limit', 'file-columns', { limit: LIMITS.fileColumns });
  if (Number(row) > LIMITS.fileLines) throw new Refusal('limit', 'file-lines', { limit: LIMITS.fileLines });
}

/** The library reads errors such as `#NAME?`, and formulas with no value, as empty cells. As text they are noticed. */
function withErrorsAsText(xml: string): string {
  return xml.replace(CELL, (cell, prefix: string, attributes: string, content: string) => {
    checkAddress(attributes);
    const isText = /\bt=["']str/.test(attributes);
    const isUncalculated = !isText && /<(\w+:)?f\b/.test(content) && !/<(\w+:)?v>[^<]/.test(content);
    if (!isUncalculated && !/\bt=["']e["']/.test(attributes)) return cell;
    const value = isUncalculated ? `<${prefix}v>${NO_VALUE}</${prefix}v>` : content;
    return `<${prefix}c${attributes.replace(/\st=["']\w+["']/, '')} t="str">${value}</${prefix}c>`;
  });
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? NO_VALUE : value.toISOString().slice(0, 10);
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return String(value ?? '');
  return String(Number(value.toPrecision(SHOWN_DIGITS)));
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpack(bytes);
  if (!Object.hasOwn(parts, 'xl/workbook.xml')) throw new Refusal('syntax', 'file-other-office');
  for (const name of Object.keys(parts).filter((part) => part.startsWith('xl/worksheets/'))) {
    parts[name] = strToU8(withErrorsAsText(strFromU8(parts[name])));
  }
  const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 })]));
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.flatMap((values, k) => {
      const cells = values.slice(0, values.findLastIndex((value) => value !== null) + 1).map(cellText);
      return cells.some(isFilled) ? [{ number: k + 1, cells }] : [];
    }),
  }));
}

/** The sheets of an xlsx file that hold anything. A formula gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readSheets(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new Refusal('syntax', 'file-broken');
  });
  const used = sheets.filter(({ rows }) => rows.length > 0);
  return used.length === 1 ? [{ rows: used[0].rows }] : used;
}
