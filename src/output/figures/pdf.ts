import fontkit from '@pdf-lib/fontkit';
import { type Color, degrees, LineJoinStyle, PDFDocument, rgb, setLineJoin } from 'pdf-lib';
import type { Figure } from './figure';
import { sceneOf } from './scene';

const POINTS_PER_PIXEL = 0.75;
const ANCHORS = { start: 0, middle: 0.5, end: 1 };
/** pdf-lib spreads a path's operators into one call, which overflows the stack on a long path. */
const PIECES_PER_CALL = 2000;

function pdfColour(hex: string): Color {
  const [red, green, blue] = [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16) / 255);
  return rgb(red, green, blue);
}

/** One page of vector graphics and real text. `fontFile` is a TrueType font, as bytes or a data URL. */
export async function writePdf(figure: Figure, fontFile: Uint8Array | string): Promise<Uint8Array> {
  const { title, width, height, shapes } = sceneOf(figure);
  const pdf = await PDFDocument.create();
  pdf.registerFontkit(fontkit);
  pdf.setTitle(title);
  pdf.setCreator('Minima');
  const font = await pdf.embedFont(fontFile, { subset: true });
  const page = pdf.addPage([width, height]);
  page.pushOperators(setLineJoin(LineJoinStyle.Round));
  for (const shape of shapes) {
    const color = pdfColour(shape.colour);
    if (shape.kind === 'text') {
      const { text, at, size, anchor, upright } = shape;
      const back = ANCHORS[anchor] * font.widthOfTextAtSize(text, size);
      const [x, y] = upright ? [at[0], height - at[1] - back] : [at[0] - back, height - at[1]];
      page.drawText(text, { x, y, size, font, color, rotate: degrees(upright ? 90 : 0) });
      continue;
    }
    const paint = shape.width
      ? { borderColor: color, borderWidth: shape.width, borderDashArray: shape.dash }
      : { color };
    const pieces = shape.path.split(/(?=M)/);
    for (let i = 0; i < pieces.length; i += PIECES_PER_CALL) {
      page.drawSvgPath(pieces.slice(i, i + PIECES_PER_CALL).join(''), { x: 0, y: height, ...paint });
    }
  }
  page.scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  return pdf.save();
}
