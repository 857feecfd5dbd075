import { fieldTab } from '../kinds';
import Approximation from './Approximation.svelte';

export default fieldTab({
  id: 'approximation',
  title: 'Approximation',
  order: 40,
  component: Approximation,
  shows: ({ kind, radicand, degree, signature, polynomial }) =>
    kind === 'quadratic'
      ? radicand !== null && signature[0] === 2
      : degree === 3 && signature[0] === 1 && polynomial.coefficients[3] === '1',
});
