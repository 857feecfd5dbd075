import { fieldTab } from '../kinds';
import IntegralBasis from './IntegralBasis.svelte';

export default fieldTab({
  id: 'integral-basis',
  title: 'Integral basis',
  order: 70,
  component: IntegralBasis,
});
