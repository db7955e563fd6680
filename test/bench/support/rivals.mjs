// The other two ways to a picture. Each gets the same solution and makes a PNG of the same size.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import katex from 'katex';
import { liteAdaptor } from 'mathjax-full/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from 'mathjax-full/js/handlers/html.js';
import { TeX } from 'mathjax-full/js/input/tex.js';
import 'mathjax-full/js/input/tex/ams/AmsConfiguration.js';
import { mathjax } from 'mathjax-full/js/mathjax.js';
import { SVG } from 'mathjax-full/js/output/svg.js';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { PAGE, TEXT_SIZE } from '../../../dist/render/page-size.js';
import { splitProse } from '../../../dist/src/solution/prose.js';

const array = (rows) =>
  `\\begin{array}{${'r'.repeat(Math.max(...rows.map((row) => row.length)))}}${rows.map((row) => row.join('&')).join('\\\\')}\\end{array}`;

const divisionRow = ({ column, terms }) => [...Array(column).fill(''), ...terms.map(({ sign, body }) => sign + body)];

/** A solution as paragraphs, each a list of words and formulas. Tables and divisions become arrays. */
function paragraphsOf({ title, problem, steps, answer, verification, headings }) {
  const formula = (text) => [{ isFormula: true, text }];
  const ofBlock = (block) => {
    if (block.kind === 'text') return splitProse(block.text);
    if (block.kind === 'formula') return formula(block.tex);
    if (block.kind === 'table') return formula(array(block.rows.map((row) => row.map((cell) => cell.tex ?? cell))));
    const rows = block.stages.flatMap(({ minuend, product }) => [minuend, product]);
    return formula(array([...rows, block.remainder].map(divisionRow)));
  };
  return [
    ...[splitProse(title), ...problem.map(ofBlock), splitProse(headings.steps)],
    ...steps.flatMap(({ text, blocks }) => [splitProse(text), ...blocks.map(ofBlock)]),
    ...[splitProse(headings.answer), ...answer.map(ofBlock)],
    ...[splitProse(headings.verification), ...verification.map(ofBlock)],
  ];
}

const CHARACTERS_IN_LINE = 64;

/** MathJax breaks no lines, so a paragraph is cut by counting characters, which costs it next to nothing. */
function texLines(runs) {
  const lines = [''];
  let length = 0;
  for (const { isFormula, text } of runs) {
    for (const piece of isFormula ? [text] : text.split(/(?<= )/)) {
      const width = isFormula ? piece.replace(/\\\w+|[{}^_ ]/g, '').length : piece.length;
      if (length > 0 && length + width > CHARACTERS_IN_LINE) {
        lines.push('');
        length = 0;
      }
      length += width;
      lines[lines.length - 1] += isFormula ? `{${piece}}` : `\\text{${piece}\0`;
    }
  }
  return lines.map((line) => line.replaceAll('\0\\text{', '').replaceAll('\0', '}'));
}

export function startMathJax() {
  const adaptor = liteAdaptor();
  RegisterHTMLHandler(adaptor);
  const document = mathjax.document('', {
    InputJax: new TeX({ packages: ['base', 'ams'] }),
    OutputJax: new SVG({ fontCache: 'none' }),
  });
  const scale = TEXT_SIZE / 1000;
  return (solution, height) => {
    let y = PAGE.margin;
    const groups = paragraphsOf(solution)
      .flatMap(texLines)
      .map((tex) => {
        const svg = adaptor.firstChild(document.convert(tex, { display: true }));
        const [, top, , depth] = adaptor.getAttribute(svg, 'viewBox').split(' ').map(Number);
        const baseline = y - top * scale;
        y += depth * scale + 14;
        return `<g transform="translate(${PAGE.margin} ${baseline}) scale(${scale})">${adaptor.innerHTML(svg)}</g>`;
      });
    const page = `<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE.width}" height="${height}">${groups.join('')}</svg>`;
    return sharp(Buffer.from(page)).flatten({ background: '#fff' }).png({ compressionLevel: 2 }).toBuffer();
  };
}

/** One warm tab with KaTeX's style sheet and fonts loaded. Nothing, if there is no Chromium on PATH. */
export async function startChromium() {
  const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (executablePath === undefined) return undefined;
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  const tab = await browser.newPage({ viewport: { width: PAGE.width, height: PAGE.maxHeight } });
  const styleSheet = pathToFileURL(createRequire(import.meta.url).resolve('katex/dist/katex.min.css'));
  await tab.goto(new URL('.', styleSheet).href);
  await tab.setContent(
    `<!doctype html><link rel="stylesheet" href="${styleSheet}"><style>p { margin: 8px 0 } .katex { font-size: 1em }</style>
    <body style="margin: ${PAGE.margin}px; font: ${TEXT_SIZE}px KaTeX_Main">`,
  );
  const htmlOf = ({ isFormula, text }) =>
    isFormula ? katex.renderToString(`\\displaystyle ${text}`, { output: 'html', strict: false }) : text;
  return {
    async draw(solution, height) {
      const html = paragraphsOf(solution).map((runs) => `<p>${runs.map(htmlOf).join('')}</p>`);
      await tab.evaluate((markup) => {
        document.body.innerHTML = markup;
      }, html.join(''));
      return tab.screenshot({ clip: { x: 0, y: 0, width: PAGE.width, height } });
    },
    close: () => browser.close(),
  };
}
