appId: app.drumline.desktop
artifactName: ${productName}-${version}-${arch}.${ext}
publish: null
directories:
  buildResources: resources/installer

# The engine's process, the worker threads, SQLite and HiGHS are all loaded from plain files, as under Node.
# An archive would hold next to nothing once those were unpacked from it.
asar: false
# better-sqlite3 brings N-API binaries, which Electron loads as they are.
npmRebuild: false
files:
  - LICENSE
  - out
  - resources/samples
  # Electron is the app's Node, and nothing is compiled.
  - '!node_modules/node-*{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  # Playwright needs this one, so `npm run test:desktop` turns it on in a copy of the app.
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false

fileAssociations:
  - ext: plant
    name: Drumline plant
    description: Drumline plant
    role: Editor
    rank: Owner

win:
  target:
    - target: nsis
      arch: x64
  # A list that only excludes would bring in the whole checkout.
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}).node']
nsis:
  # Into the user's own folder, so it never asks for an administrator.
  oneClick: true
  perMachine: false
  packElevateHelper: false
  artifactName: ${productName}-Setup-${version}.${ext}

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.business
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}).node']
  # Signed ad hoc, without which Apple's processors refuse it. The hardened runtime needs a certificate.
  identity: '-'
  hardenedRuntime: false
