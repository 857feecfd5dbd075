// A figure as a PGFPlots axis, in the data's own coordinates so that an author can go on editing it.
import { latexPieces, type Piece } from '../pieces';
import { texText, texWords } from '../tex';
import { scaleOf } from './axes';
import { type Figure, type Series, seriesSize } from './figure';
import { type Frame, frameOf, HEADING_SIZE, SAMPLE } from './frame';
import { lineWidth } from './lines';
import { marksOf } from './marks';
import { inkOf, type Pen, penOf } from './pens';
import { axisPieces, captionPieces, namePieces, richPieces } from './rich-text';
import { CAPTION_SIZE, labelSize } from './scene';
import { PIXELS_PER_CM, type Point, POINTS_PER_PIXEL, rounded } from './shapes';
import { inside } from './thinning';

/** pdflatex runs out of its default memory at a few times this many marks. */
const POINT_BUDGET = 5000;
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };

const decimal = (value: number): string => String(Number(value.toPrecision(10)));

function colourOption(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16));
  return `color={rgb,255:red,${red};green,${green};blue,${blue}}`;
}

const MARKS = {
  0: ['*', 'o'],
  3: ['triangle*', 'triangle'],
  4: ['diamond*', 'diamond'],
  5: ['pentagon*', 'pentagon'],
};
/** Computer Modern is about this much wider than the type that the frame measures. */
const WIDER = 1.12;

const inPoints = (pixels: number): string => `${rounded(pixels * POINTS_PER_PIXEL)}pt`;
const inCm = (pixels: number): string => `${rounded(pixels / PIXELS_PER_CM)}cm`;
const fontOption = (pixels: number): string =>
  `font=\\fontsize{${inPoints(pixels)}}{${inPoints(1.2 * pixels)}}\\selectfont`;

/** Measuring a formula checks it, so none is written that MathJax does not know. */
function texPieces(pieces: Piece[], write = texText): string {
  lineWidth(pieces.filter((piece) => typeof piece !== 'string'));
  // MathJax has these two for the sake of HTML.
  return latexPieces(pieces, write).replace(/\\([lg])t(?![a-zA-Z])/g, (_, side) =>
    side === 'l' ? '<' : '>',
  );
}

function style(series: Series, { colour, corners, dash, hollow }: Pen, zoom: number): string {
  const size = zoom * seriesSize(series);
  const pattern = dash?.map((length, i) => `${i % 2 ? 'off' : 'on'} ${inPoints(length)}`).join(' ');
  const line = `line width=${inPoints(size)}, line join=round${pattern ? `, dash pattern=${pattern}` : ''}`;
  const points = `only marks, mark=${MARKS[corners][Number(!!hollow)]}, mark size=${inPoints(size * (corners ? 1.25 : 0.9))}`;
  return `${colourOption(colour)}, ${{ points, line, steps: line, bars: 'fill, area legend', areas: line }[series.kind]}`;
}

function legendOptions({ legend, font, width, plot }: Frame): string[] {
  const widths = legend.map(({ series }) => font * (SAMPLE + 1.2 + WIDER * lineWidth(namePieces(series))));
  const [room, all] = [width - plot.left, widths.reduce((sum, one) => sum + one, 0)];
  const columns = all <= room ? -1 : Math.max(1, Math.floor(room / Math.max(...widths)));
  return [
    `legend columns=${columns}, legend cell align=left, legend image post style={xscale=0.8}`,
    'legend style={draw=none, fill=none, inner sep=0, at={(0,1)}, yshift=3pt, anchor=south west, column sep=2pt,\n    /tikz/every even column/.append style={column sep=0.8em}}',
  ];
}

export function writePgfplots(figure: Figure): string {
  const frame = frameOf(figure);
  const { range, plot, font, zoom } = frame;
  const [width, height] = [plot.right - plot.left, plot.bottom - plot.top];
  const scales = { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) };
  const comments: string[] = [];
  const options = [`scale only axis, width=${inCm(width)}, height=${inCm(height)}, clip=false`];

  const [toX, toY] = (['x', 'y'] as const).map((name) => {
    const [axis, [min, max], ticks] = [figure[name], range[name], frame.ticks[name]];
    // TeX keeps about five digits, so a narrow range far from 0 is measured from its start.
    const narrow = max - min < 1e-2 * Math.abs(min);
    const write = (value: number): string => decimal(narrow ? value - min : value);
    if (narrow) comments.push(`% ${name} is measured from ${min}.`);
    options.push(
      `${axis.log && !narrow ? `${name}mode=log, ` : ''}${name}min=${write(min)}, ${name}max=${write(max)}`,
    );
    if (!figure.hideAxes) {
      if (name === 'x' && frame.crowded) options.push('xticklabel style={rotate=45, anchor=east}');
      options.push(`${name}label={${texPieces(axisPieces(axis))}}`);
      options.push(`${name}tick={${ticks.map(({ value }) => write(value)).join(',')}}`);
      options.push(`${name}ticklabels={${ticks.map(({ text }) => `{${texText(text)}}`).join(',')}}`);
    }
    return (unit: number) => write(scales[name].fromUnit(unit));
  });
  options.push(
    figure.hideAxes ? 'hide axis' : 'scaled ticks=false, grid=major, grid style={black!10}, axis lines*=left',
    'tick style={draw=none}, label style={inner sep=0.1em}',
    ...legendOptions(frame),
  );

  const plots: string[] = [];
  for (const { series, position } of frame.legend) {
    plots.push(`\\addlegendimage{${style(series, penOf(figure, series, series.colour ?? position), zoom)}}`);
    plots.push(`\\addlegendentry{{}${texPieces(namePieces(series))}}`);
  }
  if (figure.series.reduce((sum, { x, kind }) => sum + (kind === 'areas' ? 0 : x.length), 0) > POINT_BUDGET) {
    comments.push('% Dense parts show a sample, to fit the memory of TeX. The data export has them all.');
  }
  const coordinates = ([u, v]: Point): string => `(${toX(u)},${toY(v)})`;
  // An axis holds its plots in memory until it ends, so areas are drawn before it, in centimetres.
  const beneath: string[] = [];
  const onPage = ([u, v]: Point): string =>
    `(${[u * width, v * height].map((pixels) => (pixels / PIXELS_PER_CM).toFixed(3)).join(',')})`;
  for (const { series, pen, paths } of marksOf(figure, scales, POINT_BUDGET)) {
    if (series.kind === 'areas') {
      const [command, end] = series.hollow ? ['draw', ''] : ['fill', '--cycle'];
      beneath.push(`\\begin{scope}[${style(series, pen, zoom)}]`);
      for (const path of paths) beneath.push(`\\${command} ${path.map(onPage).join('--')}${end};`);
      beneath.push('\\end{scope}');
      continue;
    }
    // An empty line lifts the pen.
    const runs = paths.map((path) => path.map(coordinates).join('\n')).join('\n\n');
    if (runs !== '')
      plots.push(`\\addplot[${style(series, pen, zoom)}, forget plot] coordinates {\n${runs}\n};`);
  }
  for (const { x, y, text, tex, anchor = 'middle', colour = 'ink', scale } of figure.labels ?? []) {
    const unit: Point = [scales.x.toUnit(x), scales.y.toUnit(y)];
    const size = labelSize(figure, frame, scale) / font;
    const node = `anchor=${ANCHORS[anchor]}, inner sep=0, ${size === 1 ? '' : `scale=${size.toFixed(2)}, `}${colourOption(inkOf(figure, colour))}`;
    if (unit.every(inside))
      plots.push(
        `\\node[${node}] at ${coordinates(unit)} {${texPieces([tex ? { plain: text, tex } : text])}};`,
      );
  }

  const [from, to] = [-plot.left, frame.width - plot.left].map(inCm);
  function paragraph(pieces: Piece[], side: 'north' | 'south', size: number): string[] {
    const [text, anchor] = [texPieces(pieces, texWords), side === 'north' ? 'south' : 'north'];
    const node = `anchor=${anchor} west, inner xsep=0, text width=${inCm(frame.width - 1)}, align=flush center, ${fontOption(size * font)}`;
    return text.trim() === ''
      ? []
      : [`\\node[${node}] at (${from},0 |- current bounding box.${side})\n  {${text}};`];
  }
  const body = [
    // The picture takes the width that was asked for, to the point.
    `\\noindent\\begin{tikzpicture}[${fontOption(font)}, trim left=${from}, trim right=${to}]`,
    ...beneath,
    `\\begin{axis}[\n  ${options.join(',\n  ')}\n]`,
    ...plots,
    '\\end{axis}',
    ...paragraph(richPieces(figure.page?.heading ?? ''), 'north', HEADING_SIZE),
    ...paragraph(captionPieces(figure), 'south', CAPTION_SIZE),
    '\\end{tikzpicture}%\n',
  ].join('\n');
  const script = /\\mathscr(?![a-zA-Z])/.test(body) ? 'mathrsfs,' : '';
  const needs = `% Needs \\usepackage{amsmath,amssymb,${script}pgfplots} \\pgfplotsset{compat=1.16}`;
  return [`% ${texText(figure.title)}`, needs, ...comments, body].join('\n');
}
