# Numbers. Their spelling is in lexemes.ts.

@{%
import * as nodes from '../generated/nodes.js';
import * as build from '../src/parser/builders/numbers.js';
%}

#: Node
number ->
    unsigned_number
  | %tUMINUS_NUM unsigned_number        {% /* prec LOOSEST */ ([minus, number]) => build.negative(minus, number) %}

#: Numeric
unsigned_number ->
    %tINTEGER                           {% ([digits]) => new nodes.Int(digits.value.text, null, digits.loc) %}
  | %tFLOAT                             {% ([digits], p) => new nodes.Float(p.text(digits), null, digits) %}
  | %tRATIONAL                          {% ([digits], p) => new nodes.Rational(p.text(digits), null, digits) %}
  | %tIMAGINARY                         {% ([digits], p) => new nodes.Complex(p.text(digits), null, digits) %}
