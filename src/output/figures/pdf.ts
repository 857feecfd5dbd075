// A figure as one page of vector graphics and real text.
import PDFDocument from 'pdfkit';
import type { Figure } from './figure';
import { type PathShape, sceneOf, type TextShape } from './scene';

const POINTS_PER_PIXEL = 0.75;
const ANCHORS = { start: 0, middle: 0.5, end: 1 };

function drawText(pdf: PDFKit.PDFDocument, { text, at, size, anchor, colour, upright }: TextShape): void {
  pdf.translate(...at).rotate(upright ? -90 : 0);
  pdf.fontSize(size).fillColor(colour);
  pdf.text(text, -ANCHORS[anchor] * pdf.widthOfString(text), 0, { baseline: 'alphabetic', lineBreak: false });
}

function drawPath(pdf: PDFKit.PDFDocument, { path, colour, width, dash }: PathShape): void {
  // A PDF takes no change of state between a path and its painting.
  if (dash) pdf.dash(dash[0], { space: dash[1] });
  if (width) pdf.lineWidth(width).strokeColor(colour).path(path).stroke();
  else pdf.fillColor(colour).path(path).fill();
}

/** The glyphs that are used of `font`, a TrueType file, are embedded. */
export async function writePdf(figure: Figure, font: Uint8Array): Promise<Uint8Array> {
  const { title, width, height, shapes } = sceneOf(figure);
  const pdf = new PDFDocument({
    size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL],
    margin: 0,
    info: { Title: title, Creator: 'Minima' },
    // Without one it looks for Helvetica, which its browser build lacks. Its types allow only a name here.
    font: font as unknown as string,
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on('data', (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  pdf.scale(POINTS_PER_PIXEL).lineJoin('round');
  for (const shape of shapes) {
    pdf.save();
    if (shape.kind === 'text') drawText(pdf, shape);
    else drawPath(pdf, shape);
    pdf.restore();
  }
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
