// File ▸ Export as web page.
import { chosenPart, webPage } from '../../src/workspace/web-page';
import { holdsWork } from '../../src/workspace/work';
import { fileName } from '../charts/exports';
import { host } from '../hosts';
import { notify, notifyError, workspace } from '../state';
import { labelOf } from './labels';
import { agrees } from './question.svelte';
import { session } from './session.svelte';

export async function exportWebPage(): Promise<void> {
  const items = workspace.items.filter(
    (item) => !workspace.tools.includes(item) || item === workspace.active || holdsWork(item.toData()),
  );
  const ticks = items.map((item) => ({ id: item.id, label: labelOf(item), isTicked: true }));
  const box = { label: 'Title', text: session.name };
  const detail =
    'One file will hold Minima and the ticked items, with their notes. It opens in a browser, with no network.';
  if (!(await agrees('Export', { title: 'Export as web page', detail, box, ticks }))) return;
  const title = box.text.trim() || session.name;
  const part = chosenPart(
    workspace.toData(),
    ticks.filter(({ isTicked }) => isTicked).map(({ id }) => id),
  );
  try {
    const data = webPage(await host.applicationFile(), title, part);
    if (await host.saveFile({ name: fileName(title, 'html'), data })) notify('Exported.');
  } catch (error) {
    notifyError(error);
  }
}
