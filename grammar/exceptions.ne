# `begin`, `rescue` and `ensure`.

@{% import * as build from '../src/parser/builders/exceptions.js'; %}

#: Node
begin -> begin_keyword rescuable_body %kEND {% ([keyword, body, end], p) => build.closeBegin(p, keyword, body, end) %}

#: Loc
begin_keyword -> %kBEGIN                {% ([keyword], p) => build.openBegin(p, keyword) %}

#: Node | null
rescuable_body ->
    rescued_body
  | rescued_body %kENSURE body          {% ([body, keyword, cleanup], p) => build.ensure(p, body, keyword, cleanup) %}

#: inline Node | null
rescued_body ->
    body
  | body rescues else:?                 {% ([body, rescues, other]) => build.rescue(body, rescues, other) %}
  | body misplaced_else body            {% ([body, _, other]) => build.bothBodies(body, other) %}

#: void
misplaced_else -> %kELSE                {% ([keyword], p) => build.misplacedElse(p, keyword) %}

#: Node[]
rescues ->
    rescue                              {% ([first]) => [first] %}
  | rescues rescue                      {% ([list, next]) => append(list, next) %}

#: Node
rescue ->
    %kRESCUE listed_values:? then body
    {% ([keyword, classes, then, body], p) => build.handler(p, keyword, classes, null, null, then, body) %}
  | %kRESCUE listed_values:? %tASSOC sole_target then body
    {% ([keyword, classes, arrow, variable, then, body], p) => build.handler(p, keyword, classes, arrow, variable, then, body) %}

#: Node
rescue_modifier -> statement %kRESCUE_MOD statement
    {% ([body, keyword, fallback], p) => build.rescueModifier(p, body, keyword, fallback) %}
