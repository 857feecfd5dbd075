// A figure as a PGFPlots axis, in the data's own coordinates so that an author can go on editing it.
import { captionOf } from '../about';
import { texParagraph, texText } from '../tex';
import { fitAcross, scaleOf, shownRange, ticksOf, withAspect } from './axes';
import { type Figure, PAPER, resolveColour, type Series, seriesSize } from './figure';
import { marksOf, type Point } from './marks';
import { DEFAULT_SHAPE, rounded } from './scene';
import { inside } from './thinning';

const WIDTH_CM = 10.5;
const WIDTH_PIXELS = 480;
const POINTS_PER_PIXEL = 0.55;
/** pdflatex runs out of its default memory at a few times this many marks. */
const POINT_BUDGET = 5000;
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };

const decimal = (value: number): string => String(Number(value.toPrecision(10)));

function colourOption(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16));
  return `color={rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function style(series: Series, colour: string): string {
  const size = `${rounded(seriesSize(series) * POINTS_PER_PIXEL)}pt`;
  const line = `line width=${size}, line join=round${series.dashed ? ', dashed' : ''}`;
  const points = `only marks, mark=${series.hollow ? 'o' : '*'}, mark size=${size}`;
  return `${colourOption(colour)}, ${{ points, line, steps: line, bars: 'fill, area legend', areas: line }[series.kind]}`;
}

export function writePgfplots(figure: Figure): string {
  const shape = figure.shape ?? DEFAULT_SHAPE;
  const range = withAspect(figure, shownRange(figure), 1, shape);
  const scales = { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) };
  const lines = [`% ${texText(figure.title)}`, '% Needs \\usepackage{pgfplots} \\pgfplotsset{compat=1.16}'];
  const options = [`scale only axis, width=${WIDTH_CM}cm, height=${rounded(WIDTH_CM * shape)}cm, clip=false`];

  const [toX, toY] = (['x', 'y'] as const).map((name) => {
    const [axis, [min, max]] = [figure[name], range[name]];
    // TeX keeps about five digits, so a narrow range far from 0 is measured from its start.
    const narrow = max - min < 1e-2 * Math.abs(min);
    const write = (value: number): string => decimal(narrow ? value - min : value);
    if (narrow) lines.push(`% ${name} is measured from ${min}.`);
    const ticks = ticksOf(axis, [min, max], WIDTH_PIXELS * (name === 'x' ? 1 : shape), name === 'x');
    options.push(
      `${axis.log && !narrow ? `${name}mode=log, ` : ''}${name}min=${write(min)}, ${name}max=${write(max)}`,
    );
    if (!figure.hideAxes) {
      if (name === 'x' && !fitAcross(ticks, WIDTH_PIXELS))
        options.push('xticklabel style={rotate=45, anchor=east}');
      options.push(`${name}label={${texText(axis.label)}}`);
      options.push(`${name}tick={${ticks.map(({ value }) => write(value)).join(',')}}`);
      options.push(`${name}ticklabels={${ticks.map(({ text }) => `{${texText(text)}}`).join(',')}}`);
    }
    return (unit: number) => write(scales[name].fromUnit(unit));
  });
  options.push(
    figure.hideAxes ? 'hide axis' : 'scaled ticks=false, grid=major, grid style={black!10}, axis lines*=left',
    'font=\\small, legend columns=4, legend cell align=left',
    'legend style={draw=none, at={(0,1.02)}, anchor=south west, column sep=4pt}',
  );
  const opening = lines.push('\\begin{tikzpicture}');
  lines.push(`\\begin{axis}[\n  ${options.join(',\n  ')}\n]`);

  for (const [position, series] of figure.series.entries()) {
    if (!series.name) continue;
    lines.push(`\\addlegendimage{${style(series, resolveColour(series.colour ?? position, PAPER))}}`);
    lines.push(`\\addlegendentry{{}${texText(series.name)}}`);
  }
  if (figure.series.reduce((sum, { x, kind }) => sum + (kind === 'areas' ? 0 : x.length), 0) > POINT_BUDGET) {
    lines.push('% Dense parts show a sample, to fit the memory of TeX. The data export has them all.');
  }
  const coordinates = ([u, v]: Point): string => `(${toX(u)},${toY(v)})`;
  // An axis holds its plots in memory until it ends, so areas are drawn before it, in centimetres.
  const beneath: string[] = [];
  const onPage = ([u, v]: Point): string =>
    `(${(u * WIDTH_CM).toFixed(3)},${(v * WIDTH_CM * shape).toFixed(3)})`;
  for (const { series, colour, paths } of marksOf(figure, scales, POINT_BUDGET)) {
    if (series.kind === 'areas') {
      const [command, end] = series.hollow ? ['draw', ''] : ['fill', '--cycle'];
      beneath.push(`\\begin{scope}[${style(series, colour)}]`);
      for (const path of paths) beneath.push(`\\${command} ${path.map(onPage).join('--')}${end};`);
      beneath.push('\\end{scope}');
      continue;
    }
    // An empty line lifts the pen.
    const runs = paths.map((path) => path.map(coordinates).join('\n')).join('\n\n');
    if (runs !== '')
      lines.push(`\\addplot[${style(series, colour)}, forget plot] coordinates {\n${runs}\n};`);
  }
  for (const { x, y, text, anchor = 'middle', colour = 'ink', scale = 1 } of figure.labels ?? []) {
    const unit: Point = [scales.x.toUnit(x), scales.y.toUnit(y)];
    const size = scale === 1 ? '' : `scale=${scale.toFixed(2)}, `;
    const node = `anchor=${ANCHORS[anchor]}, inner sep=0, ${size}${colourOption(resolveColour(colour, PAPER))}`;
    if (unit.every(inside)) lines.push(`\\node[${node}] at ${coordinates(unit)} {${texText(text)}};`);
  }
  lines.push('\\end{axis}');
  lines.push(`\\node[anchor=north, font=\\footnotesize] at (current bounding box.south)`);
  lines.push(`  {${texParagraph(captionOf(figure), `${WIDTH_CM}cm`)}};`);
  return `${[...lines.slice(0, opening), ...beneath, ...lines.slice(opening)].join('\n')}\n\\end{tikzpicture}\n`;
}
