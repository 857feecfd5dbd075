// Proofs that were asked for. Each goes on in a lane of its own until it ends, is cancelled, or its field is closed.
import { SvelteMap } from 'svelte/reactivity';
import type { KeptProof } from '../../../src/classgroup/class-group';
import { query, type Query, workspace } from '../../state';
import type { FieldItem } from '../../state/items.svelte';

export const runningProofs = new SvelteMap<FieldItem, Query<KeptProof>>();

export function startProof(item: FieldItem): void {
  const field = { text: item.text, method: item.method };
  item.passing = false;
  const stop = $effect.root(() => {
    const proof = query('prove', () => ({ field }), { lane: `proof:${item.id}` });
    runningProofs.set(item, proof);
    $effect(() => {
      if (proof.answer) item.proved = proof.answer;
      else if (workspace.fields.includes(item) && proof.status !== 'cancelled') return;
      runningProofs.delete(item);
      queueMicrotask(stop);
    });
  });
}
