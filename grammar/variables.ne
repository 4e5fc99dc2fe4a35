# Reading variables and constants. Writing them is in assignments.ne.

@{%
import * as nodes from '../generated/nodes.js';
import * as build from '../src/parser/builders/variables.js';
%}

#: Node
variable -> named_variable | keyword_value | match_reference

# A bare name is a local variable if one has been declared, and otherwise a call.
#: Node
named_variable ->
    %tIDENTIFIER                        {% ([name], p) => build.identifier(p, name) %}
  | %tCONSTANT                          {% ([name]) => build.constant(name) %}
  | sigil_variable

#: Node
sigil_variable ->
    %tIVAR                              {% ([name]) => build.instanceVariable(name) %}
  | %tGVAR                              {% ([name]) => build.globalVariable(name) %}
  | %tCVAR                              {% ([name]) => build.classVariable(name) %}

#: Node
keyword_value ->
    %kNIL                               {% ([keyword]) => new nodes.Nil(keyword) %}
  | %kSELF                              {% ([keyword]) => new nodes.Self_(keyword) %}
  | %kTRUE                              {% ([keyword]) => new nodes.True(keyword) %}
  | %kFALSE                             {% ([keyword]) => new nodes.False(keyword) %}
  | %k__FILE__                          {% ([keyword]) => new nodes.File(keyword) %}
  | %k__LINE__                          {% ([keyword]) => new nodes.Line(keyword) %}
  | %k__ENCODING__                      {% ([keyword]) => new nodes.Encoding(keyword) %}

#: Node
match_reference ->
    %tNTH_REF                           {% ([name], p) => build.numberedReference(p, name) %}
  | %tBACK_REF                          {% ([name], p) => build.backReference(p, name) %}

#: Node
scoped_constant ->
    primary %tCOLON2 %tCONSTANT         {% ([scope, colons, name], p) => build.scopedConstant(p, scope, colons, name) %}
  | %tCOLON3 %tCONSTANT                 {% ([colons, name]) => build.topConstant(colons, name) %}
