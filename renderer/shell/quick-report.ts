// A small field is computed in less time than it takes to paint an empty page for it. So its report is
// fetched before the page changes, and the page changes once.
import type { FieldReport } from '../../src/answers/field/overview';
import type { FieldRef } from '../../src/answers/session';
import { host } from '../hosts';

const SMALL_FIELD = /^(\d{1,5}|sqrt\(-?\d{1,5}\))$/;
/** The engine may be busy with something long, which only leaving the old page cancels. */
const LONGEST_WAIT_MS = 100;

let last: FieldReport | null = null;

/** Never fails: the field's page asks again for whatever has not come. */
export async function fetchIfQuick(canonicalText: string): Promise<void> {
  if (!SMALL_FIELD.test(canonicalText)) return;
  const report = host.engine.request('field', { field: { text: canonicalText } }).catch(() => null);
  last = await Promise.race([
    report,
    new Promise<null>((resolve) => setTimeout(resolve, LONGEST_WAIT_MS, null)),
  ]);
}

export const quickReport = ({ text, method }: FieldRef): FieldReport | null =>
  method === 'auto' && last?.canonicalText === text ? last : null;
