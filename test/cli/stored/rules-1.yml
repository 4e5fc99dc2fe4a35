# Every key and form of the first rule files. Later releases must read this, so never edit it: add another sample.

- name: no-puts-in-methods
  pattern: [puts($TEXT), $stdout.puts($TEXT)]
  where:
    TEXT: { type: [Str, Dstr], not: { text: '^"DEBUG' } }
  inside: def $_($$$) $$$ end
  not_inside: &quiet
    - quietly { $$$ }
    - silence { $$$ }
  rewrite: logger.info($TEXT)
  message: Use the logger.

- pattern: binding.pry
  rewrite: ""

- name: finders
  pattern: |
    $MODEL.$FINDER($$$ARGS)
  where:
    MODEL: { type: Const, text: '\A[A-Z]\w+\z' }
    FINDER: { pattern: [find, find_by] }
    $$$ARGS:
      type: Literal
      not:
        pattern: nil
  not_inside: *quiet
  message: >
    Do not look up
    a fixed record.
