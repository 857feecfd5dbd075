// A first tour of ℚ(∛7). It is offered on the very first start, and otherwise waits among the examples.
import type { CyclePlace } from '../../src/reduction/class-set';
import { openField, showOnRing } from '../state';

export const TOUR_FIELD = '7';
const SEEN = 'tour';
const tex = String.raw;

interface TourStep {
  title: string;
  /** With TeX between dollar signs. */
  text: string;
  chosen: CyclePlace;
  multiplier?: CyclePlace;
}

/** (2, 1 + α) */
const PRIME_ABOVE_TWO = { cycle: 1, position: 1 };

export const TOUR: TourStep[] = [
  {
    title: 'Ideals fall into classes',
    text: tex`With $\alpha = \sqrt[3]{7}$, the integers of this field are the numbers $a + b\alpha + c\alpha^2$. The circled dot is the ideal $(2, 1 + \alpha)$, which is not the multiples of any one number. Two ideals are in the same class if one is a number times the other. How many classes are there?`,
    chosen: PRIME_ABOVE_TWO,
  },
  {
    title: 'What a reduced ideal is',
    text: tex`Each element has two sizes: $|\beta|$ for the real cube root of 7, and $|\beta'|$ for a complex one. It is a minimum of an ideal if nothing there but 0 is smaller in both. An ideal with no integer factor is reduced if its least positive integer is a minimum, as 2 is here. Only eight ideals are reduced: the dots.`,
    chosen: PRIME_ABOVE_TWO,
  },
  {
    title: 'Why they form rings',
    text: tex`Divide a reduced ideal by its next minimum, which is $\theta$ times the last, and clear denominators: that gives another reduced ideal, $\ln\theta$ further clockwise. There are only eight, so the walk must come back. Press → to walk. Once round, the $\theta$ multiply to the unit $4 + 2\alpha + \alpha^2$, whose logarithm is the circumference $R$.`,
    chosen: { cycle: 0, position: 0 },
  },
  {
    title: 'Why the rings are the classes',
    text: tex`A step only multiplies by a number, so a ring stays in one class. And any ideal, divided by one of its minima, gives a reduced one, and its minima form a single chain. So every class has exactly one ring. There are three rings: the class number is 3.`,
    chosen: { cycle: 2, position: 0 },
  },
  {
    title: 'The classes form a group',
    text: tex`Multiplying by $I = (2, 1 + \alpha)$ carries each ring onto the next: press Play. Three such moves bring every ring home, since $I^3 = (1 + \alpha)$. So the class group is $C_3$. Then type 182 in the Field box, for a group of 27 classes.`,
    chosen: PRIME_ABOVE_TWO,
    multiplier: PRIME_ABOVE_TWO,
  },
];

class Tour {
  offered = $state(false);
  /** Null while it is not running. */
  step = $state<number | null>(null);

  /** For a start with nothing to restore. */
  offer(): void {
    this.offered = localStorage.getItem(SEEN) === null;
  }

  show(step: number): void {
    this.end();
    this.step = step;
    openField(TOUR_FIELD).settings.delete('cycles.zoom');
    showOnRing(TOUR[step].chosen, TOUR[step].multiplier);
  }

  end(): void {
    [this.offered, this.step] = [false, null];
    localStorage.setItem(SEEN, 'seen');
  }
}

export const tour = new Tour();
