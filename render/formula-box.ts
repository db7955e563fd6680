import { at, type Box, group, row, rule, space } from './box.js';
import { type FontName, textBox } from './fonts.js';
import { childrenOf, em, has, type KatexNode, rowsOf } from './katex-tree.js';

/** What KaTeX's style sheet would have a node inherit. */
export interface Style {
  readonly size: number;
  readonly font: FontName;
  /** Where a row of a vertical list stands: 0 left, 0.5 centred, 1 right. */
  readonly align: number;
}

const SIZES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];

const FONTS = new Map<string, FontName>([
  ['mathnormal', 'math'],
  ['mathit', 'italic'],
  ['textit', 'italic'],
  ['mathbf', 'bold'],
  ['textbf', 'bold'],
  ['boldsymbol', 'mathBold'],
  ['mathbb', 'ams'],
  ['amsrm', 'ams'],
  ['mathrm', 'main'],
  ['textrm', 'main'],
  ['small-op', 'size1'],
  ['large-op', 'size2'],
  ['delim-size1', 'size1'],
  ['delim-size4', 'size4'],
]);

const ALIGNMENTS = new Map([
  ['mfrac', 0.5],
  ['op-limits', 0.5],
  ['katex-accent', 0.5],
  ['col-align-c', 0.5],
  ['col-align-r', 1],
  ['col-align-l', 0],
  ['msupsub', 0],
  ['sqrt', 0],
]);

const FULL_WIDTH_LINES = ['frac-line', 'overline-line', 'underline-line', 'katex-hline'];

/** Classes that `layOut` handles by name, or that change nothing in a layout. */
const OTHER_CLASSES = new Set(
  `mord mbin mrel mopen mclose mpunct minner mop mspace mtight text nobreak allowbreak katex-newline katex-strut
  katex-sizing delimsizing mult delimsizinginner delimcenter nulldelimiter op-symbol vlist-t vlist-t2 mtable arraycolsep
  vertical-separator katex-root katex-overline katex-underline accent-body accent-full katex-vbox katex-thinbox rlap llap
  katex-inner katex-fix katex-rule katex-smash boxpad cyrillic_fallback latin_fallback`.split(/\s+/),
);

export function styleOf(node: KatexNode, inherited: Style): Style {
  let { size, font, align } = inherited;
  for (const name of node.classes ?? []) {
    if (!name || OTHER_CLASSES.has(name)) continue;
    if (FONTS.has(name)) font = FONTS.get(name) as FontName;
    else if (ALIGNMENTS.has(name)) align = ALIGNMENTS.get(name) as number;
    else if (name.startsWith('reset-size')) size /= SIZES[Number(name.slice(10)) - 1];
    else if (!name.startsWith('size')) throw new Error(`Cannot lay out KaTeX's "${name}"`);
    else if (has(node, 'katex-sizing')) size *= SIZES[Number(name.slice(4)) - 1];
    else font = name as FontName;
  }
  return { size, font, align };
}

function shape(holder: KatexNode, width: number, size: number, head?: number): Box {
  const [svg] = childrenOf(holder);
  const path = /\bd=["']([^"']+)/.exec(childrenOf(svg)[0].toMarkup())?.[1];
  const { viewBox, preserveAspectRatio = 'xMinYMin' } = svg.attributes ?? {};
  if (path === undefined || !preserveAspectRatio.startsWith('xMinYMin')) throw new Error("Cannot draw KaTeX's SVG");
  return {
    width,
    ascent: em(holder.style?.height) * size,
    descent: 0,
    content: { kind: 'shape', path, viewBox, head },
  };
}

function frame(width: number, height: number, thickness: number): Box {
  const [side, edge] = [rule(thickness, height), rule(width, thickness)];
  return group([at(0, 0, side), at(width - thickness, 0, side), at(0, 0, edge), at(0, thickness - height, edge)]);
}

/** How to draw a row that takes the width of its list: a fraction's bar, a radical sign, a frame. */
function stretcher(node: KatexNode, size: number): ((width: number) => Box) | undefined {
  if (FULL_WIDTH_LINES.some((name) => has(node, name))) {
    return (width) => rule(width, em(node.style?.borderBottomWidth) * size);
  }
  if (has(node, 'hide-tail')) return (width) => shape(node, width, size, (em(node.style?.minWidth) + 0.25) * size);
  if (has(node, 'fbox')) return (width) => frame(width, em(node.style?.height) * size, 0.04 * size);
  return undefined;
}

function verticalList(list: KatexNode, style: Style): Box {
  const { size, align } = style;
  const rows = rowsOf(list).map(({ shift, wrapper, content }) => {
    const stretch = stretcher(content, size);
    const box = stretch ? space(em(content.style?.minWidth) * size) : layOut(content, style);
    const left = em(wrapper.style?.marginLeft) * size;
    return { y: shift * size, stretch, box, left, outer: left + box.width + em(wrapper.style?.marginRight) * size };
  });
  const width = Math.max(0, ...rows.map(({ outer }) => outer));
  const placed = rows.map(({ y, stretch, box, left, outer }) =>
    stretch ? at(0, y, stretch(width)) : at(left + (width - outer) * align, y, box),
  );
  return group(placed, width);
}

function insideOf(node: KatexNode, style: Style): Box {
  const { size } = style;
  if (node.text !== undefined) {
    const box = textBox(node.text, style.font, size);
    return node.italic ? { ...box, width: box.width + node.italic * size } : box;
  }
  const css = node.style ?? {};
  const children = childrenOf(node);
  if (children.length === 0) {
    if (has(node, 'nulldelimiter')) return space(0.12 * size);
    if (has(node, 'katex-rule')) return rule(em(css.borderRightWidth) * size, em(css.borderTopWidth) * size);
    if (!has(node, 'vertical-separator')) return space(em(css.width) * size);
    const bar = rule(em(css.borderRightWidth) * size, em(css.height) * size);
    return group([at(-bar.width / 2, -em(css.verticalAlign) * size, bar)], 0);
  }
  if (has(node, 'vlist-t')) return verticalList(node, style);
  if (children[0].attributes?.viewBox) return shape(node, em(css.width) * size, size);
  const box = row(children.map((child) => layOut(child, style)));
  if (has(node, 'llap')) return group([at(-box.width, 0, box)], 0);
  if (has(node, 'rlap') || (has(node, 'accent-body') && !has(node, 'accent-full'))) return { ...box, width: 0 };
  if (has(node, 'katex-root')) return row([space((5 / 18) * size), box, space((-10 / 18) * size)]);
  return has(node, 'boxpad') ? row([space(0.3 * size), box, space(0.3 * size)]) : box;
}

/** Does for one node what a browser would do with KaTeX's style sheet. Throws on a node that it does not know. */
export function layOut(node: KatexNode, inherited: Style): Box {
  const style = styleOf(node, inherited);
  const box = insideOf(node, style);
  const css = node.style;
  if (css === undefined) return box;
  const left = (em(css.marginLeft) + em(css.paddingLeft)) * style.size;
  const width = left + box.width + em(css.marginRight) * style.size;
  if (css.color === 'transparent' || box.content === undefined) return space(width, box.ascent, box.descent);
  const x = left + em(css.left) * style.size;
  const y = (em(css.top) - em(css.bottom)) * style.size;
  return x === 0 && y === 0 && width === box.width ? box : group([at(x, y, box)], width);
}
