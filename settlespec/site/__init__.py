"""The documentation site: pages made from the rules, with the manual, built by MkDocs."""
