// Which page of Help is showing, if any. It lies over the workspace, and is no part of it.
import { Trail } from '../trail.svelte';
import type { ManualPage, ManualPart } from './manual';

export interface HelpPlace {
  /** `glossary`, `shortcuts`, `about`, or a file of the manual, such as `docs/guide.md`. */
  page: string;
  anchor?: string;
}

class Help {
  readonly trail = new Trail<HelpPlace>((a, b) => a.page === b.page && a.anchor === b.anchor);
  private isOpen = $state(false);
  readonly shown = $derived(this.isOpen ? this.trail.current : undefined);
  /** Empty until `loadManual` has finished. */
  manual = $state.raw<ManualPage[]>([]);
  parts = $state.raw<ManualPart[]>([]);

  async loadManual(): Promise<void> {
    const { manual, parts } = await import('./manual');
    [this.manual, this.parts] = [manual, parts];
  }

  show(place: HelpPlace): void {
    this.trail.visit(place);
    this.isOpen = true;
  }

  /** At the page that was last read. */
  readonly showManual = (): void =>
    this.show(this.trail.current?.page.endsWith('.md') ? this.trail.current : { page: 'docs/guide.md' });

  readonly close = (): void => void (this.isOpen = false);
}

export const help = new Help();
