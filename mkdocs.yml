site_name: settlespec
theme:
  name: material
  font: false
nav:
  - Certify a system: certify.md
  - Adapter protocol: protocol.md
  - Run on market files: market-files.md
  - Rule language: rule-language.md
  - Amendments and readings: amendments.md
  - Architecture: architecture.md
  - Measurements: measurements.md
