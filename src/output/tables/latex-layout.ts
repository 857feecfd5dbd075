// A table in LaTeX, set to fit the page, and a list of facts as rows of name and value.
import { type About, captionOf } from '../about';
import { type Prose, setProse } from '../formula/prose';
import { latexPieces, withFormulas } from '../pieces';
import { type Cell, plainCell, type Table } from '../table';
import { longtableStart, texParagraph, texText, texWords } from '../tex';
import { cellFormula, cellText, isNumeric, latexCell, latexHeading } from './cells';
import { cellWidth, excessWarning, LONG_CELL, NARROWEST, pageFit, TEXT_WIDTH } from './page-fit';
import type { TableLayout } from './write-table';

const AMS_COMMAND = /\\(mathbb|mathfrak|text|nmid|rtimes)\b/;

const line = (cells: string[]): string => `${cells.join(' & ')} \\\\\n`;

function captionText(heading: { title: string; about?: About }): string {
  const caption = captionOf(heading);
  return (
    caption && `\\footnotesize\\centering ${latexPieces(withFormulas(caption, heading.about), texWords)}\\par`
  );
}

const shortFoot = (caption: string): string =>
  `\\bottomrule\n\\end{tabular}\n${caption && `\\par\\nopagebreak\\smallskip\n{${caption}}\n`}\\end{center}\n`;

/** The caption is a last row that no page may break before, so it is never alone. It has no width of its own. */
function longFoot(caption: string, columns: number): string {
  const box = `\\makebox[0pt]{\\parbox[t]{\\linewidth}{\\smallskip${caption}}}`;
  const row = caption && `\\noalign{\\nobreak}\n\\multicolumn{${columns}}{c}{${box}}\n`;
  const rule = `\\multispan{${columns}}\\leaders\\hrule height\\heavyrulewidth\\hfill\\cr`;
  return `\\noalign{\\nobreak\\vskip\\aboverulesep}${rule}\n${row}\\end{longtable}}\n`;
}

/** The rows of `table` are a sample, from which the widths are judged. A `long` table breaks across pages. */
export function latexLayout(table: Table, long: boolean): TableLayout {
  const { title, columns, rows } = table;
  const fit = pageFit(columns, rows);
  const { size, stacked, widths } = fit;

  function write(cell: Cell, i: number): string {
    const column = columns[i];
    const isLong = String(plainCell(cell)).length > LONG_CELL;
    if (!isLong && (isNumeric(cell, column) || cellWidth(cell, column) <= Math.max(widths[i], NARROWEST)))
      return latexCell(cell, column);
    const share = Math.floor((1000 * size.scale * Math.max(widths[i], NARROWEST)) / TEXT_WIDTH) / 1000;
    const width = `${share}\\linewidth`;
    // TeX breaks a formula after its signs, but not within a number.
    const formula = /\d{12}/.test(String(plainCell(cell))) && isLong ? null : cellFormula(cell, column);
    if (formula === null) return texParagraph(cellText(cell, column), width);
    return `\\parbox[t]{${width}}{\\raggedright $${formula.replaceAll(',', ',\\allowbreak\n')}$\\strut}`;
  }

  const sides = columns.map(({ type }) => (type === 'text' ? 'l' : 'r'));
  const headings = columns.map((column, i) => {
    const whole = latexHeading(column);
    if (!stacked || /^\$[^$]*\$$/.test(whole) || !column.label.includes(' ')) return whole;
    const words = column.label.split(' ').map((label) => texText(label));
    return `\\begin{tabular}[b]{@{}${sides[i]}@{}}${words.join('\\\\')}\\end{tabular}`;
  });
  const ruled = `\\toprule\n${line(headings)}\\midrule\n`;
  const type = size.command && `${size.command}\\setlength{\\tabcolsep}{${size.gap}pt}\n`;
  const warning = excessWarning(fit);
  const needsAms = rows.flat().some((cell) => typeof cell === 'object' && AMS_COMMAND.test(cell?.tex ?? ''));
  const head = [
    `% ${texText(title)}\n% Needs \\usepackage{${needsAms ? 'amsmath,amssymb,' : ''}booktabs${long ? ',longtable' : ''}}\n`,
    warning && `% ${warning}\n`,
    long ? `{${type}\\begin{longtable}` : `\\begin{center}\n${type}\\begin{tabular}`,
    `{${sides.join('')}}\n`,
    long ? longtableStart(ruled) : ruled,
  ].join('');
  const caption = captionText(table);
  const foot = long ? longFoot(caption, columns.length) : shortFoot(caption);
  return { head, row: (cells) => line(cells.map(write)), between: '', foot, warning };
}

/** A value that is null is left out. */
export type Fact = [name: string, value: Prose | number | null];

export function latexFacts(heading: { title: string; about?: About }, facts: Fact[]): string {
  const breakable = (tex: string): string =>
    tex.replaceAll(',', ',\\allowbreak\n').replace(/\d{20}(?=\d{5})/g, '$&\\allowbreak\n');
  const words = (text: string): string => latexPieces([text], texWords);
  const rows = facts.flatMap(([name, value]) => {
    if (value === null) return [];
    const text =
      typeof value === 'number' ? `$${value}$` : setProse(value, words, ({ tex }) => `$${breakable(tex)}$`);
    return line([texText(name), `\\parbox[t]{0.6\\linewidth}{\\raggedright ${text}\\strut}`]);
  });
  const needs = `% ${texText(heading.title)}\n% Needs \\usepackage{amsmath,amssymb,booktabs}\n`;
  return `${needs}\\begin{center}\n\\begin{tabular}{ll}\n\\toprule\n${rows.join('')}${shortFoot(captionText(heading))}`;
}
