packages:
  - packages/*
  - packages/*/example
  - packages/render/test/oldest-peers
  - bench

# Lets any script run on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
