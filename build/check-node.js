// Stops a build on a Node that Vite cannot run on, where it would fail with a missing native binding.
// It is plain JavaScript with no dependencies, so that it runs where the tools do not.
import process from 'node:process';

const [major, minor] = process.versions.node.split('.').map(Number);

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  process.stderr.write(
    `Building Minima needs Node.js 20.19 or a later 20, or 22.12 or later. This is ${process.versions.node}.\n` +
      'Install one from https://nodejs.org, delete node_modules, and run npm install again.\n',
  );
  process.exit(1);
}
