import { tool } from '../kinds';
import QuadraticForms from './QuadraticForms.svelte';

export default tool({
  id: 'quadratic-forms',
  title: 'Quadratic forms',
  order: 30,
  component: QuadraticForms,
});
