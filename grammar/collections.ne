# Arrays and hashes.

@{% import * as build from '../src/parser/builders/collections.js'; %}

#: Node
array -> %tLBRACK elements %tNL:? %tRBRACK {% ([open, elements, _, close]) => build.array(open, elements, close) %}

#: Node
hash ->
    %tLBRACE %tRCURLY                   {% ([open, close], p) => build.hash(p, open, [], close) %}
  | %tLBRACE pairs (%tNL | %tCOMMA):? %tRCURLY {% ([open, pairs, _, close], p) => build.hash(p, open, pairs, close) %}

#: Node[]
pairs ->
    pair                                {% ([first]) => [first] %}
  | pairs %tCOMMA pair                  {% ([list, _, next]) => append(list, next) %}

#: Node
pair ->
    value %tASSOC value                 {% ([key, operator, value]) => build.pair(key, operator, value) %}
  | %tLABEL value                       {% ([key, value], p) => build.labelled(p, key, value) %}
  | %tLABEL                             {% ([key], p) => build.shorthand(p, key) %}
  | %tSTRING_BEG string_parts:? %tLABEL_END value
    {% ([open, parts, close, value], p) => build.quoted(p, open, parts ?? [], close, value) %}
  | %tDSTAR value                       {% ([stars, value]) => build.doubleSplat(stars, value) %}
  | %tDSTAR                             {% ([stars], p) => build.anonymousDoubleSplat(p, stars) %}
