// Opening a link. It adds to the workspace, and asks before it replaces an entry or does long work.
import { InputError } from '../../../src/arithmetic/errors';
import { LIMITS } from '../../../src/arithmetic/limits';
import { quote } from '../../../src/input/quote';
import { damagedLink, type Parts, readAddress, settingValue } from '../../../src/workspace/address';
import { sameJson } from '../../../src/workspace/same-json';
import { host } from '../../hosts';
import { addDocument, notifyError, openField, openTool, showTab, workspace } from '../../state';
import type { DocumentItem, Item } from '../../state/items.svelte';
import { unaskedWork } from '../../state/query.svelte';
import { displacedBy, giveSettings, holdsText, isPartOfTab } from '../../state/workspace.svelte';
import type { DocumentKind } from '../../views/kinds';
import { documentKinds, fieldTabs, tools } from '../../views/registry';
import { help } from '../help/help.svelte';
import { labelOf } from '../labels';
import { agrees, ask } from '../question.svelte';
import { tour } from '../tour.svelte';
import { TOURS } from '../tours';
import { compactField, isLinked, linkedSettings } from './write';

type Settings = Record<string, unknown>;

/** The address in a text that is a link, or is meant as one. */
export const addressIn = (text: string): string | undefined =>
  /^\s*(?:(?:https?|file):\/\/\S*?#|#(?=\w+=))(.+?)\s*$/is.exec(text)?.[1];

export const isOwnAddress = (address: string): boolean =>
  ['field', 'tool', 'help', ...documentKinds.map(({ id }) => id)].some((kind) =>
    address.startsWith(`${kind}=`),
  );

/** The parts with these names as texts, and the others as settings. */
function split(parts: Parts, names: string[]): [Record<string, string | undefined>, Settings] {
  const isOwn = ([name]: Parts[number]): boolean => name === parts[0][0] || names.includes(name);
  const settings = parts.filter((part) => !isOwn(part) && isLinked(part[0]));
  return [
    Object.fromEntries(parts.filter(isOwn)),
    Object.fromEntries(settings.map((part) => [part[0], settingValue(part)])),
  ];
}

function asDamage(error: unknown): never {
  throw error instanceof InputError ? new InputError(`This link cannot be opened. ${error.message}`) : error;
}

const agreesToLongWork = (detail: string): Promise<boolean> =>
  agrees('Start', { title: 'This link asks for long work', detail });

/** Until the reader next acts, whatever runs is the link's doing, in whichever view. */
function watchForLongWork(item: Item): void {
  const held: (() => void)[] = [];
  unaskedWork.onlong = async (resume) => {
    if (held.push(resume) > 1) return;
    const agreed = await agreesToLongWork(
      `${labelOf(item)} needs more than ${LIMITS.linkSeconds} seconds. You can cancel it at any time.`,
    );
    unaskedWork.onlong = null;
    if (agreed) held.forEach((start) => start());
  };
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => (unaskedWork.onlong = null), { once: true, capture: true });
}

/** `open` is the item if the workspace has it already. False if the reader backs out. */
async function show(open: Item | undefined, settings: Settings, bring: () => Item): Promise<boolean> {
  if (open && displacedBy(open, settings).length > 0) {
    const answer = await ask({
      title: `You have an entry of your own in ${labelOf(open)}`,
      choices: [
        { answer: 'mine', label: 'Keep mine', effect: 'Show it as you left it.' },
        { answer: 'link', label: 'Show the link’s', effect: 'Undo brings yours back.' },
      ],
    });
    if (answer === 'cancel') return false;
    if (answer === 'mine') settings = {};
  }
  const item = bring();
  giveSettings(item, settings);
  const unread = new Set(Object.keys(settings));
  item.onunreadable = (key) =>
    unread.delete(key) &&
    queueMicrotask(() => notifyError(damagedLink(`its ${quote(key)} cannot be read, and is left out`)));
  watchForLongWork(item);
  return true;
}

async function followToField(parts: Parts): Promise<void> {
  const [{ field = '', tab = 'overview', tour: step }, settings] = split(parts, ['tab', 'tour']);
  if (!fieldTabs.some(({ id }) => id === tab) && !isPartOfTab(tab))
    throw damagedLink(`a field has no tab ${quote(tab)}`);
  const script = TOURS.find((one) => compactField(one.field) === field);
  if (step !== undefined && !script?.steps[Number(step) - 1])
    throw damagedLink(`the tour has no step ${quote(step)}`);
  const openAs = (text: string): Item | undefined => workspace.fields.find((open) => open.text === text);
  const text =
    workspace.fields.find((open) => compactField(open.text) === field)?.text ??
    (await host.engine.request('preview', { text: field }, { lane: 'preview' }).catch(asDamage))
      .canonicalText;
  const bring = (): Item => (step && tour.show(Number(step) - 1, script), openField(text));
  if (await show(openAs(text), settings, bring)) showTab(tab);
}

async function followToTool(parts: Parts): Promise<void> {
  const [{ tool: id = '' }, settings] = split(parts, []);
  if (!tools.some((tool) => tool.id === id)) throw damagedLink(`there is no tool ${quote(id)}`);
  await show(
    workspace.tools.find((tool) => tool.id === id),
    settings,
    () => (openTool(id), workspace.active!),
  );
}

/** A document with another question is added beside the reader's own, and takes over its results. */
async function followToDocument(parts: Parts, { id, link }: DocumentKind): Promise<void> {
  const [texts, settings] = split(parts, link.names);
  const state = await Promise.resolve(texts).then(link.read).catch(asDamage);
  const twins = workspace.documents.filter(
    (open) => open.kind === id && sameJson(link.write(open.state), link.write(state)),
  );
  const typed = (entries: [string, unknown][]): Settings =>
    Object.fromEntries(entries.filter(([, value]) => holdsText(value)));
  const same = twins.find((open) => sameJson(typed(linkedSettings(open)), typed(Object.entries(settings))));
  if (same) return void (await show(same, settings, () => (workspace.show(same), same)));
  const work = twins.length === 0 && link.longWork?.(state);
  if (work && !(await agreesToLongWork(work))) return;
  let added!: DocumentItem;
  await show(undefined, settings, () => (added = addDocument(id, twins[0]?.state ?? state)));
  if (twins.length === 0) link.start?.(added);
}

async function open(parts: Parts): Promise<void> {
  const [[kind, text]] = parts;
  const documentKind = documentKinds.find(({ id }) => id === kind);
  if (kind === 'help') {
    await help.loadManual();
    if (!['glossary', 'shortcuts', 'about', ...help.manual.map(({ page }) => page)].includes(text))
      throw damagedLink(`Help has no page ${quote(text)}`);
    return help.show({ page: text, anchor: new Map(parts).get('at') });
  }
  help.close();
  tour.offered = false;
  if (kind === 'field') return followToField(parts);
  if (kind === 'tool') return followToTool(parts);
  if (documentKind) return followToDocument(parts, documentKind);
  if (kind !== 'item') throw damagedLink(`${quote(kind)} is nothing that Minima can show`);
  const item = workspace.items.find(({ id }) => id === text);
  if (!item) throw new InputError('This address names an item of another workspace.');
  workspace.show(item);
}

/** It reports its own failures. */
export const followLink = (address: string): Promise<void> =>
  Promise.resolve(address).then(readAddress).then(open).catch(notifyError);
