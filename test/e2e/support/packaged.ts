// Uses a packaged application just as it ships. Its fuses close the main process, so only the page is driven.
import { deepStrictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { sandboxFlags, temporaryFolder, until } from './app';
import { fileCommand, openField } from './page';
import { workspaceFile } from './workspace';

/** It is given a workspace, which spares it a dialog when it saves. `argumentFor` says how the file is named. */
export async function computeAndSave(
  executable: string,
  argumentFor = (path: string) => path,
): Promise<void> {
  const path = workspaceFile('my résultats', [{ text: '7' }]);
  const child = spawn(executable, [...sandboxFlags, '--remote-debugging-port=0', argumentFor(path)], {
    env: { ...process.env, MINIMA_USER_DATA: temporaryFolder() },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  try {
    const [address] = (await until(() => /ws:\/\/\S+(?=\s)/.exec(output), 'it to start', 120_000))!;
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
    const page = await until(() => context.pages()[0], 'its window');
    await until(async () => (await page.title().catch(() => '')).includes('my résultats'), 'its workspace');
    await openField(page, '65');
    await fileCommand(page, 'Save');
    const saved = await until(() => JSON.parse(readFileSync(path, 'utf8')).fields[1], 'it to save');
    deepStrictEqual(saved.result.classGroup, ['6', '3']);
    await page.close();
    await Promise.race([exited, once(AbortSignal.timeout(10_000), 'abort')]);
  } catch (error) {
    throw new Error(`${executable} failed. It printed:\n${output}`, { cause: error });
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}
