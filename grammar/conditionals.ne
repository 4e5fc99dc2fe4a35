# `if`, `unless`, the ternary and `case` with `when`. `case` with `in` is in patterns.ne.

@{% import * as build from '../src/parser/builders/conditionals.js'; %}

#: Node
conditional ->
    %kIF condition then body other_branch:? %kEND
    {% ([keyword, condition, then, body, other, end]) => build.ifThen(keyword, condition, then, body, other, end) %}
  | %kUNLESS condition then body else:? %kEND
    {% ([keyword, condition, then, body, other, end]) => build.unless(keyword, condition, then, body, other, end) %}
  | %kCASE subject:? separator:? whens else:? %kEND
    {% ([keyword, subject, _, whens, other, end]) => build.caseWhen(keyword, subject, whens, other, end) %}

#: Node
conditional_modifier ->
    statement %kIF_MOD condition        {% ([body, keyword, condition]) => build.ifModifier(body, keyword, condition) %}
  | statement %kUNLESS_MOD condition    {% ([body, keyword, condition]) => build.unlessModifier(body, keyword, condition) %}

#: Node
ternary -> operand %tEH operand %tNL:? %tCOLON operand
    {% ([condition, question, yes, _, colon, no], p) => build.ternary(p, condition, question, yes, colon, no) %}

#: Node
condition -> expression                 {% ([value], p) => build.condition(p, value) %}

#: Node
subject -> expression                   {% ([value], p) => build.subject(p, value) %}

#: Loc
then ->
    terminator
  | terminator:? %kTHEN                 {% ([_, keyword]) => keyword %}

#: Branch
other_branch ->
    else
  | %kELSIF condition then body other_branch:?
    {% ([keyword, condition, then, body, other]) => ({ keyword, body: build.ifThen(keyword, condition, then, body, other, null) }) %}

#: Branch
else -> %kELSE body                     {% ([keyword, body]) => ({ keyword, body }) %}

#: Node[]
whens ->
    when                                {% ([first]) => [first] %}
  | whens when                          {% ([list, next]) => append(list, next) %}

#: Node
when -> %kWHEN listed_values then body  {% ([keyword, values, then, body]) => build.when(keyword, values, then, body) %}
