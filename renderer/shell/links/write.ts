// The address of what is showing, and Copy link.
import { LIMITS } from '../../../src/arithmetic/limits';
import { type Parts, settingText, writeAddress } from '../../../src/workspace/address';
import { GIVEN, isDraftKey } from '../../../src/workspace/work';
import { host } from '../../hosts';
import { copy, notifyError, workspace } from '../../state';
import { DocumentItem, FieldItem, type Item } from '../../state/items.svelte';
import { onThisComputer } from '../../storage';
import { help } from '../help/help.svelte';
import { kindOf, labelOf, OWN_NAME } from '../labels';
import { agrees } from '../question.svelte';
import { tour } from '../tour.svelte';

const SITE = 'site for links';
/** Where `minima web` serves the page. */
const LOCAL_SITE = 'http://127.0.0.1:7337/';

/** A link says what is shown. It leaves out unsent text, a field's own name, and the choices of exports. */
export const isLinked = (key: string): boolean =>
  !isDraftKey(key) && key !== OWN_NAME && key !== GIVEN && !/^(export|form)\./.test(key);

export const linkedSettings = ({ settings }: Item): [string, unknown][] =>
  [...settings].filter(([key, value]) => isLinked(key) && value !== undefined);

export const compactField = (text: string): string => text.replace(/ ?([-+,]) ?/g, '$1');

/** What the item is, without its settings. Null if no link can give it. */
export function nameParts(item: Item): Parts | null {
  if (item instanceof FieldItem) return [['field', compactField(item.text)]];
  if (!(item instanceof DocumentItem)) return [['tool', item.id]];
  const texts = kindOf(item)?.link.write(item.state);
  return texts ? Object.entries(texts).filter((part): part is Parts[number] => part[1] !== undefined) : null;
}

function itemAddress(item: Item): string | null {
  const parts = nameParts(item);
  if (!parts) return null;
  if (item instanceof FieldItem) parts.push(['tab', workspace.fieldTab]);
  if (tour.step !== null && item instanceof FieldItem && item.text === tour.script.field)
    parts.push(['tour', String(tour.step + 1)]);
  for (const [key, value] of linkedSettings(item)) parts.push([key, settingText(value)]);
  const address = writeAddress(parts);
  return address.length <= LIMITS.linkCharacters ? address : null;
}

/** An item that no link can give is named by its id, which means something in this workspace alone. */
export function presentAddress(): string {
  const [{ shown }, { active }] = [help, workspace];
  if (shown)
    return writeAddress([['help', shown.page], ...(shown.anchor ? ([['at', shown.anchor]] as Parts) : [])]);
  return active ? (itemAddress(active) ?? writeAddress([['item', active.id]])) : '';
}

const ownSite = (): string | null => (host.addresses ? location.href.split('#')[0] : null);

/** Whether there is one afterwards. */
export async function askForSite(): Promise<boolean> {
  const box = { label: 'Site', text: onThisComputer.getItem(SITE) ?? ownSite() ?? LOCAL_SITE };
  let detail = `Give the address of a site that serves Minima. A link to any site also opens when it is pasted into the Field box.`;
  while (await agrees('Use it', { title: 'The site for links', detail, box })) {
    const site = box.text.trim().split('#')[0];
    if (host.addresses && (!site || site === ownSite())) onThisComputer.removeItem(SITE);
    else if (/^(https?:\/\/[^/\s]|file:\/\/)\S*$/i.test(site)) onThisComputer.setItem(SITE, site);
    else {
      detail =
        'That is no address of a site. It must begin with https://, http:// or file://, and have no spaces.';
      continue;
    }
    return true;
  }
  return false;
}

export async function copyLink(): Promise<void> {
  const address = presentAddress();
  if (address.startsWith('item='))
    return notifyError(
      `“${labelOf(workspace.active!)}” holds more than a link can. Export it as a web page, or save the workspace.`,
    );
  const site = (): string | null => onThisComputer.getItem(SITE) ?? ownSite();
  if (site() || (await askForSite())) await copy(`${site()}#${address}`);
}
