import { unitRank } from '../field-facts';
import { fieldTab } from '../kinds';
import Cycles from './Cycles.svelte';

export default fieldTab({
  id: 'cycles',
  title: 'Cycles',
  order: 20,
  component: Cycles,
  shows: (report) => unitRank(report) > 0,
});
