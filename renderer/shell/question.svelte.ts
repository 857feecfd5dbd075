// The one question that the window may be asking.

interface Question<Answer extends string = string> {
  title: string;
  detail?: string;
  /** A line to type in. What is typed replaces its text. */
  box?: { label: string; text: string };
  /** Boxes to tick, which change as they are ticked. */
  ticks?: { label: string; isTicked: boolean }[];
  /** The first is the default. */
  choices: { answer: Answer; label: string; effect?: string }[];
}

let current = $state.raw<(Question & { resolve(answer: string): void }) | null>(null);

export const question = {
  get shown(): Question | null {
    return current;
  },
  answer(answer: string): void {
    current?.resolve(answer);
    current = null;
  },
};

/** Escape answers 'cancel', and so does the next question. */
export function ask<Answer extends string>(asked: Question<Answer>): Promise<Answer | 'cancel'> {
  question.answer('cancel');
  return new Promise<string>((resolve) => (current = { ...asked, resolve })) as Promise<Answer | 'cancel'>;
}

/** A question with one way on, whose button has this label. */
export const agrees = async (label: string, asked: Omit<Question, 'choices'>): Promise<boolean> =>
  (await ask({ ...asked, choices: [{ answer: 'yes', label }] })) === 'yes';
