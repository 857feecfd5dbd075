// How `npm run dist` packages the application.
import type { Configuration } from 'electron-builder';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Where Electron cannot be downloaded, this names the folder of a runtime to use in its place. */
const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const electronVersion = electronDist && readFileSync(join(electronDist, 'version'), 'utf8').trim();
const hasFileProtocolFuse = !electronVersion || Number.parseInt(electronVersion) >= 29;

const configuration: Configuration = {
  appId: 'org.minima.app',
  productName: 'Minima',
  ...(electronDist && { electronDist, electronVersion }),
  directories: { output: 'release', buildResources: 'build' },
  // Everything is bundled, so nothing comes from node_modules.
  files: ['dist/electron/**', 'dist/page/**', 'LICENSE'],
  npmRebuild: false,
  electronLanguages: ['en-US', 'en'],
  icon: 'build/icon.png',
  publish: null,
  artifactName: 'minima-${version}-${os}-${arch}.${ext}',
  // A .deb must name a home page. The release workflow puts the repository's address here.
  extraMetadata: { homepage: 'file:///usr/share/doc/minima/' },
  fileAssociations: [
    {
      ext: 'minima',
      name: 'Minima workspace',
      description: 'Minima workspace',
      mimeType: 'application/x-minima',
      role: 'Editor',
    },
  ],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    ...(hasFileProtocolFuse && { grantFileProtocolExtraPrivileges: false }),
    // Flipping a fuse breaks the signature that Apple silicon insists on.
    resetAdHocDarwinSignature: true,
  },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    // `minima` is the command line's name.
    executableName: 'minima-desktop',
    category: 'Science;Math',
    maintainer: 'The Minima project',
  },
  mac: { target: 'dmg', category: 'public.app-category.education' },
  win: { target: 'nsis' },
  // electron-builder registers file types only in an installation for all users.
  nsis: { oneClick: false, perMachine: true },
};

export default configuration;
