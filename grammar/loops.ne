# `while`, `until` and `for`. In their heads, a `do` is the loop's and not a block's.

@{% import * as build from '../src/parser/builders/loops.js'; %}

#: Node
loop ->
    %kWHILE head_start condition head_end body %kEND
    {% ([keyword, _, condition, open, body, end], p) => build.whileLoop(p, keyword, condition, open, body, end) %}
  | %kUNTIL head_start condition head_end body %kEND
    {% ([keyword, _, condition, open, body, end], p) => build.untilLoop(p, keyword, condition, open, body, end) %}
  | %kFOR (sole_target | targets) %kIN head_start subject head_end body %kEND
    {% ([keyword, variable, operator, _, list, open, body, end], p) => build.forLoop(p, keyword, variable, operator, list, open, body, end) %}

#: Node
loop_modifier ->
    statement %kWHILE_MOD condition     {% ([body, keyword, condition], p) => build.whileModifier(p, body, keyword, condition) %}
  | statement %kUNTIL_MOD condition     {% ([body, keyword, condition], p) => build.untilModifier(p, body, keyword, condition) %}

#: void
head_start -> null                      {% (_, p) => build.openHead(p) %}

#: Loc
head_end -> (terminator | %kDO_COND)    {% ([token], p) => build.closeHead(p, token) %}
