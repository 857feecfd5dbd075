// Composition and reduction of quadratic forms in doubles. Every integer on the way is below 6|D|, and so is exact.
import { smallCofactor, smallMod } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';

/** On |D|. */
export const SMALL_FORM_LIMIT = 1e15;

/** Each operation leaves a reduced ideal [a, (b + √D)/2] in `a` and `b`. */
export class SmallForms {
  a = 1;
  b = 0;
  /** In a real order, e to the distance that the last operation went, beyond the sum of its operands' distances. */
  stretch = 0.5;
  private readonly sqrt: number;
  private readonly root: number;

  constructor(readonly discriminant: number) {
    this.sqrt = Math.sqrt(Math.abs(discriminant));
    this.root = Math.floor(this.sqrt);
  }

  /** For 0 < a < 2.2√|D|. */
  reduce(a: number, b: number): void {
    this.stretch = 1;
    if (this.discriminant < 0) this.reduceDefinite(a, b);
    else this.reduceIndefinite(a, b);
  }

  private reduceDefinite(a: number, b: number): void {
    for (;;) {
      b = a - smallMod(a - b, 2 * a);
      const c = (b * b - this.discriminant) / (4 * a);
      if (a <= c) {
        ensure(c === Math.floor(c), 'the form has the discriminant');
        this.a = a | 0;
        this.b = (a === c ? Math.abs(b) : b) | 0;
        return;
      }
      a = c;
      b = -b;
    }
  }

  private reduceIndefinite(a: number, b: number): void {
    const { root, sqrt } = this;
    for (;;) {
      const top = a > root ? a : root;
      b = top - smallMod(top - b, 2 * a);
      const c = Math.abs(b * b - this.discriminant) / (4 * a);
      if (a <= root && 2 * a <= root + b) {
        ensure(c === Math.floor(c), 'the form has the discriminant');
        this.a = a | 0;
        this.b = b | 0;
        return;
      }
      this.stretch *= b > 0 ? (b + sqrt) / (2 * a) : (2 * c) / (sqrt - b);
      a = c;
      b = -b;
    }
  }

  /** One step along the cycle of a real order. */
  step(): void {
    const { a, b, root } = this;
    const next = ((this.discriminant - b * b) / (4 * a)) | 0;
    this.stretch = (b + this.sqrt) / (2 * a);
    this.a = next;
    this.b = (root - (((root + b) | 0) % (2 * next))) | 0;
  }

  /** To an exponent from 1 to 2³¹. `stretch` does not follow. */
  raise(exponent: number): void {
    const { a, b } = this;
    for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
      this.compose(this.a, this.b, this.a, this.b);
      if ((exponent >> bit) & 1) this.compose(this.a, this.b, a, b);
    }
  }

  /**
   * The product of two reduced invertible ideals is d·[v₁v₂, (b₂ + 2v₂r + √D)/2]. As in Shanks's NUCOMP, Euclid's
   * algorithm on v₁ and r finds a short element α = v₂x + y(b₂ + √D)/2 of it, so its large form is never written.
   */
  compose(a1: number, b1: number, a2: number, b2: number): void {
    const c2 = (b2 * b2 - this.discriminant) / (4 * a2);
    const mean = (b1 + b2) / 2;
    const u = smallCofactor(a2, a1);
    let d = smallMod(u * a2, a1) || a1;
    let r = u * (mean - b2);
    if (d > 1) {
      const partial = d;
      const s = smallCofactor(smallMod(mean, partial), partial);
      d = smallMod(s * mean, partial) || partial;
      r = smallMod(r, a1) * ((d - s * mean) / partial) - s * smallMod(c2, a1);
    }
    const v1 = a1 / d;
    const v2 = a2 / d;
    r = smallMod(r, v1);
    const enough = Math.sqrt((0.5 * this.sqrt * v1) / v2) | 0;
    let a = v1 * v2;
    let b = b2 + 2 * v2 * r;
    let stretch = 1 / d;
    if (v1 > enough) {
      let lastX = v1 | 0;
      let x = r | 0;
      let lastY = 0;
      let y = 1;
      let sign = -1;
      while (x > enough) {
        const q = (lastX / x) | 0;
        const nextX = (lastX - Math.imul(q, x)) | 0;
        const nextY = (lastY - Math.imul(q, y)) | 0;
        lastX = x;
        x = nextX;
        lastY = y;
        y = nextY;
        sign = -sign;
      }
      const trace = 2 * v2 * x + b2 * y;
      const norm = ((v2 * x + b2 * y) * x + c2 * d * y * y) / v1;
      // Of α and its conjugate, the one whose terms do not cancel.
      const larger = (Math.abs(trace) + Math.abs(y) * this.sqrt) / 2;
      stretch *= trace * y > 0 ? larger / a : Math.abs(norm) / larger;
      a = Math.abs(norm);
      b = (2 * sign * norm * lastY - trace) / y;
    }
    this.reduce(a, b);
    this.stretch *= stretch;
  }
}
