# Pattern matching: `case` with `in`, and the one-line forms.

@{%
import * as captures from '../src/parser/builders/captures.js';
import * as collections from '../src/parser/builders/collection-patterns.js';
import { range } from '../src/parser/builders/operators.js';
import * as build from '../src/parser/builders/patterns.js';
import { group } from '../src/parser/builders/statements.js';
import { constant, scopedConstant, topConstant } from '../src/parser/builders/variables.js';
import type { PatternScope } from '../src/parser/parser.js';
%}

#: Node
case_in -> %kCASE subject separator:? in_clauses else:? %kEND
    {% ([keyword, subject, _, clauses, other, end]) => build.caseIn(keyword, subject, clauses, other, end) %}

#: Node[]
in_clauses ->
    in_clause                           {% ([first]) => [first] %}
  | in_clauses in_clause                {% ([list, next]) => append(list, next) %}

#: Node
in_clause -> %kIN whole_pattern guard:? then body
    {% ([keyword, pattern, guard, then, body]) => build.inClause(keyword, pattern, guard, then, body) %}

#: Node
guard ->
    %kIF_MOD condition                  {% ([keyword, condition]) => build.ifGuard(keyword, condition) %}
  | %kUNLESS_MOD condition              {% ([keyword, condition]) => build.unlessGuard(keyword, condition) %}

#: Node
one_line_match ->
    operand %tASSOC whole_pattern       {% ([value, operator, pattern], p) => build.requiredMatch(p, value, operator, pattern) %}
  | operand %kIN whole_pattern          {% ([value, operator, pattern], p) => build.testedMatch(p, value, operator, pattern) %}

# At the top, an array or a hash needs no brackets.
#: Node
whole_pattern -> pattern_start (array_items | hash_items) {% ([outer, items], p) => build.close(p, outer, items) %}

#: PatternScope | null
pattern_start -> null                   {% (_, p) => build.open(p) %}

#: Node
pattern ->
    alternatives
  | pattern %tASSOC capture             {% ([pattern, operator, name]) => build.named(pattern, operator, name) %}

#: Node
alternatives ->
    simple_pattern
  | alternatives %tPIPE simple_pattern  {% ([left, operator, right], p) => build.either(p, left, operator, right) %}

#: Node
simple_pattern ->
    pattern_value
  | pattern_constant
  | capture
  | pin
  | pattern_value (%tDOT2 | %tDOT3) pattern_value:? {% ([left, operator, right], p) => range(p, left, operator, right) %}
  | (%tBDOT2 | %tBDOT3) pattern_value   {% ([operator, right], p) => range(p, null, operator, right) %}
  | %tLPAREN pattern %tNL:? %tRPAREN    {% ([open, pattern, _, close]) => group(open, pattern, close) %}
  | %tLBRACK array_items:? %tNL:? %tRBRACK {% ([open, items, _, close]) => collections.inBrackets(open, items, close) %}
  | %tLBRACE hash_items:? %tNL:? %tRCURLY {% ([open, items, _, close]) => collections.inBraces(open, items, close) %}
  | pattern_constant %tLPAREN2 (array_items | hash_items):? %tNL:? %tRPAREN
    {% ([name, open, items, _, close]) => collections.ofClass(name, open, items, close) %}
  | pattern_constant %tLBRACK2 (array_items | hash_items):? %tNL:? %tRBRACK
    {% ([name, open, items, _, close]) => collections.ofClass(name, open, items, close) %}

#: Node
pattern_value -> number | string | shell_command | word_list | symbol | regexp | keyword_value | lambda | unreadable

#: Node
pattern_constant ->
    %tCONSTANT                          {% ([name]) => constant(name) %}
  | %tCOLON3 class_name                 {% ([colons, name]) => topConstant(colons, name) %}
  | pattern_constant %tCOLON2 class_name {% ([scope, colons, name], p) => scopedConstant(p, scope, colons, name) %}

#: Node
capture -> %tIDENTIFIER                 {% ([name], p) => captures.capture(p, name) %}

#: Node
pin ->
    %tCARET %tIDENTIFIER                {% ([caret, name], p) => build.pinLocal(p, caret, name) %}
  | %tCARET sigil_variable              {% ([caret, variable]) => build.pin(caret, variable) %}
  | %tCARET %tLPAREN subject %tNL:? %tRPAREN
    {% ([caret, open, value, lineBreak, close], p) => build.pinExpression(p, caret, open, value, lineBreak, close) %}

#: collections.ArrayItems
array_items ->
    patterns                            {% ([list]) => collections.array(list) %}
  | patterns %tCOMMA                    {% ([list, comma]) => collections.arrayWithTail(list, comma) %}
  | rest_pattern more_patterns          {% ([rest, after]) => collections.array([rest].concat(after ?? [])) %}
  | patterns %tCOMMA rest_pattern more_patterns
    {% ([before, _, rest, after]) => collections.array(append(before, rest).concat(after ?? [])) %}
  | rest_pattern %tCOMMA patterns %tCOMMA rest_pattern
    {% ([first, _, list, __, last]) => collections.find([first].concat(list, last)) %}

#: inline Node[] | null
more_patterns ->
    null
  | %tCOMMA patterns                    {% ([_, list]) => list %}

#: Node[]
patterns ->
    pattern                             {% ([first]) => [first] %}
  | patterns %tCOMMA pattern            {% ([list, _, next]) => append(list, next) %}

#: Node
rest_pattern -> %tSTAR %tIDENTIFIER:?   {% ([star, name], p) => captures.rest(p, star, name) %}

#: collections.HashItems
hash_items ->
    key_patterns %tCOMMA:?              {% ([list, _], p) => collections.hash(p, list) %}
  | key_patterns %tCOMMA other_keys     {% ([list, _, rest], p) => collections.hash(p, append(list, rest)) %}
  | other_keys                          {% ([rest], p) => collections.hash(p, [rest]) %}

#: Node[]
key_patterns ->
    key_pattern                         {% ([first]) => [first] %}
  | key_patterns %tCOMMA key_pattern    {% ([list, _, next]) => append(list, next) %}

#: Node
key_pattern ->
    %tLABEL pattern:?                   {% ([key, value], p) => collections.labelled(p, key, value) %}
  | %tSTRING_BEG string_parts:? %tLABEL_END pattern:?
    {% ([open, parts, close, value], p) => collections.quoted(p, open, parts ?? [], close, value) %}

#: Node
other_keys ->
    %tDSTAR %tIDENTIFIER:?              {% ([stars, name], p) => captures.rest(p, stars, name) %}
  | %tDSTAR %kNIL                       {% ([stars, nil]) => collections.noOtherKeys(stars, nil) %}
