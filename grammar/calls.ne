# Method calls. A command is a call whose arguments have no parentheses: it takes all that follows, so it can stand in
# fewer places than a primary. A block in braces belongs to the nearest call, and one after `do` to the outermost command.

@{%
import { attachBlock } from '../src/parser/builders/blocks.js';
import * as build from '../src/parser/builders/calls.js';
import { constantWithBlock } from '../src/parser/builders/constant-blocks.js';
%}

#: Node
call ->
    parenthesized_call
  | %tFID                               {% ([name]) => build.functionCall(name, []) %}
  | %kYIELD                             {% ([keyword], p) => build.yieldCall(p, keyword, null, [], null) %}
  | %kYIELD %tLPAREN2 call_arguments:? %tNL:? %tRPAREN
    {% ([keyword, open, args, _, close], p) => build.yieldCall(p, keyword, open, args ?? [], close) %}

# The calls that a block can follow.
#: Node
parenthesized_call ->
    function_name %tLPAREN2 enclosed_arguments %tNL:? %tRPAREN
    {% ([name, open, args, _, close]) => build.enclosedFunctionCall(name, open, args, close) %}
  | primary dot selector                {% ([receiver, dot, name], p) => build.call(p, receiver, dot, name, null, [], null) %}
  | primary %tCOLON2 (%tIDENTIFIER | %tFID | operator_name)
    {% ([receiver, colons, name], p) => build.call(p, receiver, colons, name, null, [], null) %}
  | primary any_dot selector:? %tLPAREN2 enclosed_arguments %tNL:? %tRPAREN
    {% ([receiver, dot, name, open, args, _, close], p) => build.call(p, receiver, dot, name, open, args, close) %}
  | primary %tLBRACK2 index_arguments %tNL:? %tRBRACK
    {% ([receiver, open, indexes, _, close], p) => build.index(p, receiver, open, indexes, close) %}
  | %kSUPER                             {% ([keyword]) => build.bareSuper(keyword) %}
  | %kSUPER %tLPAREN2 enclosed_arguments %tNL:? %tRPAREN
    {% ([keyword, open, args, _, close]) => build.superCall(keyword, open, args, close) %}

#: Node
call_with_block ->
    parenthesized_call block            {% ([call, block], p) => attachBlock(p, call, block) %}
  | function_name block                 {% ([name, block], p) => attachBlock(p, build.functionCall(name, []), block) %}
  | primary %tCOLON2 %tCONSTANT brace_block
    {% ([receiver, colons, name, block], p) => constantWithBlock(p, receiver, colons, name, block) %}

#: Node
command_call -> command | command_with_block

#: Node
command_with_block ->
    do_chain
  | do_chain any_dot selector command_arguments
    {% ([receiver, dot, name, args], p) => build.chained(p, receiver, dot, name, null, args, null) %}

#: Node
command ->
    named_command                       {% /* prec LOOSEST */ id %}
  | named_command argument_block        {% ([call, block], p) => attachBlock(p, call, block) %}
  | jump_with_value
  | %kSUPER command_arguments           {% ([keyword, args]) => build.superCall(keyword, null, args, null) %}
  | %kYIELD command_arguments           {% ([keyword, args], p) => build.yieldCall(p, keyword, null, args, null) %}

#: Node
named_command ->
    function_name command_arguments     {% ([name, args]) => build.functionCall(name, args) %}
  | primary any_dot selector command_arguments
    {% ([receiver, dot, name, args], p) => build.call(p, receiver, dot, name, null, args, null) %}

# A command with a `do` block, and the calls chained on to it.
#: Node
do_chain ->
    command command_block               {% ([call, block], p) => attachBlock(p, call, block) %}
  | chained_call
  | chained_call block                  {% ([call, block], p) => attachBlock(p, call, block) %}
  | do_chain any_dot selector command_arguments command_block
    {% ([receiver, dot, name, args, block], p) => attachBlock(p, build.chained(p, receiver, dot, name, null, args, null), block) %}

#: Node
chained_call ->
    do_chain any_dot selector           {% ([receiver, dot, name], p) => build.chained(p, receiver, dot, name, null, [], null) %}
  | do_chain any_dot selector:? %tLPAREN2 enclosed_arguments %tNL:? %tRPAREN
    {% ([receiver, dot, name, open, args, _, close], p) => build.chained(p, receiver, dot, name, open, args, close) %}

#: inline Loc
dot -> %tDOT | %tANDDOT

# `::` calls a method too, but before a constant only if arguments or a block follow.
#: inline Loc
any_dot -> dot | %tCOLON2

# What can be called without a receiver. A tFID is a name that ends in `?` or `!`.
#: inline Word
function_name -> %tIDENTIFIER | %tCONSTANT | %tFID

# What can follow a dot. The lexer reads a keyword there as a plain name.
#: inline Word
selector -> function_name | operator_name
