import { fieldExample } from '../field-example';
import { fieldTab } from '../kinds';
import Overview from './Overview.svelte';

export default fieldTab({
  id: 'overview',
  title: 'Overview',
  order: 10,
  component: Overview,
  examples: [
    fieldExample('199109', 'overview', 'ℚ(∛199109)', 'One long ring, and a huge unit.'),
    fieldExample('x^3-4x-1', 'overview', 'x³ − 4x − 1', 'Two units and their lattice.'),
  ],
});
