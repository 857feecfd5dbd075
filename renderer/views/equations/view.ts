import { isNormEquation, looksLikeEquation } from '../../../src/input/equation';
import { openTool } from '../../state';
import { tool } from '../kinds';
import Equations from './Equations.svelte';

const solve = (text: string): void => openTool('pell', { solve: [text] });

// Workspaces know the tool by its first case.
export default tool({
  id: 'pell',
  title: 'Equations',
  words: 'solve Pell Thue norm linear Diophantine',
  order: 8,
  component: Equations,
  takes: (text) =>
    looksLikeEquation(text)
      ? { label: `Solve ${text}`, first: isNormEquation(text), run: () => solve(text) }
      : null,
});
