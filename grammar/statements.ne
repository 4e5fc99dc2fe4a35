# Ruby has four layers, each of which can hold the next:
#   statement    modifiers, multiple assignment, `alias`: only between separators
#   expression   `and`, `not`, one-line patterns, calls without parentheses: also as a condition
#   operand      operators and plain assignment: also as an argument
#   primary      whatever ends by itself: also as a receiver

@{%
import { checkConstantBlocks } from '../src/parser/builders/constant-blocks.js';
import * as build from '../src/parser/builders/statements.js';
%}

#: Node | null
whole_input -> top_body                 {% ([body], p) => checkConstantBlocks(p, body) %}

#: Node[]
list_of[List, Item] ->
    separator:? $Item                   {% ([_, first]) => [first] %}
  | $List separator $Item               {% ([list, _, next]) => append(list, next) %}

#: Node | null
body_of[List] ->
    separator:?                         {% () => null %}
  | $List separator:?                   {% ([list, _]) => build.sequence(list) %}

#: Node | null
top_body -> body_of[top_statements]

#: Node[]
top_statements -> list_of[top_statements, (statement | begin_block)]

#: Node | null
body -> body_of[statements]

#: Node[]
statements -> list_of[statements, (statement | misplaced_begin_block)]

#: void
separator -> terminator | separator %tSEMI

#: inline Loc
terminator -> %tNL | %tSEMI

#: Node
statement ->
    expression
  | assignment_statement
  | conditional_modifier
  | loop_modifier
  | rescue_modifier
  | alias
  | undef
  | %klEND %tLCURLY body %tRCURLY       {% ([keyword, open, body, close], p) => build.endBlock(p, keyword, open, body, close) %}

#: Node
begin_block -> %klBEGIN %tLCURLY top_body %tRCURLY
    {% ([keyword, open, body, close]) => build.beginBlock(keyword, open, body, close) %}

#: Node
misplaced_begin_block -> misplaced_begin %tLCURLY top_body %tRCURLY
    {% ([keyword, open, body, close]) => build.beginBlock(keyword, open, body, close) %}

#: Loc
misplaced_begin -> %klBEGIN             {% ([keyword], p) => build.misplacedBegin(p, keyword) %}

# Only error recovery makes these tokens.
#: Node
unreadable ->
    %tMISSING                           {% ([place]) => build.missing(place) %}
  | %tSKIPPED                           {% ([source]) => build.skipped(source) %}

#: Node
parenthesized ->
    %tLPAREN body %tRPAREN              {% ([open, body, close]) => build.group(open, body, close) %}
  | %tLPAREN_ARG body %tRPAREN          {% ([open, body, close], p) => build.groupAsArgument(p, open, body, close) %}
