import { fieldTab } from '../kinds';
import Ideals from './Ideals.svelte';

export default fieldTab({ id: 'ideals', title: 'Ideals', order: 60, component: Ideals });
