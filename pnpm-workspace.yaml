packages:
  - packages/*
  - bench

# Lets any script run on a fresh clone.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
