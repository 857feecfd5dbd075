// A diagram as a figure, and as TikZ that an author can go on editing.
import { captionOf } from './about';
import { arrowHead, type Diagram, DIAGRAM_TYPE, type DiagramLayout, layOutDiagram } from './diagram';
import { drawingOf, type Figure, type Label, type Series, throughEach } from './figures/figure';
import { texText, texWords } from './tex';

/** At the usual width of a figure, a pixel here is a pixel of its type. A crowded diagram is set smaller. */
const SHEET = { usual: 520, crowded: 900 };
const TIKZ_CM = 12;

const onSheet = (diagram: Diagram): DiagramLayout =>
  layOutDiagram(diagram, diagram.nodes.length > 24 ? SHEET.crowded : SHEET.usual);

export function diagramFigure(diagram: Diagram): Figure {
  const { width, height, boxes, segments, margin } = onSheet(diagram);
  const through = (paths: number[][][]): Pick<Series, 'x' | 'y'> =>
    throughEach(paths.map((path) => path.map(([x, y]) => [x, -y])));
  // A figure's labels are 12 pixels high where it is 616 wide.
  const scale = (size: number): number => (size / 12) * (616 / width);
  const labels = diagram.nodes.flatMap(({ id, lines }) =>
    lines.map(({ plain, tex }, i): Label => {
      const { x, y } = boxes.get(id)!;
      const size = i === 0 ? DIAGRAM_TYPE.name : DIAGRAM_TYPE.note;
      return {
        x,
        y: -y - (i - (lines.length - 1) / 2) * DIAGRAM_TYPE.line,
        text: plain,
        tex,
        scale: scale(size) * 0.9,
      };
    }),
  );
  const plates = [...boxes.values()].map(({ x, y, width, height }) =>
    [-1, 1, 1, -1].map((side, i) => [
      x + (side * (width - 8)) / 2,
      y + ((i < 2 ? -1 : 1) * (height - 4)) / 2,
    ]),
  );
  const heads = segments.filter((_, i) => diagram.edges[i].arrow).map((segment) => arrowHead(segment));
  const beside = margin.map(({ y, name }): Label => ({
    x: 0,
    y: -y,
    text: name.plain,
    tex: name.tex,
    anchor: 'start',
    colour: 'muted',
    scale: scale(DIAGRAM_TYPE.note) * 0.9,
  }));
  const isCrowded = segments.length > 40;
  return {
    title: diagram.title,
    about: diagram.about,
    ...drawingOf([0, width], [-height, 0]),
    // Every writer paints areas in their order, so the plates cover the edges.
    series: [
      {
        kind: 'areas',
        hollow: true,
        colour: isCrowded ? '#c4c4cc' : 'muted',
        size: isCrowded ? 0.4 : 0.9,
        ...through(segments),
      },
      { kind: 'areas', colour: '#ffffff', ...through(plates) },
      { kind: 'areas', colour: 'muted', ...through(heads) },
    ],
    labels: [...labels, ...beside],
  };
}

export function diagramTikz(diagram: Diagram): string {
  const { width, height, boxes, margin } = onSheet(diagram);
  const at = (x: number, y: number): string =>
    `(${[x, height - y].map((c) => ((c * TIKZ_CM) / width).toFixed(2)).join(',')})`;
  const names = new Map(diagram.nodes.map(({ id }, i) => [id, `n${i}`]));
  const nodes = diagram.nodes.map(({ id, lines }) => {
    const { x, y } = boxes.get(id)!;
    const text = lines.map(({ tex }, i) => (i === 0 ? `$${tex}$` : `\\footnotesize$${tex}$`)).join('\\\\');
    return `\\node (${names.get(id)}) at ${at(x, y)} {${text}};`;
  });
  const edges = diagram.edges.map(({ from, to, arrow }) => {
    const [start, end] = boxes.get(from)!.y > boxes.get(to)!.y ? ['north', 'south'] : ['south', 'north'];
    return `  \\draw${arrow ? '[->]' : ''} (${names.get(from)}.${start}) -- (${names.get(to)}.${end});`;
  });
  const scale = (0.88 * SHEET.usual) / width;
  return [
    `% ${texText(diagram.title)}`,
    '% Needs \\usepackage{amsmath,amssymb,tikz}',
    '\\usetikzlibrary{backgrounds}',
    '\\begin{center}',
    `\\begin{tikzpicture}[every node/.style={align=center, fill=white, inner sep=1.5pt, scale=${scale.toFixed(2)}}]`,
    ...nodes,
    ...margin.map(
      ({ y, name }) => `\\node[anchor=west, text=gray] at ${at(0, y)} {\\footnotesize$${name.tex}$};`,
    ),
    `\\begin{scope}[on background layer={${edges.length > 40 ? 'lightgray, very thin' : 'gray'}}]`,
    ...edges,
    '\\end{scope}',
    '\\end{tikzpicture}',
    `\\par\\nopagebreak\\smallskip{\\footnotesize ${texWords(captionOf(diagram))}\\par}`,
    '\\end{center}\n',
  ].join('\n');
}
