# Every key and form of version 2. Later releases must read this, so never edit it: add another sample.
---
version: 2
paths: ["*.rb", app/**]
not_paths: app/old
rules:
  - &finder
    name: finder
    pattern: $MODEL.$FINDER($VALUE)
    also: [safe_navigation, no_receiver]
    where:
      FINDER: { text: '\Afind_by_\w+\z', not: { text: [_and_, _sql$] } }
      $VALUE: [{ type: [Literal, Ivar] }, { pattern: "params[$KEY]", where: { KEY: { type: Sym } } }]
    not_inside: $MATCH || $_
    transform:
      COLUMN: { from: FINDER, replace: ^find_by_(.*), with: $1, case: lower, as: name }
    rewrite: "$MODEL.find_by($COLUMN: $VALUE)"
    message: Write `$COLUMN:` for `$FINDER`, \$VALUE and $1.
    severity: error
    examples:
      good: [User.find_by_sql('a'), User.find_by_id(1) || new]
      bad: User.find_by_id(@id)
      fixed: { find_by_ID(1): "find_by(id: 1)" }

  - <<: *finder
    name: finder-in-views
    paths: app/views
    not_paths: [app/views/layouts]
    severity: warning

  - pattern: "File.open($PATH, mode: $MODE, $$$REST)"
    also: [root_scope, any_order]
    transform:
      A: { from: MODE, case: upper, as: symbol }
      B: { from: MODE, case: camel, as: constant }
      C: { from: B, case: snake, as: string }
    rewrite: "File.open($PATH, mode: [$A, $B, $C], $$$REST)"

  - name: block
    pattern: [$BLOCK.call($$$ARGS), "$BLOCK[$$$ARGS]"]
    type: [Send, Index]
    text: "1"
    inside:
      pattern: def $_(&$BLOCK) $$$ end
      not_has: $BLOCK = $_
    has: { type: Int }
    not: $_.call(1, 1)
    rewrite: |
      yield($$$ARGS)
---
