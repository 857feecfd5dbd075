import { tool } from '../kinds';
import Pell from './Pell.svelte';

export default tool({ id: 'pell', title: 'Pell’s equation', order: 20, component: Pell });
