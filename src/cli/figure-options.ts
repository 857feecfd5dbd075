// The options of every command that saves a figure.
import { type Command, Option } from 'commander';
import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { checkFigureOptions, FIGURE_FORMATS, type FigureFormat } from '../answers/figures/export';
import { exportFigure } from '../answers/figures/headless';
import { InputError } from '../arithmetic/errors';
import type { Figure } from '../output/figures/figure';
import { DEFAULT_DPI, DEFAULT_FONT_SIZE, type FigureOptions, FITS, WIDTHS } from '../output/figures/options';

/** Reads a number with or without its unit. It is checked here, so that a long run does not end in a refusal. */
function measure(key: 'width' | 'height' | 'fontSize' | 'dpi', unit: string): (text: string) => number {
  return (text) => {
    const preset = key === 'width' ? Object.entries(WIDTHS).find(([name]) => name === text)?.[1] : undefined;
    const value = preset ?? Number(text.endsWith(unit) ? text.slice(0, -unit.length) : text);
    checkFigureOptions({ [key]: value });
    return value;
  };
}

/** The command's options then hold FigureOptions. */
export const addFigureOptions = (command: Command): Command =>
  command
    .option('--title <text>', 'a heading above the figure; here and below, TeX goes between dollar signs')
    .option('--caption <text>', 'in place of the usual caption; empty for none')
    .option('--x-label <text>', 'the label of the x axis')
    .option('--y-label <text>', 'the label of the y axis')
    .option(
      '--width <cm>',
      `in cm, or ${Object.keys(WIDTHS).join(', ')} (default: ${WIDTHS.text})`,
      measure('width', 'cm'),
    )
    .option('--height <cm>', 'in cm, without the caption', measure('height', 'cm'))
    .option('--font-size <pt>', `in points (default: ${DEFAULT_FONT_SIZE})`, measure('fontSize', 'pt'))
    .option('--greyscale', 'tell the series apart by marks and dashes')
    .option('--dpi <dots>', `the resolution of a PNG (default: ${DEFAULT_DPI})`, measure('dpi', 'dpi'))
    .option('--curve <expression>', 'a reference curve, such as log(k)^2')
    .addOption(new Option('--fit <kind>', 'a line or a power law by least squares').choices(FITS));

export function figureFormatOf(path: string): FigureFormat {
  const format = FIGURE_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (!format)
    throw new InputError('The name of a figure must end in .svg, .pdf, .png, or .tex for PGFPlots.');
  return format;
}

export async function saveFigure(figure: Figure, path: string, options: FigureOptions): Promise<void> {
  const data = await exportFigure(figure, figureFormatOf(path), options);
  await writeFile(path, data).catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(`Could not write ${path}: ${code === 'ENOENT' ? 'there is no such folder' : code}.`);
  });
}
