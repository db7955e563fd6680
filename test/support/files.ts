import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is text, a number, a `Date`, nothing, or `{ xml }` with the rest of its tag as Excel writes it. */
function cellXml(value, address) {
  if (value === undefined) return '';
  if (typeof value === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  return `<c r="${value.address ?? address}"${value.xml}</c>`;
}

function sheetXml(rows) {
  const cells = (row, r) => row.map((value, c) => cellXml(value, String.fromCharCode(65 + c) + r)).join('');
  const body = rows.map((row, k) => `<row r="${k + 1}">${cells(row, k + 1)}</row>`).join('');
  return `<worksheet ${MAIN}><sheetData>${body}</sheetData></worksheet>`;
}

/** An xlsx file from the rows of each sheet, by its name. */
export function workbook(sheets, { level = 6 } = {}) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, k) => write(name, k + 1))
      .join('');
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const names = each((name, k) => `<sheet name="${name}" sheetId="${k}" r:id="s${k}"/>`);
  const links = each((_, k) => relation(`s${k}`, 'worksheet', `worksheets/sheet${k}.xml`));
  const parts = [
    ['xl/workbook.xml', `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${names}</sheets></workbook>`],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${links}${relation('t', 'styles', 'styles.xml')}</Relationships>`],
    ['xl/styles.xml', `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`],
    ...Object.values(sheets).map((rows, k) => [`xl/worksheets/sheet${k + 1}.xml`, sheetXml(rows)]),
  ];
  const files = Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)]));
  return Buffer.from(zipSync(files, { level, mtime: '2026-01-01' }));
}

/** Text in a one-byte code page. */
export function encoded(text, page) {
  const alphabet = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((letter) => alphabet.indexOf(letter)));
}

export const fileOf = (content, name = 'table') => ({ name, bytes: Buffer.from(content) });
