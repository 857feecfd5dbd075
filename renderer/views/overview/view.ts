import { fieldTab } from '../kinds';
import Overview from './Overview.svelte';

export default fieldTab({ id: 'overview', title: 'Overview', order: 10, component: Overview });
