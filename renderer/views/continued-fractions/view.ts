import { tool } from '../kinds';
import ContinuedFractions from './ContinuedFractions.svelte';

export default tool({
  id: 'continued-fractions',
  title: 'Continued fractions',
  order: 10,
  component: ContinuedFractions,
});
