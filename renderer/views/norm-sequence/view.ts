import { unitRank } from '../field-facts';
import { fieldTab } from '../kinds';
import NormSequence from './NormSequence.svelte';

export default fieldTab({
  id: 'norm-sequence',
  title: 'Norm sequence',
  order: 30,
  component: NormSequence,
  shows: (report) => unitRank(report) === 1 && report.cycles !== null,
});
