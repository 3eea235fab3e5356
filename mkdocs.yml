# `settlespec docs` reads this file too. Both add the generated pages, and any page of docs/ that `nav` omits.
site_name: settlespec
site_dir: build/site
use_directory_urls: false
copyright: Formulas are set in STIX Two Math, © The STIX Fonts Project Authors, under the SIL Open Font License 1.1.
hooks: [settlespec/site/hooks.py]
watch: [docs, rules, spec/documents]

nav:
  - Home: index.md
  - Manual:
      - Certify a system: certify.md
      - Assess an amendment: impact.md
      - Amendments and readings: amendments.md
      - Your files: files.md
      - Run on market files: market-files.md
      - Write a rule: write-a-rule.md
      - Build this site: site.md
      - Command line: command-line.md
      - Python API: python-api.md
      - Adapter protocol: protocol.md
      - Rule language: rule-language.md
      - Optimisation as rules: models.md
      - The suite's strength: suite.md
      - Speed: speed.md
      - Architecture: architecture.md
      - Limits and compatibility: limits.md
      - Measurements: measurements.md

theme:
  name: material
  font: false
  icon: {logo: material/transmission-tower}
  features: [content.code.copy, navigation.prune, navigation.tabs, navigation.top, search.highlight, toc.follow]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      toggle: {icon: material/weather-sunny, name: Switch to light}

extra:
  generator: false
  polyfills: [assets/offline-search.js]
extra_css: [assets/site.css]

plugins:
  # N.21A and QAO_kn each stay one word.
  - search: {separator: '[\s,:;!?=()\[\]{}"/\-]+|\.(?!\w)'}

markdown_extensions:
  - attr_list
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 2}

validation: {omitted_files: warn, absolute_links: warn, unrecognized_links: warn, anchors: warn}
