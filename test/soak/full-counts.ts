// `npm run test:soak:counts`: the tests again, with the full counts of kills, cancellations and seeded cases.
import { spawnSync } from 'node:child_process';

const env = { ...process.env, MINIMA_SOAK: '1' };
const statuses = ['test', 'test:oracle', 'test:e2e'].map(
  (script) => spawnSync(`npm run ${script}`, { env, shell: true, stdio: 'inherit' }).status,
);
process.exitCode = statuses.every((status) => status === 0) ? 0 : 1;
