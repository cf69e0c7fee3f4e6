packages:
  - packages/*
  - packages/*/example
  - packages/render/test/oldest-peers
  - bench

# Lets any script run on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# vsce needs these only to sign and publish.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - keytar
