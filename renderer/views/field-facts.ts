// What several field views read off a report.
import type { FieldReport } from '../../src/answers/field/overview';
import type { FieldRef } from '../../src/answers/session';
import { workspace } from '../state';
import { FieldItem } from '../state/items.svelte';

export const unitRank = ({ signature }: FieldReport): number => signature[0] + signature[1] - 1;

/** Whether its reduced ideals are drawn, as rings or as tori. */
export const hasPicture = (report: FieldReport): boolean =>
  unitRank(report) > 0 && (report.cycles ?? report.tori) !== null;

export const groupName = ({ conductor }: FieldReport): string =>
  conductor === '1' ? 'Class group' : 'Picard group';

/** The title of a chart or a table, which names its exported file. */
export const titleFor = (what: string, { name }: FieldReport): string => `${what} of ${name.plain}`;

/** Computes the field that is showing by another method, from now on. */
export function useMethod(method: NonNullable<FieldRef['method']>): void {
  if (workspace.active instanceof FieldItem) workspace.active.method = method;
}
