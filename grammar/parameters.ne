# Parameters of methods, blocks and lambdas. Any kind can follow any other here: the builder checks their order, and
# can then say which one is out of place.

@{%
import * as lists from '../src/parser/builders/parameter-lists.js';
import * as build from '../src/parser/builders/parameters.js';
import { needValue } from '../src/parser/builders/void-values.js';
%}

#: Node
parameter_with[Default] ->
    parameter_name                      {% ([name]) => build.required(name) %}
  | optional_name %tEQL $Default        {% ([name, operator, value], p) => build.optional(p, name, operator, value) %}
  | keyword_name $Default:?             {% ([name, value], p) => build.keyword(p, name, value) %}
  | destructured
  | rest_parameter
  | (%tDSTAR | %tPOW) parameter_name:?  {% ([stars, name], p) => build.keywordRest(p, stars, name) %}
  | (%tDSTAR | %tPOW) %kNIL             {% ([stars, nil], p) => build.noKeywords(p, stars, nil) %}
  | (%tAMPER | %tAMPER2) parameter_name:? {% ([ampersand, name], p) => build.block(p, ampersand, name) %}
  | (%tAMPER | %tAMPER2) %kNIL          {% ([ampersand, nil], p) => build.noBlock(p, ampersand, nil) %}

#: Node[]
parameters_of[List, Item] ->
    $Item                               {% ([first]) => [first] %}
  | $List %tCOMMA $Item                 {% ([list, _, next], p) => lists.add(p, list, next) %}

#: Node
parameter ->
    parameter_with[value]
  | %tBDOT3                             {% ([dots], p) => build.forwarding(p, dots) %}

#: Node[]
parameter_list -> parameters_of[parameter_list, parameter]

# Between bars, a default is a primary, or the closing `|` would be an operator.
#: Node
block_parameter -> parameter_with[primary_value]

#: Node
primary_value -> primary                {% ([value], p) => needValue(p, value) %}

#: Node[]
block_parameter_list -> parameters_of[block_parameter_list, block_parameter]

#: Word
parameter_name ->
    %tIDENTIFIER                        {% ([name], p) => build.declare(p, name) %}
  | (%tCONSTANT | %tIVAR | %tGVAR | %tCVAR) {% ([name], p) => build.notLocal(p, name) %}

#: Word
optional_name -> parameter_name         {% ([name], p) => build.startDefault(p, name) %}

#: Word
keyword_name -> %tLABEL                 {% ([name], p) => build.declareKeyword(p, name) %}

#: Node
rest_parameter -> (%tSTAR | %tSTAR2) parameter_name:? {% ([star, name], p) => build.rest(p, star, name) %}

#: Node
destructured -> %tLPAREN parts %tNL:? %tRPAREN {% ([open, parts, _, close]) => build.destructured(open, parts, close) %}

#: Node[]
parts -> parameters_of[parts, part]

#: Node
part ->
    parameter_name                      {% ([name]) => build.required(name) %}
  | %tSTAR parameter_name:?             {% ([star, name]) => build.restPart(star, name) %}
  | destructured

#: Node
enclosed_parameters ->
    %tLPAREN2 parameter_list:? %tNL:? %tRPAREN
    {% ([open, list, _, close], p) => lists.signature(p, open, list ?? [], close) %}
  | %tLPAREN2 parameter_list %tCOMMA %tRPAREN
    {% ([open, list, comma, close], p) => lists.signature(p, open, lists.beforeFinalComma(p, list, comma), close) %}

#: Node | null
method_parameters ->
    enclosed_parameters
  | bare_start parameter_list:? terminator {% ([outer, list, _], p) => lists.closeBareList(p, outer, list) %}

#: number
bare_start -> null                      {% (_, p) => lists.openBareList(p) %}

#: Node
block_parameters ->
    %tPIPE block_parameter_list:? block_locals %tPIPE
    {% ([open, list, locals, close], p) => lists.bars(p, open, lists.soleOrList(list ?? []), locals, close) %}
  | %tPIPE block_parameter_list %tCOMMA block_locals %tPIPE
    {% ([open, list, comma, locals, close], p) => lists.bars(p, open, lists.beforeComma(p, list, comma), locals, close) %}

#: Node
lambda_parameters ->
    parameter_list                      {% ([list]) => lists.bareList(list) %}
  | %tLPAREN2 parameter_list:? block_locals %tRPAREN
    {% ([open, list, locals, close], p) => lists.withLocals(p, open, list ?? [], locals, close) %}

#: Node[] | null
block_locals ->
    %tNL:?                              {% () => null %}
  | %tNL:? %tSEMI local_names %tNL:?    {% ([_, __, names, ___]) => names %}

#: Node[]
local_names ->
    parameter_name                      {% ([name]) => [build.blockLocal(name)] %}
  | local_names %tCOMMA parameter_name  {% ([list, _, name]) => append(list, build.blockLocal(name)) %}
