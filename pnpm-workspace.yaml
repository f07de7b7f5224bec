packages:
  - .
  - packages/*
  - examples
  - bench
verifyDepsBeforeRun: install
allowBuilds:
  "@parcel/watcher": false
  esbuild: false
