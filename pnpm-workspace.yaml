packages:
  - packages/*
  - apps/*

# Lets `npm start` and `npm test` work in a fresh clone, with no install step.
verifyDepsBeforeRun: install

allowBuilds:
  # The benchmark's BullMQ needs it. It ships prebuilt, so its script has nothing to do.
  msgpackr-extract: false
  # So does the resolver of ESLint's import plugin.
  unrs-resolver: false
