// What the parts of a survey's view need computed on request. The job is told once typing pauses.
import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { requestedAmong } from '../../../src/survey/row';
import type { SurveyJob } from './survey-job.svelte';

const PAUSE_MS = 500;

const [claimsOfView, setClaims] = createContext<SvelteMap<object, string[]>>();

/** Call it while a component within the view is set up. */
export function need(keys: () => string[]): void {
  const [claims, owner] = [claimsOfView(), {}];
  $effect(() => void claims.set(owner, keys()));
  $effect(() => () => claims.delete(owner));
}

/** Call it while the view is set up. It gives the keys that are needed, and whether the job has yet to hear of them. */
export function gatherNeeds(job: SurveyJob): { readonly keys: string[]; readonly waiting: boolean } {
  const claims = new SvelteMap<object, string[]>();
  setClaims(claims);
  // As one text, so that the same keys are no change.
  const text = $derived(JSON.stringify(requestedAmong([...claims.values()].flat())));
  const keys: string[] = $derived(JSON.parse(text));
  let told = $state('[]');
  $effect(() => {
    const [own, wanted] = [text, keys];
    const timer = setTimeout(() => (job.want(wanted), (told = own)), PAUSE_MS);
    return () => clearTimeout(timer);
  });
  return {
    get keys() {
      return keys;
    },
    get waiting() {
      return told !== text;
    },
  };
}
