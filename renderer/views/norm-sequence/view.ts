import { fieldTab } from '../kinds';
import WalkedSequence from './WalkedSequence.svelte';

export default fieldTab({
  id: 'norm-sequence',
  title: 'Norm sequence',
  order: 30,
  component: WalkedSequence,
  shows: ({ can, cycles }) => can.cycles && cycles !== null,
});
