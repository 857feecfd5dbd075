import { buildField } from '../../field/build-field';
import { parseField } from '../../input/field';
import { type BasisReport, reportBasis } from './basis-report';

export const basisRequests = {
  basis: ({ text }: { text: string }): BasisReport => reportBasis(buildField(parseField(text))),
};
