// A hash table from reduced forms (a, b) to small integers. Its memory serves one field after another.

let slots = new Int32Array(3 << 8);

export class FormTable {
  size = 0;
  private bits = 0;

  constructor(expected: number) {
    this.clear(Math.max(5, 33 - Math.clz32(expected)));
  }

  clear(bits = this.bits): void {
    this.bits = bits;
    this.size = 0;
    if (slots.length < 3 << bits) slots = new Int32Array(3 << bits);
    else slots.fill(0, 0, 3 << bits);
  }

  /** Where the form is, or would go. An empty slot has a = 0. */
  private place(a: number, b: number): number {
    const mask = (1 << this.bits) - 1;
    let slot = Math.imul(Math.imul(a, 0x2c1b3c6d) + b, 0x9e3779b1) >>> (32 - this.bits);
    while (slots[3 * slot] !== 0 && (slots[3 * slot] !== a || slots[3 * slot + 1] !== b))
      slot = (slot + 1) & mask;
    return 3 * slot;
  }

  /** −1 if the form is absent. */
  get(a: number, b: number): number {
    const at = this.place(a, b);
    return slots[at] === 0 ? -1 : slots[at + 2];
  }

  /** For a form that is absent. */
  add(a: number, b: number, value: number): void {
    if (3 * this.size > 2 << this.bits) this.grow();
    const at = this.place(a, b);
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = value;
    this.size++;
  }

  private grow(): void {
    const old = slots.slice(0, 3 << this.bits);
    this.clear(this.bits + 1);
    for (let at = 0; at < old.length; at += 3) if (old[at] !== 0) this.add(old[at], old[at + 1], old[at + 2]);
  }
}
