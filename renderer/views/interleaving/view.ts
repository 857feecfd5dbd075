import { tool } from '../kinds';
import Interleaving from './Interleaving.svelte';

export default tool({ id: 'interleaving', title: 'Interleaving', order: 50, component: Interleaving });
