import { EXAMPLE_SURVEYS } from '../../src/survey/examples';
import { openExampleSurvey } from '../views/browse/example';
import { follow } from '../views/tools/follow';
import { tour } from './tour.svelte';

/** Fields worth a first look, each with the tab that shows why. */
const FIELDS = [
  { text: '7', label: 'ℚ(∛7)', detail: 'three rings', tab: 'cycles' },
  { text: '182', label: 'ℚ(∛182)', detail: '27 classes', tab: 'cycles' },
  { text: '199109', label: 'ℚ(∛199109)', detail: 'huge unit', tab: 'overview' },
  { text: '1000003', label: 'ℚ(∛1000003)', detail: 'huge h', tab: 'cycles' },
  { text: 'sqrt(79)', label: 'ℚ(√79)', detail: 'quadratic', tab: 'cycles' },
  { text: 'x^3-4x-1', label: 'x³ − 4x − 1', detail: 'two units', tab: 'overview' },
];

export const examples: { label: string; detail?: string; open(): void }[] = [
  { label: 'A first tour', detail: 'five steps', open: () => tour.show(0) },
  ...FIELDS.map(({ text, label, detail, tab }) => ({
    label,
    detail,
    open: () => follow({ field: text, tab }),
  })),
  ...EXAMPLE_SURVEYS.map((example) => ({ label: example.label, open: () => openExampleSurvey(example) })),
];
