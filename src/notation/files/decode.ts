import { Refusal } from '../../refusal.js';

/** Windows, and Excel's "CSV (MS-DOS)" and "CSV (Macintosh)". The first wins a tie. */
const CYRILLIC_PAGES = ['windows-1251', 'ibm866', 'x-mac-cyrillic'];

const decode = (bytes: Uint8Array, encoding: string): string => new TextDecoder(encoding).decode(bytes);

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** With no byte-order mark, UTF-16 shows in its high bytes: 0 for Latin and 4 for Cyrillic. */
function unicodeForm(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const areHigh = (parity: number): boolean =>
    start.filter((byte, k) => k % 2 === parity && (byte === 0 || byte === 4)).length > start.length / 4;
  if (areHigh(1)) return 'utf-16le';
  return areHigh(0) ? 'utf-16be' : undefined;
}

function fromCodePage(bytes: Uint8Array): string {
  const readings = CYRILLIC_PAGES.map((page) => decode(bytes, page));
  // Where no two letters make a Russian word, these are the ², ³, × and ÷ of a Western Windows.
  if (!/[а-яё]{2}/i.test(readings[0]) && /[ІіЧч]/.test(readings[0])) return decode(bytes, 'windows-1252');
  const letters = readings.map((text) => count(text, /[а-яё](?=[а-яё])/gi));
  return readings[letters.indexOf(Math.max(...letters))];
}

function decodeAny(bytes: Uint8Array): string {
  const form = unicodeForm(bytes);
  if (form !== undefined) return decode(bytes, form);
  const text = decode(bytes, 'utf-8');
  // A few broken bytes do not make UTF-8 something else; they spoil only their own rows.
  return count(text, /\ufffd/g) <= count(text, /[\u0080-\ufffc]/g) ? text : fromCodePage(bytes);
}

/** The text of a file in whichever encoding it was saved, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAny(bytes).replace(/\r{0,2}\n|[\r\u0085\u2028\u2029]/g, '\n');
  // Old programs end a file with Ctrl+Z or pad it with zeros.
  const body = text.replace(/(?<![^\P{Cc}\s])[^\P{Cc}\s]+$/u, '');
  if (/[^\P{Cc}\s\u0080-\u009f]/u.test(body)) throw new Refusal('syntax', 'file-unknown');
  return body;
}
