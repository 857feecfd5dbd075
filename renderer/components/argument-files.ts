import type { Argument } from '../../src/output/argument/argument';
import { writeArgument } from '../../src/output/argument/write-argument';
import { writeDocument } from '../../src/output/document/write-document';
import { plainProse } from '../../src/output/formula/prose';

/** A file that an ExportMenu offers. */
export interface OfferedFile {
  label: string;
  extension: string;
  name: string;
  write(): string | Promise<string | Uint8Array>;
}

export const argumentFiles = (argument: Argument): OfferedFile[] =>
  [
    { label: 'PDF', extension: 'pdf', write: () => writeDocument(argument, 'pdf') },
    { label: 'HTML', extension: 'html', write: () => writeDocument(argument, 'html') },
    { label: 'LaTeX', extension: 'tex', write: () => writeArgument(argument, 'latex') },
    { label: 'Markdown', extension: 'md', write: () => writeArgument(argument, 'markdown') },
  ].map((file) => ({ ...file, name: plainProse(argument.title) }));
