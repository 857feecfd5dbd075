// A field's integral basis, as the `basis` command and function return it. No class group is needed for it.
import { commonIndexDivisor } from '../../field/common-index-divisor';
import { galoisGroup } from '../../field/galois/galois-group';
import { shownBasis } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { polynomialIndex } from '../../field/suborders';
import { elementGp, polynomialGp } from '../../output/notation';
import { writeElement } from '../elements';

export interface BasisRecord {
  polynomial: string;
  discriminant: string;
  integralBasis: string[];
  index: string;
  /** 1 or 2 in degree 3, and a divisor of 12 in degree 4. Null where it was not determined, above degree 5. */
  commonIndexDivisor: number | null;
  /** Null above degree 4. */
  galoisGroup: string | null;
}

export const basisRecord = (field: NumberField): BasisRecord => ({
  polynomial: polynomialGp(field.polynomial),
  discriminant: String(field.discriminant),
  integralBasis: shownBasis(field).map((row) => elementGp(writeElement(field, row))),
  index: String(polynomialIndex(field)),
  commonIndexDivisor: commonIndexDivisor(field),
  galoisGroup: galoisGroup(field),
});
