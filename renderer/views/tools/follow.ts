import type { Link } from '../../../src/answers/tools/answer';
import { host } from '../../hosts';
import { notifyError, openField } from '../../state';

/** Opens the field of a step, with its ideal in the calculator if it has one. */
export function follow({ field, tab, ideal }: Omit<Link, 'label'>): void {
  host.engine.request('preview', { text: field }, { lane: 'preview' }).then(({ canonicalText }) => {
    const { settings } = openField(canonicalText, tab);
    if (ideal) settings.set('ideals.question', { text: ideal, operation: 'describe', operand: '' });
  }, notifyError);
}
