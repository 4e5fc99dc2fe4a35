# Ruby 3.1 to 4.1, as one LALR(1) grammar. docs/extending.md explains the notation.
# The first rule is the start symbol, and these imports serve every file.
#
# Where it knowingly differs from Ruby:
# - Ruby 3.1 and 3.2 let a program end in `1.` or `1e`.
# - Ruby 3.4's new parser, Prism, takes forms that Ruby's grammar never did. Many are accepted, but not an operator
#   after `m 1 do end`, `a = m 1 in b`, `not x` as an operand, a line break before the `=` of a multiple assignment,
#   or a backslash before an invalid byte in a string. It also refuses a few that pass here: `a, = b rescue c d`.
# - Ruby finds some faults only when it compiles: `in a | 1` before 4.0, and a bad regexp made of `#{"strings"}`.

@{%
import type { Node } from '../generated/nodes.js';
import { append } from '../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../src/parser/builders/values.js';
import type { HeredocBody } from '../src/lexer/literal.js';
import type { Name } from '../src/lexer/name-table.js';
import type { Parser } from '../src/parser/parser.js';
import type { Piece, Word } from '../src/parser/piece.js';
import type { Loc } from '../src/base/source/loc.js';
%}

#: Node | null
program -> whole_input

@include "statements.ne"
@include "operators.ne"
@include "primaries.ne"
@include "variables.ne"
@include "assignments.ne"
@include "calls.ne"
@include "arguments.ne"
@include "blocks.ne"
@include "parameters.ne"
@include "methods.ne"
@include "classes.ne"
@include "conditionals.ne"
@include "loops.ne"
@include "jumps.ne"
@include "exceptions.ne"
@include "patterns.ne"
@include "collections.ne"
@include "numbers.ne"
@include "strings.ne"
@include "symbols.ne"
@include "regexps.ne"

# Precedence, loosest first. An alternative has that of its last token, unless a `prec` comment names another.

#: nonassoc LOOSEST
#: nonassoc tLBRACE_ARG
#: nonassoc kIF_MOD kUNLESS_MOD kWHILE_MOD kUNTIL_MOD kIN
#: left kAND kOR
#: right kNOT
#: nonassoc kDEFINED
#: right tEQL tOP_ASGN
#: left kRESCUE_MOD
#: right tEH tCOLON
#: nonassoc tDOT2 tDOT3 tBDOT2 tBDOT3
#: left tOROP
#: left tANDOP
#: nonassoc tCMP tEQ tEQQ tNEQ tMATCH tNMATCH
#: left tGT tGEQ tLT tLEQ
#: left tPIPE tCARET
#: left tAMPER2
#: left tLSHFT tRSHFT
#: left tPLUS tMINUS
#: left tSTAR2 tDIVIDE tPERCENT
#: right tUMINUS tUMINUS_NUM
#: right tPOW
#: right tBANG tTILDE tUPLUS
