// What the export menu offers, and how each file is made.
import fontUrl from 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf?url';
import type { Figure } from '../../src/output/figures/figure';
import { writePgfplots } from '../../src/output/figures/pgfplots';
import { writeSvg } from '../../src/output/figures/svg';
import { writePng } from './png';

export interface FigureExport {
  label: string;
  extension: string;
  write(figure: Figure): string | Promise<Uint8Array>;
}

/** The PDF library and its font are large, so they load on first use. */
async function pdf(figure: Figure): Promise<Uint8Array> {
  const [{ writePdf }, font] = await Promise.all([
    import('../../src/output/figures/pdf'),
    fetch(fontUrl).then((response) => response.arrayBuffer()),
  ]);
  return writePdf(figure, new Uint8Array(font));
}

export const VECTOR_EXPORTS: FigureExport[] = [
  { label: 'SVG', extension: 'svg', write: writeSvg },
  { label: 'PDF', extension: 'pdf', write: pdf },
  { label: 'PGFPlots', extension: 'tex', write: writePgfplots },
];

export const PNG_EXPORTS: FigureExport[] = [1, 2, 4, 8].map((scale) => ({
  label: `${scale}×`,
  extension: 'png',
  write: (figure) => writePng(figure, scale),
}));

export const TABLE_EXPORTS = [
  { label: 'CSV', extension: 'csv', format: 'csv' },
  { label: 'JSON', extension: 'json', format: 'json' },
  { label: 'LaTeX', extension: 'tex', format: 'latex' },
  { label: 'Markdown', extension: 'md', format: 'markdown' },
] as const;

/** A name that every file system and \input accept. */
export function fileName(title: string, extension: string): string {
  const spelled = title.replaceAll('∛', ' cbrt ').replaceAll('√', ' sqrt ').normalize('NFKD');
  const words = spelled.replace(/\p{M}/gu, '').match(/[a-z\d]+/gi) ?? ['minima'];
  return `${words.join('-').toLowerCase().slice(0, 80)}.${extension}`;
}
