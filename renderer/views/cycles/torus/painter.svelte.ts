import { untrack } from 'svelte';
import { notifyError, theme } from '../../../state';
import type { Painting, PaintJob } from './paint-worker';
import PaintThread from './paint-worker?worker';

export type TilePicture = PaintJob & Painting;

let worker: Worker | undefined;

function paint(job: PaintJob): Promise<Painting> {
  worker ??= new PaintThread();
  worker.onerror = () => notifyError('The painter of tori could not be started.');
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(job, [port2]);
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }) => (port1.close(), data instanceof Error ? reject(data) : resolve(data));
  });
}

/** The latest picture of what `wanted` gives. One is painted at a time. Make it while a component is set up. */
export class Painter {
  picture = $state.raw<TilePicture | null>(null);
  private started = $state.raw<PaintJob | null>(null);
  private running = $state(false);
  private readonly job = $derived.by(() => {
    const own = this.wanted();
    return own && { ...own, dark: theme.dark, pixelRatio: devicePixelRatio };
  });
  readonly busy = $derived(this.running || (this.job !== null && this.job !== this.started));

  constructor(private readonly wanted: () => Omit<PaintJob, 'dark' | 'pixelRatio'> | null) {
    $effect(() => {
      const { job } = this;
      if (!job || job === this.started || this.running) return;
      untrack(() => ([this.started, this.running] = [job, true]));
      paint(job)
        .then((painting) => void (this.picture = { ...job, ...painting }), notifyError)
        .finally(() => (this.running = false));
    });
  }
}
