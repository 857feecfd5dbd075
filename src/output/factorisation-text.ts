// Principal factorisation types as a reader writes them.
import type { FactorisationType } from '../classgroup/principal-factors/factorisation-type';

export const TYPE_LETTERS: Record<FactorisationType, string> = { alpha: 'α', beta: 'β', gamma: 'γ' };

/** α, γ, or β with M0, M1 or M2. */
export const typeText = (type: FactorisationType, cosetsWithMinima?: number | null): string =>
  type === 'beta' ? `β, M${cosetsWithMinima}` : TYPE_LETTERS[type];
