import { openTool } from '../../state';
import { tool } from '../kinds';
import QuadraticForms from './QuadraticForms.svelte';

export default tool({
  id: 'quadratic-forms',
  title: 'Quadratic forms',
  order: 30,
  component: QuadraticForms,
  examples: [
    {
      label: 'Forms of discriminant −3299',
      detail: '27 classes in the fundamental domain.',
      open: () => openTool('quadratic-forms', { task: 'list', reducedForms: ['-3299'] }),
    },
  ],
});
