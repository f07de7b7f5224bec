packages:
  - .
  - packages/*
  - examples
  - bench
verifyDepsBeforeRun: install
allowBuilds:
  esbuild: false
