appId: org.minima.app
productName: Minima
directories:
  output: release
  buildResources: build
# Everything is bundled, so nothing comes from node_modules.
files:
  - dist/electron/**
  - dist/page/**
  - LICENSE
npmRebuild: false
electronLanguages: [en-US, en]
icon: build/icon.png
publish: null
artifactName: minima-${version}-${os}-${arch}.${ext}
extraMetadata:
  # A .deb must name a home page. The release workflow puts the repository's address here.
  homepage: file:///usr/share/doc/minima/

fileAssociations:
  - ext: minima
    name: Minima workspace
    description: Minima workspace
    mimeType: application/x-minima
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature that Apple silicon insists on.
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, deb, tar.gz]
  # `minima` is the command line's name.
  executableName: minima-desktop
  category: Science;Math
  maintainer: The Minima project
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file types only in an installation for all users.
  perMachine: true
