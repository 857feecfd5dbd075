// Keeps the page's recently closed items. They are apart from the autosave, which is written far more often.
import { app } from 'electron';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { nullIfMissing, writeAtomically } from './files';

const listFile = (): string => join(app.getPath('userData'), 'closed.json');

export const keepClosed = (text: string): Promise<void> => writeAtomically(listFile(), text);

export const restoreClosed = (): Promise<string | null> => readFile(listFile(), 'utf8').catch(nullIfMissing);
