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

/** Make it while the view is set up. */
export class Needs {
  private readonly claims = setClaims(new SvelteMap());
  /** As one text, so that the same keys are no change. */
  private readonly text = $derived(JSON.stringify(requestedAmong([...this.claims.values()].flat())));
  private told = $state('[]');
  readonly keys: string[] = $derived(JSON.parse(this.text));
  /** The job has yet to hear of them. */
  readonly waiting = $derived(this.told !== this.text);

  constructor(job: SurveyJob) {
    $effect(() => {
      const { text, keys } = this;
      const timer = setTimeout(() => (job.want(keys), (this.told = text)), PAUSE_MS);
      return () => clearTimeout(timer);
    });
  }
}
