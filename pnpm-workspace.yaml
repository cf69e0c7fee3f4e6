packages:
  - packages/*
  - packages/*/example
  - packages/remark/starlight-example
  - packages/render/test/oldest-peers
  - packages/vitepress/test/version-2
  - bench
  - docs

# Lets any script run on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# vsce needs the first two only to sign and publish, and sharp comes built.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - keytar
  - sharp
