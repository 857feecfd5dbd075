import { fieldTab } from '../kinds';
import Forms from './Forms.svelte';

export default fieldTab({
  id: 'forms',
  title: 'Forms',
  order: 25,
  component: Forms,
  shows: ({ degree, signature, cycles }) => degree === 2 && signature[0] === 0 && cycles !== null,
});
