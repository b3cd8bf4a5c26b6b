- id: isounits
  name: isounits
  description: Check quantities and units in documentation.
  entry: isounits check
  language: python
  files: \.(md|markdown|rst|rest|txt|py)$
