import { fieldTab } from '../kinds';
import CycleFraction from './CycleFraction.svelte';

export default fieldTab({
  id: 'cycle-fraction',
  title: 'Continued fraction',
  order: 35,
  component: CycleFraction,
  shows: ({ degree, signature, cycles }) => degree === 2 && signature[0] === 2 && cycles !== null,
});
