# Defining, aliasing and removing methods.

@{%
import { rescueModifier } from '../src/parser/builders/exceptions.js';
import * as build from '../src/parser/builders/methods.js';
%}

#: Node
method_definition -> def_head method_parameters rescuable_body %kEND
    {% ([head, parameters, body, end], p) => build.method(p, head, parameters, body, end) %}

#: DefHead
def_head ->
    def method_name                     {% ([keyword, name], p) => build.openMethod(p, keyword, null, null, name) %}
  | def singleton singleton_dot method_name
    {% ([keyword, object, dot, name], p) => build.openMethod(p, keyword, object, dot, name) %}

#: Loc
def -> %kDEF                            {% ([keyword], p) => build.startSignature(p, keyword) %}

#: Node
singleton ->
    named_variable
  | keyword_value
  | singleton_parenthesis expression %tNL:? %tRPAREN {% ([_, object, __, ___], p) => build.singleton(p, object) %}

#: void
singleton_parenthesis -> %tLPAREN2      {% (_, p) => build.suspendSignature(p) %}

#: Loc
singleton_dot -> (%tDOT | %tCOLON2)     {% ([dot], p) => build.expectName(p, dot) %}

# `def name = value`

#: Node
endless[Body] -> def_head enclosed_parameters:? endless_equals $Body
    {% /* prec tEQL */ ([head, parameters, operator, body], p) => build.endless(p, head, parameters, operator, body) %}

#: Node
endless_body[Body, Simple] ->
    $Simple                             {% /* prec kRESCUE_MOD */ id %}
  | $Body %kRESCUE_MOD operand          {% ([body, keyword, fallback], p) => rescueModifier(p, body, keyword, fallback) %}
  | %kNOT %tNL:? $Body                  {% /* prec kNOT */ ([keyword, _, value], p) => build.endlessNot(p, keyword, value) %}

#: Node
endless_method -> endless[endless_operand]

#: Node
endless_operand -> endless_body[endless_operand, operand]

#: Node
endless_command_method -> endless[endless_command]

#: Node
endless_command -> endless_body[endless_command, (command | endless_do_chain)]

#: Node
endless_do_chain -> command_with_block  {% ([call], p) => build.endlessBlock(p, call) %}

# In `private def name = call 1 do ... end`, the block belongs to `private`.
#: Node
endless_method_argument -> endless[endless_argument_body]

#: Node
endless_argument_body -> endless_body[endless_argument_body, command]

#: Loc
endless_equals -> %tEQL                 {% ([operator], p) => build.endSignature(p, operator) %}

# `alias` and `undef`

#: Node
alias ->
    %kALIAS method_reference next_reference method_reference {% ([keyword, to, _, from]) => build.alias(keyword, to, from) %}
  | %kALIAS %tGVAR %tGVAR               {% ([keyword, to, from]) => build.aliasGlobal(keyword, to, from) %}
  | %kALIAS %tGVAR match_reference      {% ([keyword, to, from], p) => build.aliasReference(p, keyword, to, from) %}

#: Node
undef -> %kUNDEF method_references      {% ([keyword, names]) => build.undef(keyword, names) %}

#: Node[]
method_references ->
    method_reference                    {% ([first]) => [first] %}
  | method_references %tCOMMA next_reference method_reference {% ([list, _, __, next]) => append(list, next) %}

#: void
next_reference -> null                  {% (_, p) => build.expectReference(p) %}

#: Node
method_reference -> symbol | bare_symbol

# Names

#: Word
method_name ->
    function_name
  | keyword                             {% ([name], p) => p.word(name) %}
  | operator                            {% ([name], p) => build.operatorAsName(p, name) %}

#: Word
operator_name -> operator               {% ([name], p) => build.operatorName(p, name) %}

#: Loc
operator ->
    binary_operator | comparison | %tMATCH | %tBANG | %tTILDE | %tUPLUS | %tUMINUS | %tAREF | %tASET
  | %tBACK_REF2

#: Loc
keyword ->
    %k__ENCODING__ | %k__FILE__ | %k__LINE__ | %klBEGIN | %klEND | %kALIAS | %kAND | %kBEGIN | %kBREAK | %kCASE
  | %kCLASS | %kDEF | %kDEFINED | %kDO | %kELSE | %kELSIF | %kEND | %kENSURE | %kFALSE | %kFOR | %kIF | %kIN
  | %kMODULE | %kNEXT | %kNIL | %kNOT | %kOR | %kREDO | %kRESCUE | %kRETRY | %kRETURN | %kSELF | %kSUPER | %kTHEN
  | %kTRUE | %kUNDEF | %kUNLESS | %kUNTIL | %kWHEN | %kWHILE | %kYIELD
