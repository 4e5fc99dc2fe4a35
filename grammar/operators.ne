# Operators. Their precedence is at the end of ruby.ne.

@{% import * as build from '../src/parser/builders/operators.js'; %}

#: Node
expression ->
    operand                             {% /* prec tLBRACE_ARG */ id %}
  | command_call
  | one_line_match
  | expression %kAND expression         {% ([left, operator, right], p) => build.and(p, left, operator, right) %}
  | expression %kOR expression          {% ([left, operator, right], p) => build.or(p, left, operator, right) %}
  | %kNOT %tNL:? expression             {% /* prec kNOT */ ([operator, _, value], p) => build.not(p, operator, value) %}
  | %tBANG command_call                 {% ([operator, value], p) => build.not(p, operator, value) %}

#: Node
operand ->
    primary
  | assignment
  | endless_method
  | ternary
  | operand binary_operator operand     {% ([left, operator, right], p) => build.binary(p, left, operator, right) %}
  | operand comparison operand          {% ([left, operator, right], p) => build.comparison(p, left, operator, right) %}
  | operand %tMATCH operand             {% ([left, operator, right], p) => build.match(p, left, operator, right) %}
  | operand %tANDOP operand             {% ([left, operator, right], p) => build.and(p, left, operator, right) %}
  | operand %tOROP operand              {% ([left, operator, right], p) => build.or(p, left, operator, right) %}
  | operand (%tDOT2 | %tDOT3) operand:? {% ([left, operator, right], p) => build.range(p, left, operator, right) %}
  | (%tBDOT2 | %tBDOT3) operand         {% ([operator, right], p) => build.range(p, null, operator, right) %}
  | %tBANG operand                      {% ([operator, value], p) => build.not(p, operator, value) %}
  | %tTILDE operand                     {% ([operator, value], p) => build.unary(p, operator, '~', value) %}
  | %tUPLUS operand                     {% ([operator, value], p) => build.unary(p, operator, '+@', value) %}
  | %tUMINUS operand                    {% ([operator, value], p) => build.unary(p, operator, '-@', value) %}
  | %tUMINUS_NUM unsigned_number %tPOW operand
    {% ([minus, base, operator, exponent], p) => build.unary(p, minus, '-@', build.binary(p, base, operator, exponent)) %}
  | %kDEFINED %tNL:? operand            {% /* prec kDEFINED */ ([keyword, _, value], p) => build.defined(p, keyword, null, value, null) %}

#: inline Loc
binary_operator ->
    %tPLUS | %tMINUS | %tSTAR2 | %tDIVIDE | %tPERCENT | %tPOW | %tPIPE | %tCARET | %tAMPER2 | %tLSHFT | %tRSHFT
  | %tCMP | %tEQ | %tEQQ | %tNEQ | %tNMATCH

#: inline Loc
comparison -> %tGT | %tGEQ | %tLT | %tLEQ

# With a parenthesis right after them, `not` and `defined?` bind like calls.
#: Node
operator_call ->
    %kNOT %tLPAREN2 expression:? %tNL:? %tRPAREN
    {% ([operator, open, value, _, close], p) => build.notCall(p, operator, open, value, close) %}
  | %kDEFINED %tNL:? %tLPAREN2 expression %tNL:? %tRPAREN
    {% ([keyword, _, open, value, __, close], p) => build.defined(p, keyword, open, value, close) %}
