// Back and forward through the fields, tabs, surveys and tools that were shown. In a browser each place of the trail
// is an entry of its history, with an address, and the page's own Back and Forward move through those entries.
import { untrack } from 'svelte';
import { z } from 'zod';
import { newId } from '../../src/workspace/new-id';
import { sameJson } from '../../src/workspace/same-json';
import { host } from '../hosts';
import { workspace } from '../state';
import { FieldItem, type Item } from '../state/items.svelte';
import { inThisTab, storedJson } from '../storage';
import { fieldTabs } from '../views/registry';
import { help } from './help/help.svelte';
import { labelOf } from './labels';
import { followLink } from './links/follow';
import { presentAddress } from './links/write';
import { question } from './question.svelte';
import { leave, passedOver, passOver } from './step-field';
import { Trail } from './trail.svelte';

/** A field goes by its text, so that one which was closed and opened again is the same place. With no key, it is nowhere. */
const visitSchema = z.object({
  field: z.string().optional(),
  tab: z.string().optional(),
  id: z.string().optional(),
  help: z.object({ page: z.string(), anchor: z.string().optional() }).optional(),
});
type Visit = z.infer<typeof visitSchema>;

/** On an entry of the browser's history. */
const markSchema = z.object({ trail: z.string(), position: z.int() });
type Mark = z.infer<typeof markSchema>;

const KEPT_TRAIL = `trail of ${location.pathname}`;

/** Browsers limit how often the address may change, and a drag changes a setting at every frame. */
const ADDRESS_DELAY_MS = 150;

const { addresses } = host;
const markOfEntry = (): Mark | undefined => markSchema.safeParse(addresses!.read().mark).data;
const openAt = ({ field, id }: Visit): Item | undefined =>
  workspace.fields.find(({ text }) => text === field) ?? workspace.items.find((item) => item.id === id);
const itemAt = (visit: Visit): Item | undefined => openAt(visit) ?? passedOver(visit.field);

const trail = new Trail<Visit>(sameJson, (visit) => itemAt(visit) !== undefined);
let trailId = newId();
/** The entry was made by the browser for a link, which is still being opened. */
let isOpening = $state(false);

function present(): Visit {
  const { active, fieldTab } = workspace;
  if (addresses && help.shown) return { help: JSON.parse(JSON.stringify(help.shown)) };
  return active instanceof FieldItem
    ? { field: active.text, tab: fieldTab }
    : active
      ? { id: active.id }
      : {};
}

function writeEntry(isNew = false): void {
  if (isOpening) return;
  addresses?.write(presentAddress(), { trail: trailId, position: trail.position }, isNew);
}

function replacePlace(): void {
  trail.places = trail.places.with(trail.position, present());
  writeEntry();
}

function show(visit: Visit): void {
  if (visit.help) return help.show(visit.help);
  const from = workspace.active;
  help.close();
  workspace.active = openAt(visit) ?? passOver(visit.field!);
  if (visit.tab) workspace.fieldTab = visit.tab;
  if (from) leave(from);
}

/** At an entry that the page has been to. One whose item has gone is passed over. */
function arrive(position: number): void {
  const step = position < trail.position ? -1 : 1;
  trail.position = position;
  if (trail.current!.help || itemAt(trail.current!)) show(trail.current!);
  else if (trail.distance(step)) return addresses!.go(trail.distance(step));
  replacePlace();
}

/** At an entry that the browser has made, after the present one. */
async function arriveByLink(address: string): Promise<void> {
  trail.places = [...trail.places.slice(0, trail.position + 1), {}];
  const position = ++trail.position;
  isOpening = true;
  if (address) await followLink(address);
  if (position !== trail.position) return;
  isOpening = false;
  replacePlace();
}

/** The tab's trail outlives the page. Returns the mark of the entry that was reloaded, which a browser loses if the address was just changing. */
function restoreTrail(): Mark | undefined {
  const kept = storedJson(inThisTab, KEPT_TRAIL, markSchema.extend({ places: z.array(visitSchema) }));
  const [{ type } = { type: '' }] = performance.getEntriesByType(
    'navigation',
  ) as PerformanceNavigationTiming[];
  const mark = markOfEntry() ?? (type === 'reload' ? kept : undefined);
  if (kept && kept.trail === mark?.trail)
    [trailId, trail.places, trail.position] = [kept.trail, kept.places, mark.position];
  return mark;
}

export const history = {
  /** The page waits for the link that it was opened with, rather than show something else first. */
  get isOpening(): boolean {
    return isOpening && trail.position === 0 && !question.shown;
  },

  /** Call while a component is set up. */
  record(): void {
    if (addresses) history.navigated(restoreTrail());
    let { loads } = workspace;
    $effect(() => {
      const [visit, now] = [present(), workspace.loads];
      untrack(() => {
        if (now !== loads) trail.places = trail.places.map(() => ({}));
        if (isOpening) return;
        if (now !== loads) replacePlace();
        else if (trail.visit(visit)) writeEntry(true);
      });
      loads = now;
    });
    if (!addresses) return;
    $effect(() =>
      inThisTab.setItem(
        KEPT_TRAIL,
        JSON.stringify({ trail: trailId, position: trail.position, places: trail.places }),
      ),
    );
    $effect(() => {
      void presentAddress();
      // The browser may have moved on to an entry that it has not yet told the page of.
      const timer = setTimeout(
        () => markOfEntry()?.position === trail.position && writeEntry(),
        ADDRESS_DELAY_MS,
      );
      return () => clearTimeout(timer);
    });
  },

  navigated(mark = markOfEntry()): void {
    question.answer('cancel');
    isOpening = false;
    if (mark?.trail === trailId && mark.position in trail.places) return arrive(mark.position);
    if (mark) [trailId, trail.places, trail.position] = [newId(), [], -1];
    void arriveByLink(addresses!.read().address);
  },

  /** Where a step leads, in words. */
  target(step: 1 | -1): string | null {
    const visit = trail.peek(step);
    if (!visit) return null;
    const tab = fieldTabs.find(({ id }) => id === visit.tab);
    return labelOf(itemAt(visit)!) + (tab ? `, ${tab.title}` : '');
  },

  go(step: 1 | -1): void {
    const distance = trail.distance(step);
    if (distance) (addresses?.go ?? ((steps: number) => arrive(trail.position + steps)))(distance);
  },
};
