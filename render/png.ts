import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import type { Canvas } from './canvas.js';
import { PAGE } from './page-size.js';
import { PALETTE } from './palette.js';

const SIGNATURE_END = 8;
const HEADER_END = 33;
const COLOUR_TYPE_AT = 9;
const INDEXED_COLOUR = 3;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

const PALETTE_CHUNK = chunk('PLTE', PALETTE);

/**
 * sharp takes no ready palette, and making its own is slow. Grey and indexed PNGs hold their pixels alike,
 * so it encodes the indices as grey, and the header then says what they are (PNG specification, 11.2).
 */
export async function encodePng({ pixels, height }: Canvas): Promise<Buffer> {
  const grey = await sharp(pixels, { raw: { width: PAGE.width, height, channels: 1 } })
    .toColourspace('b-w')
    .png({ compressionLevel: 2 })
    .toBuffer();
  const header = Buffer.from(grey.subarray(SIGNATURE_END + 8, HEADER_END - 4));
  header[COLOUR_TYPE_AT] = INDEXED_COLOUR;
  return Buffer.concat([
    grey.subarray(0, SIGNATURE_END),
    chunk('IHDR', header),
    PALETTE_CHUNK,
    grey.subarray(HEADER_END),
  ]);
}
