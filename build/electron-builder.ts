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
  extraMetadata: {
    main: 'dist/electron/main.cjs',
    // A .deb must name a home page. The release workflow puts the repository's address here.
    homepage: 'file:///usr/share/doc/minima/',
  },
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
  // The default runtime needs libfuse2, and its launcher always turns the sandbox off.
  toolsets: { appimage: '1.0.3' },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    // `minima` is the command line's name.
    executableName: 'minima-desktop',
    // The launcher takes its name from `desktopName` in package.json, as the window does.
    syncDesktopName: true,
    // A single PNG would be installed at its own size alone, which no theme reads.
    icon: 'build/icons',
    extraFiles: [{ from: 'build/start-minima', to: 'start-minima' }],
    synopsis: 'Explorer of class groups of number fields',
    category: 'Science;Math',
    maintainer: 'The Minima project',
  },
  deb: {
    packageCategory: 'math',
    // This replaces electron-builder's list, which lacks the last two. On Ubuntu 24.04 libasound2 alone may bring an imitation.
    depends: [
      ...'libgtk-3-0 libnotify4 libnss3 libxss1 libxtst6 xdg-utils libatspi2.0-0 libuuid1 libsecret-1-0'.split(
        ' ',
      ),
      'libgbm1',
      'libasound2t64 | libasound2',
    ],
  },
  mac: {
    target: [{ target: 'dmg', arch: ['x64', 'arm64'] }],
    category: 'public.app-category.education',
    minimumSystemVersion: '13.0',
    // Signed ad hoc, since there is no certificate. The hardened runtime would then refuse Electron's own frameworks.
    identity: '-',
    hardenedRuntime: false,
  },
  win: { target: 'nsis' },
  // electron-builder registers file types only in an installation for all users.
  nsis: { oneClick: false, perMachine: true },
};

export default configuration;
