// What the user is asked before work could be lost.
import { isWorkspaceName, WORKSPACE_EXTENSION } from '../../src/workspace/limits';
import { agrees, ask } from './question.svelte';

export const askAboutUnsaved = (name: string): Promise<'save' | 'discard' | 'cancel'> =>
  ask({
    title: `Save the changes to “${name}”?`,
    choices: [
      { answer: 'save', label: 'Save' },
      { answer: 'discard', label: 'Don’t save' },
    ],
  });

/** For a browser, which downloads without a dialog. Null if the user backs out. */
export async function askForName(usual: string): Promise<string | null> {
  const box = { label: 'Name', text: usual };
  if (!(await agrees('Save', { title: 'Save the workspace as', box }))) return null;
  const name = box.text.trim() || usual;
  return isWorkspaceName(name) ? name : `${name}.${WORKSPACE_EXTENSION}`;
}

/** An autosave without a revision cannot tell a change on disk from its own unsaved changes. */
export const askAboutConflict = (
  name: string,
  certain: boolean,
): Promise<'both' | 'mine' | 'theirs' | 'cancel'> =>
  ask({
    title: `“${name}” ${certain ? 'has' : 'may have'} changed on disk`,
    detail: 'This window has unsaved changes too.',
    choices: [
      {
        answer: 'both',
        label: 'Keep both',
        effect: 'Save yours under another name, and leave the file alone.',
      },
      { answer: 'mine', label: 'Keep mine', effect: 'Replace the file. The changes made to it are lost.' },
      { answer: 'theirs', label: 'Keep the file', effect: 'Load the file. Your unsaved changes are lost.' },
    ],
  });
