// What an export says of itself, so that it can be understood away from the window or the command that made it.
import type { Proof } from '../classgroup/class-group';

export interface About {
  /** The field, equation or survey, unless the title names it. */
  subject?: string;
  /** Which part of the whole is given: "15 of 29,472 rings", a filter. */
  part?: string;
  /** Of the class group that the content was derived from, if there is one. */
  proof?: Proof;
}

export const GRH_LABEL = 'Assumes GRH';

/** "Cycles of ℚ(∛7). 2 of 3 rings." A figure's note comes last. */
export function captionOf({
  title,
  about = {},
  note,
}: {
  title: string;
  about?: About;
  note?: string;
}): string {
  const { subject, part, proof } = about;
  const sentences = [
    subject && !title.includes(subject) ? `${title}: ${subject}` : title,
    part,
    proof === 'grh' && GRH_LABEL,
    note,
  ];
  return `${[...new Set(sentences.filter(Boolean))].join('. ')}.`;
}
