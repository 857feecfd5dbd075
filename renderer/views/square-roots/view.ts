import { tool } from '../kinds';
import SquareRoots from './SquareRoots.svelte';

export default tool({ id: 'square-roots', title: 'Square roots mod p', order: 40, component: SquareRoots });
