// One launch for a whole file or group of tests.
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { type launchBrowser, launchDesktop, removeTemporaryFolders } from './app';

type App = Awaited<ReturnType<typeof launchDesktop | typeof launchBrowser>>;

/**
 * Each test is given the application as on its very first start, and must leave no error on the console.
 * Returns what ends the desktop application, does something meanwhile, and launches it again on the same data.
 */
export function eachAfresh(take: (app: App) => unknown, launch: () => Promise<App> = launchDesktop) {
  let [app, isUsed] = [undefined as unknown as App, false];
  beforeAll(async () => void (app = await launch()));
  beforeEach(async () => {
    if (isUsed) await app.reset();
    isUsed = true;
    take(app);
  });
  afterEach(() => expect(app.errors.splice(0)).toEqual([]));
  afterAll(() => app.close().then(removeTemporaryFolders));

  return async ({ kill = false, meanwhile = () => {} } = {}) => {
    const old = app as Awaited<ReturnType<typeof launchDesktop>>;
    expect(old.errors).toEqual([]);
    await (kill ? old.kill() : old.close());
    meanwhile();
    take((app = await launchDesktop({ userData: old.userData })));
  };
}
