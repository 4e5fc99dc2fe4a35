# Classes, singleton classes and modules. The path and the superclass are read in the scope outside.

@{%
import * as build from '../src/parser/builders/classes.js';
import { constant, scopedConstant, topConstant } from '../src/parser/builders/variables.js';
%}

#: Node
class_definition ->
    class_head rescuable_body %kEND     {% ([head, body, end], p) => build.close(p, head, body, end) %}

# The node is made when its scope opens, and gets its body at the `end`.
#: build.Definition
class_head ->
    %kCLASS class_path                  {% ([keyword, name], p) => build.openClass(p, keyword, name, null, null) %}
  | %kCLASS class_path inherits expression terminator
    {% ([keyword, name, operator, superclass, _], p) => build.openClass(p, keyword, name, operator, superclass) %}
  | %kCLASS %tLSHFT expression terminator
    {% ([keyword, operator, object, _], p) => build.openSingletonClass(p, keyword, operator, object) %}
  | %kMODULE class_path                 {% ([keyword, name], p) => build.openModule(p, keyword, name) %}

#: Loc
inherits -> %tLT                        {% ([operator], p) => build.expectSuperclass(p, operator) %}

#: Node
class_path ->
    class_name                          {% ([name]) => constant(name) %}
  | %tCOLON3 class_name                 {% ([colons, name]) => topConstant(colons, name) %}
  | primary %tCOLON2 class_name         {% ([scope, colons, name], p) => scopedConstant(p, scope, colons, name) %}

#: Word
class_name ->
    %tCONSTANT
  | %tIDENTIFIER                        {% ([name], p) => build.notConstant(p, name) %}
