// A figure as one page of vector graphics and real text.
import PDFDocument from 'pdfkit';
import { FACES, placedRuns } from './fonts';
import { type PathShape, POINTS_PER_PIXEL, type Scene, type TextShape } from './shapes';

function drawText(pdf: PDFKit.PDFDocument, shape: TextShape): void {
  pdf.translate(...shape.at).rotate(shape.upright ? -90 : 0);
  pdf.fillColor(shape.colour);
  for (const { text, face, start } of placedRuns(shape)) {
    pdf.font(`face ${face}`).fontSize(shape.size);
    pdf.text(text, start * shape.size, 0, { baseline: 'alphabetic', lineBreak: false });
  }
}

function drawPath(pdf: PDFKit.PDFDocument, { path, colour, width, dash, transform }: PathShape): void {
  // A PDF takes no change of state between a path and its painting.
  if (transform) pdf.transform(...transform);
  // It takes a list of lengths too, though its types do not say so.
  if (dash) pdf.dash(dash as never, {});
  if (width) pdf.lineWidth(width).strokeColor(colour).path(path).stroke();
  else pdf.fillColor(colour).path(path).fill();
}

/** The glyphs that are used are embedded. */
export async function writePdf({ title, width, height, shapes }: Scene): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL],
    margin: 0,
    info: { Title: title, Creator: 'Minima' },
    // Without one it looks for Helvetica, which its browser build lacks. Its types allow only a name here.
    font: FACES[0].bytes as unknown as string,
  });
  FACES.forEach(({ bytes }, face) => pdf.registerFont(`face ${face}`, bytes));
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
