# Blocks and lambdas. The rule for each opener starts the scope, before the lexer reads a name inside it.

@{% import * as build from '../src/parser/builders/blocks.js'; %}

#: BlockLiteral
braces[Opener] -> $Opener block_parameters:? body %tRCURLY
    {% ([open, parameters, body, close], p) => build.closeBraces(p, open, parameters, body, close) %}

#: BlockLiteral
do_end[Opener] -> $Opener block_parameters:? rescuable_body %kEND
    {% ([open, parameters, body, close], p) => build.closeDo(p, open, parameters, body, close) %}

#: BlockLiteral
block -> brace_block | do_end[block_do]

#: BlockLiteral
brace_block -> braces[block_brace]

# After `call (argument)`.
#: BlockLiteral
argument_block -> braces[argument_brace]

#: BlockLiteral
command_block -> do_end[command_do]

#: Loc
block_brace -> %tLCURLY                 {% ([open], p) => build.openBraces(p, open) %}

#: Loc
argument_brace -> %tLBRACE_ARG          {% ([open], p) => build.openBraces(p, open) %}

#: Loc
block_do -> %kDO                        {% ([open], p) => build.openDo(p, open) %}

#: Loc
command_do -> %kDO_BLOCK                {% ([open], p) => build.openDo(p, open) %}

#: Node
lambda ->
    arrow lambda_parameters:? %tLAMBEG body %tRCURLY
    {% ([arrow, parameters, open, body, close], p) => build.lambda(p, arrow, parameters, open, body, close) %}
  | arrow lambda_parameters:? %kDO_LAMBDA rescuable_body %kEND
    {% ([arrow, parameters, open, body, close], p) => build.lambda(p, arrow, parameters, open, body, close) %}

#: Loc
arrow -> %tLAMBDA                       {% ([arrow], p) => build.openLambda(p, arrow) %}
