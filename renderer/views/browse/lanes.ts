// The workers of a survey, one for each core.
import { EngineError } from '../../../src/engine/client';
import { type RunOptions, runSurvey } from '../../../src/survey/run';
import { rangeSource } from '../../../src/survey/source';
import { host } from '../../hosts';
import { notify } from '../../state';

const lanes = (signal?: AbortSignal): RunOptions => ({
  workers: navigator.hardwareConcurrency,
  compute: (chunk, worker) => host.engine.request('surveyChunk', chunk, { lane: `survey:${worker}`, signal }),
});

export const surveyLanes = (signal: AbortSignal): RunOptions => ({
  ...lanes(signal),
  isCrash(error) {
    if (error instanceof EngineError) notify(`${error.message} The survey goes on.`);
    return error instanceof EngineError;
  },
});

/** A new worker runs at a third of its speed for about this many fields. */
const SLOW_FIELDS = 2000;

/** Starts the workers on fields that nobody wants, while a survey is being typed. Returns the way to stop. */
export function warmLanes(): () => void {
  let isOn = true;
  // Every seventh m, so that small and large fields both come.
  const source = rangeSource({
    from: '2',
    to: String(7 * SLOW_FIELDS * navigator.hardwareConcurrency),
    congruence: '3 mod 7',
  });
  const batches = runSurvey({ source, method: 'auto', groupsFirst: true }, lanes());
  async function drain(): Promise<void> {
    while (isOn && !(await batches.next()).done);
    await batches.return(undefined);
  }
  // A failure here loses nothing, and the survey reports its own.
  drain().catch(() => {});
  return () => (isOn = false);
}
