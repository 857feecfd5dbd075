/** Long work calls this often; the receiver throttles. `fraction` is in [0, 1] where it is known. */
export type Progress = (stage: string, fraction?: number) => void;

export const silent: Progress = () => {};

/**
 * For a callback that is switched off. V8 counts a closure that is assigned straight to a property among the old objects,
 * where it keeps a whole field alive. So the stores' callbacks are named first.
 */
export const NOTHING = (): void => {};
