import type { CertificateRecord } from '../answers/certificate/record';
import { type WorkingRecord, workingRequests } from '../answers/working/requests';
import { silent } from '../arithmetic/progress';
import type { Method } from '../classgroup/methods';
import { fieldRef, type Input, type Options } from './arguments';

export { certificateScript } from '../answers/certificate/checker';
export type { CertificateRecord, WorkingRecord };

/** The class group as a worked solution, or with `ideal` why that ideal is principal or why not. */
export function working(
  input: Input,
  { ideal, onProgress = silent }: Options & { ideal?: string } = {},
): WorkingRecord {
  return workingRequests.working({ field: fieldRef(input), ideal }, onProgress).record;
}

/** `certificateScript` turns it into a GP script that checks it. */
export function certificate(
  input: Input,
  { method, onProgress = silent }: Options & { method?: Method } = {},
): CertificateRecord {
  return workingRequests.certificate({ field: fieldRef(input, method) }, onProgress).record;
}
