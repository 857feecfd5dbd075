import { tool } from '../kinds';
import Equations from './Equations.svelte';

// Workspaces know the tool by its first case.
export default tool({
  id: 'pell',
  title: 'Equations',
  words: 'solve Pell Thue norm linear Diophantine',
  order: 8,
  component: Equations,
});
