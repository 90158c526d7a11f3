# Each hook reads the whole folder in `args`, since a shared part is checked through the methods that use it.
- id: kijun-check
  name: Check rule files
  description: Finds faults in Kijun rule files, and proves their cases sound.
  entry: kijun check
  args: [rules]
  language: python
  additional_dependencies: ["z3-solver>=4.13"]
  types: [yaml]
  pass_filenames: false
- id: kijun-test
  name: Run the examples in rule files
  description: Runs the examples in Kijun rule files. Add --coverage and --mutate to args to hold them to the full bar.
  entry: kijun test
  args: [rules]
  language: python
  additional_dependencies: ["z3-solver>=4.13"]
  types: [yaml]
  pass_filenames: false
