import { type Figure, PAPER } from './figure';
import { type PathShape, rounded, sceneOf, type TextShape } from './scene';

export const FONT_FAMILY = "'STIX Two Text', 'DejaVu Serif', serif";

const escaped = (text: string): string => text.replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function pathElement({ path, colour, width, dash }: PathShape): string {
  if (width === undefined) return `<path fill="${escaped(colour)}" d="${path}"/>`;
  const dashes = dash ? ` stroke-dasharray="${dash.join(' ')}"` : '';
  return `<path fill="none" stroke="${escaped(colour)}" stroke-width="${width}"${dashes} d="${path}"/>`;
}

function textElement({ text, at, anchor, size, colour, upright }: TextShape): string {
  const [x, y] = at.map(rounded);
  const turn = upright ? ` transform="rotate(-90 ${x} ${y})"` : '';
  const style = `text-anchor="${anchor}" font-size="${size}" fill="${escaped(colour)}"`;
  return `<text x="${x}" y="${y}" ${style}${turn}>${escaped(text)}</text>`;
}

export function writeSvg(figure: Figure): string {
  const { title, width, height, shapes } = sceneOf(figure);
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}"`,
    `  font-family="${FONT_FAMILY}" stroke-linejoin="round" role="img">`,
    `<title>${escaped(title)}</title>`,
    `<rect ${size} fill="${PAPER.paper}"/>`,
    ...shapes.map((shape) => (shape.kind === 'path' ? pathElement(shape) : textElement(shape))),
    '</svg>\n',
  ].join('\n');
}
