/** Long work calls this often; the receiver throttles. `fraction` is in [0, 1] where it is known. */
export type Progress = (stage: string, fraction?: number) => void;

export const silent: Progress = () => {};
