import { tool } from '../kinds';
import Examples from './Examples.svelte';

export default tool({ id: 'examples', title: 'Examples', order: 100, component: Examples });
