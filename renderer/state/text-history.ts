// Undo and redo for one text. The browser has one history for the whole page, which would mix the notes of
// different items.

export interface TextState {
  text: string;
  caret: number;
}

/** Keystrokes of one kind are undone together, until a pause, a new line or a move of the caret. */
const PAUSE_MS = 1000;
const JOINED = /^(insertText|insertCompositionText|deleteContent(Backward|Forward))$/;
const MAX_STEPS = 200;

export class TextHistory {
  private past: TextState[] = [];
  private future: TextState[] = [];
  private lastEdit: { inputType: string; time: number } | null = null;
  private present: TextState;

  constructor(text: string) {
    this.present = { text, caret: text.length };
  }

  /** `inputType` is that of an InputEvent, and `from` is where the caret was before the edit. */
  record(next: TextState, inputType: string, time: number, from = this.present.caret): void {
    if (next.text === this.present.text) return;
    const last = this.lastEdit;
    const continues =
      last?.inputType === inputType && time - last.time < PAUSE_MS && from === this.present.caret;
    if (!continues || !JOINED.test(inputType)) {
      this.past = [...this.past, { text: this.present.text, caret: from }].slice(-MAX_STEPS);
    }
    [this.present, this.future, this.lastEdit] = [next, [], { inputType, time }];
  }

  /** The text after one step, or as it is if there is none to take. */
  step(direction: 'undo' | 'redo'): TextState {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const next = from.pop();
    if (next) {
      to.push(this.present);
      [this.present, this.lastEdit] = [next, null];
    }
    return this.present;
  }
}
