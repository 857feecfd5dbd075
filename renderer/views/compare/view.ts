import { tool } from '../kinds';
import Compare from './Compare.svelte';

export default tool({ id: 'compare', title: 'Side by side', order: 5, component: Compare });
