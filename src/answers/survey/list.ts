import { type ListChoice, type ListReading, previewList as preview } from '../../input/lists/read-list';
import { namingFile } from '../../survey/merge';
import type { NamedFile } from './merge';

export function previewList({ file, ...choice }: { file: NamedFile } & ListChoice): ListReading {
  try {
    return preview(file.bytes, choice);
  } catch (error) {
    throw namingFile(file.name, error);
  }
}
