import { isNormEquation, looksLikeEquation } from '../../../src/input/equation';
import { openTool } from '../../state';
import { tool } from '../kinds';
import Equations from './Equations.svelte';

const solve = (text: string): void => openTool('pell', { solve: [text] });

// Workspaces know the tool by its first case.
export default tool({
  id: 'pell',
  title: 'Equations',
  words: 'solve Pell Thue Mordell conic quadratic norm linear Diophantine',
  order: 8,
  component: Equations,
  examples: [
    {
      label: 'Fermat’s y² = x³ − 2',
      detail: 'Only 26 lies between a square and a cube, as factoring in ℚ(√−2) shows.',
      open: () => solve('y² = x³ − 2'),
    },
  ],
  takes: (text) =>
    looksLikeEquation(text)
      ? { label: `Solve ${text}`, first: isNormEquation(text), run: () => solve(text) }
      : null,
});
