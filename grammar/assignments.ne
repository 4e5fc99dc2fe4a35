# Assignment. A target is built, and its local variable declared, before the value is read: in `a = a` both are `a`.

@{%
import * as build from '../src/parser/builders/assignments.js';
import * as targets from '../src/parser/builders/targets.js';
%}

# The three kinds of target are rules of their own because each is known by a different token after it.
#: Node
assignable[Constant] ->
    %tIDENTIFIER                        {% ([name], p) => targets.local(p, name) %}
  | %tIVAR                              {% ([name]) => targets.instanceVariable(name) %}
  | %tGVAR                              {% ([name]) => targets.globalVariable(name) %}
  | %tCVAR                              {% ([name]) => targets.classVariable(name) %}
  | (keyword_value | match_reference)   {% ([value], p) => targets.readOnly(p, value) %}
  | $Constant
  | primary %tLBRACK2 index_arguments %tNL:? %tRBRACK
    {% ([receiver, open, indexes, _, close], p) => targets.index(p, receiver, open, indexes, close) %}
  | primary dot (%tIDENTIFIER | %tCONSTANT)
    {% ([receiver, dot, name], p) => targets.attribute(p, receiver, dot, name) %}
  | primary %tCOLON2 %tIDENTIFIER       {% ([receiver, colons, name], p) => targets.attribute(p, receiver, colons, name) %}

#: inline Node
defined_constant ->
    %tCONSTANT                          {% ([name], p) => targets.outsideMethod(p, targets.constant(name)) %}
  | primary %tCOLON2 %tCONSTANT         {% ([scope, colons, name], p) => targets.outsideMethod(p, targets.scoped(p, scope, colons, name)) %}
  | %tCOLON3 %tCONSTANT                 {% ([colons, name], p) => targets.outsideMethod(p, targets.scoped(p, null, colons, name)) %}

# `A::B ||= 1` is allowed in a method.
#: inline Node
updated_constant ->
    %tCONSTANT                          {% ([name], p) => targets.updatedConstant(p, name) %}
  | primary %tCOLON2 %tCONSTANT         {% ([scope, colons, name], p) => targets.scoped(p, scope, colons, name) %}
  | %tCOLON3 %tCONSTANT                 {% ([colons, name], p) => targets.scoped(p, null, colons, name) %}

#: Node
target -> assignable[defined_constant]

#: Node
operator_target -> assignable[updated_constant]

#: Node
listed_target -> assignable[defined_constant]

#: Node
assignment_of[Value] ->
    target %tEQL $Value                 {% ([target, operator, value], p) => build.assign(p, target, operator, value) %}
  | operator_target %tOP_ASGN $Value    {% ([target, operator, value], p) => build.update(p, target, operator, value) %}

#: Node
assignment -> assignment_of[assigned_operand]

# After `=`, a `rescue` covers the value and not the whole assignment.
#: Node
assigned_operand ->
    operand                             {% /* prec tEQL */ id %}
  | operand %kRESCUE_MOD operand        {% ([value, keyword, fallback], p) => build.rescuedValue(p, value, keyword, fallback) %}

#: Node
command_assignment -> assignment_of[assigned_command] | endless_command_method

#: Node
assigned_command ->
    command_call                        {% /* prec tEQL */ id %}
  | command_call %kRESCUE_MOD statement {% ([value, keyword, fallback], p) => build.rescuedValue(p, value, keyword, fallback) %}
  | command_assignment

#: Node
assignment_statement ->
    command_assignment
  | target %tEQL value_list             {% ([target, operator, values], p) => build.assign(p, target, operator, build.bareArray(values)) %}
  | targets %tEQL command_call          {% ([list, operator, value], p) => build.assignAll(p, list, operator, value) %}
  | targets %tEQL values                {% ([list, operator, values], p) => build.assignAll(p, list, operator, values) %}
  | targets %tEQL values %kRESCUE_MOD statement
    {% ([list, operator, values, keyword, fallback], p) =>
         build.assignAll(p, list, operator, build.rescuedValue(p, values, keyword, fallback)) %}

#: Node
values ->
    operand                             {% /* prec tEQL */ id %}
  | value_list                          {% ([values]) => build.bareArray(values) %}

# More than one value, or a splat.
#: Node[]
value_list ->
    splat                               {% ([only]) => [only] %}
  | listed_values %tCOMMA (value | splat) {% ([list, _, last]) => append(list, last) %}

# Multiple assignment

#: Node
targets ->
    target_list                         {% ([list]) => targets.list(list) %}
  | %tLPAREN targets %tNL:? %tRPAREN    {% ([open, inner, _, close]) => targets.nested(open, inner, close) %}

#: Node[]
target_list ->
    leading_targets
  | leading_targets target_item         {% ([list, last]) => append(list, last) %}
  | leading_targets:? splat_target      {% ([list, splat]) => append(list ?? [], splat) %}
  | leading_targets:? splat_target %tCOMMA trailing_targets
    {% ([list, splat, _, rest]) => append(list ?? [], splat).concat(rest) %}

#: Node[]
leading_targets -> leading_targets:? target_item %tCOMMA {% ([list, next, _]) => append(list ?? [], next) %}

#: Node[]
trailing_targets ->
    target_item                         {% ([first]) => [first] %}
  | trailing_targets %tCOMMA target_item {% ([list, _, next]) => append(list, next) %}

#: Node
target_item ->
    listed_target                       {% ([target], p) => targets.listed(p, target) %}
  | %tLPAREN targets %tNL:? %tRPAREN    {% ([open, inner, _, close]) => targets.nested(open, inner, close) %}

#: Node
splat_target -> %tSTAR listed_target:?  {% ([star, target], p) => targets.splat(p, star, target) %}

# The variable of `for` and of `rescue =>`.
#: Node
sole_target -> target                   {% ([target]) => targets.written(target) %}
