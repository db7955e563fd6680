import { crc32, deflateSync } from 'node:zlib';
import type { Canvas } from './canvas.js';
import { PAGE } from './page-size.js';
import { PALETTE } from './palette.js';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const BIT_DEPTH = 8;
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
const END_CHUNK = chunk('IEND', new Uint8Array());

/**
 * An indexed PNG (specification, section 11.2). sharp's encoder takes no ready palette, and even as grey it takes
 * twice as long as deflating the canvas, whose rows are already PNG's.
 */
export function encodePng({ pixels, height }: Canvas): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, BIT_DEPTH, INDEXED_COLOUR, 0, 0, 0]);
  header.writeUInt32BE(PAGE.width, 0);
  header.writeUInt32BE(height, 4);
  const data = deflateSync(pixels, { level: 1, chunkSize: 1 << 16 });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), PALETTE_CHUNK, chunk('IDAT', data), END_CHUNK]);
}
