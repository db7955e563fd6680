import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type Font, openSync } from 'fontkit';
import type { Tone } from '../src/solution/solution.js';
import type { Box } from './box.js';
import { DRAWN_GLYPHS, MISSING_GLYPH } from './drawn-glyphs.js';

/** Measured in em. */
export interface Glyph {
  readonly advance: number;
  readonly bounds: { readonly left: number; readonly right: number; readonly top: number; readonly bottom: number };
  /** SVG path data in font units, y upward. */
  readonly outline: string;
  readonly unitsPerEm: number;
  /** The colour that a mark such as ✅ keeps in any text. */
  readonly tone?: Tone;
}

const { resolve } = createRequire(import.meta.url);
const katexFont = (name: string): string => join(dirname(resolve('katex')), 'fonts', `KaTeX_${name}.ttf`);
const cmuFont = (name: string): string =>
  join(dirname(resolve('computer-modern/package.json')), 'fonts', `cmu-serif-${name}.ttf`);

const FILES = {
  text: cmuFont('500-roman'),
  textBold: cmuFont('700-roman'),
  main: katexFont('Main-Regular'),
  bold: katexFont('Main-Bold'),
  italic: katexFont('Main-Italic'),
  math: katexFont('Math-Italic'),
  mathBold: katexFont('Math-BoldItalic'),
  ams: katexFont('AMS-Regular'),
  size1: katexFont('Size1-Regular'),
  size2: katexFont('Size2-Regular'),
  size3: katexFont('Size3-Regular'),
  size4: katexFont('Size4-Regular'),
};

export type FontName = keyof typeof FILES;

/** KaTeX's fonts have no Cyrillic, and CMU Serif has few mathematical signs. */
const FALLBACKS: readonly FontName[] = ['main', 'text', 'ams', 'math', 'size1'];

const INVISIBLE = /[\p{Cf}\p{Cc}\p{M}]/u;

const fonts = new Map<FontName, Font>();
const glyphs = new Map<FontName, Map<string, Glyph>>();

function fontNamed(name: FontName): Font {
  const font = fonts.get(name) ?? (openSync(FILES[name]) as Font);
  fonts.set(name, font);
  return font;
}

function findGlyph(name: FontName, character: string): Glyph | undefined {
  const code = (/\s/.test(character) ? ' ' : character).codePointAt(0) as number;
  const candidates: FontName[] = name === 'bold' ? [name, 'textBold', ...FALLBACKS] : [name, ...FALLBACKS];
  const found = candidates.find((candidate) => fontNamed(candidate).hasGlyphForCodePoint(code));
  if (found === undefined) return undefined;
  const font = fontNamed(found);
  const { advanceWidth, path } = font.glyphForCodePoint(code);
  const outline = path.toSVG();
  const { minX, maxX, minY, maxY } = outline === '' ? { minX: 0, maxX: 0, minY: 0, maxY: 0 } : path.bbox;
  const em = font.unitsPerEm;
  const bounds = { left: minX / em, right: maxX / em, top: maxY / em, bottom: minY / em };
  return { advance: advanceWidth / em, bounds, outline, unitsPerEm: em };
}

function glyphFor(name: FontName, character: string): Glyph | undefined {
  let known = glyphs.get(name);
  if (known === undefined) {
    known = new Map(DRAWN_GLYPHS);
    glyphs.set(name, known);
  }
  let glyph = known.get(character);
  if (glyph === undefined) {
    glyph = findGlyph(name, character);
    if (glyph === undefined) return INVISIBLE.test(character) ? undefined : MISSING_GLYPH;
    known.set(character, glyph);
  }
  return glyph;
}

export const canDraw = (character: string): boolean => glyphFor('text', character) !== MISSING_GLYPH;

/** A run of characters, as tall and as deep as its ink. One that no font has becomes an empty frame. */
export function textBox(text: string, font: FontName, size: number): Box {
  const run: Glyph[] = [];
  let [width, top, bottom] = [0, 0, 0];
  for (const character of text) {
    const glyph = glyphFor(font, character);
    if (glyph === undefined) continue;
    run.push(glyph);
    width += glyph.advance;
    top = Math.max(top, glyph.bounds.top);
    bottom = Math.min(bottom, glyph.bounds.bottom);
  }
  return {
    width: width * size,
    ascent: top * size,
    descent: -bottom * size,
    content: { kind: 'glyphs', glyphs: run, size },
  };
}
