import type { Link } from '../../../src/answers/tools/answer';
import { host } from '../../hosts';
import { notifyError, openField, showOnRing, workspace } from '../../state';
import { describeIdeal } from '../ideals/question';

async function open({ field, tab, ideal }: Omit<Link, 'label'>): Promise<void> {
  const { canonicalText } = await host.engine.request('preview', { text: field }, { lane: 'preview' });
  const item = openField(canonicalText, tab);
  if (!ideal) return;
  if (tab !== 'cycles') return describeIdeal(item, ideal);
  const question = { field: item.ref, text: ideal, operation: 'describe', operand: '' } as const;
  const place = (await host.engine.request('ideal', question)).report?.reduction?.place;
  if (place && workspace.active === item) showOnRing(place);
}

/** Opens the field of a step. Its ideal goes to the calculator, or on the Cycles tab is shown in its class. */
export const follow = (link: Omit<Link, 'label'>): void => void open(link).catch(notifyError);
