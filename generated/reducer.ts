// Generated from grammar/*.ne by `npm run generate`. Do not edit.

import type { Parser } from '../src/parser/parser.js';
import type { Node } from './nodes.js';
import * as $statements from './actions/statements.js';
import * as $operators from './actions/operators.js';
import * as $variables from './actions/variables.js';
import * as $assignments from './actions/assignments.js';
import * as $calls from './actions/calls.js';
import * as $arguments from './actions/arguments.js';
import * as $blocks from './actions/blocks.js';
import * as $parameters from './actions/parameters.js';
import * as $methods from './actions/methods.js';
import * as $classes from './actions/classes.js';
import * as $conditionals from './actions/conditionals.js';
import * as $loops from './actions/loops.js';
import * as $jumps from './actions/jumps.js';
import * as $exceptions from './actions/exceptions.js';
import * as $patterns from './actions/patterns.js';
import * as $collections from './actions/collections.js';
import * as $numbers from './actions/numbers.js';
import * as $strings from './actions/strings.js';
import * as $symbols from './actions/symbols.js';
import * as $regexps from './actions/regexps.js';

/** Makes a rule's value from its symbols, the first of which is at `values[at]`. */
type Action = (parser: Parser, values: unknown[], at: number) => unknown;

/** For each rule; null where the first symbol's value serves. */
export const ACTIONS: readonly (Action | null)[] = [
  null, // $accept -> program EOF
  null, // program -> whole_input
  $statements.whole_input_0, // whole_input -> top_body
  $statements.top_body_1, // top_body -> separator
  $statements.top_body_1, // top_body ->
  $statements.top_body_2, // top_body -> top_statements separator
  $statements.top_body_2, // top_body -> top_statements
  $statements.top_statements_3, // top_statements -> separator statement
  $statements.top_statements_3, // top_statements -> separator begin_block
  $statements.top_statements_4, // top_statements -> statement
  $statements.top_statements_4, // top_statements -> begin_block
  $statements.top_statements_5, // top_statements -> top_statements separator statement
  $statements.top_statements_5, // top_statements -> top_statements separator begin_block
  $statements.body_6, // body -> separator
  $statements.body_6, // body ->
  $statements.body_7, // body -> statements separator
  $statements.body_7, // body -> statements
  $statements.statements_8, // statements -> separator statement
  $statements.statements_8, // statements -> separator misplaced_begin_block
  $statements.statements_9, // statements -> statement
  $statements.statements_9, // statements -> misplaced_begin_block
  $statements.statements_10, // statements -> statements separator statement
  $statements.statements_10, // statements -> statements separator misplaced_begin_block
  null, // separator -> tNL
  null, // separator -> tSEMI
  null, // separator -> separator tSEMI
  null, // statement -> expression
  null, // statement -> assignment_statement
  null, // statement -> conditional_modifier
  null, // statement -> loop_modifier
  null, // statement -> rescue_modifier
  null, // statement -> alias
  null, // statement -> undef
  $statements.statement_11, // statement -> klEND tLCURLY body tRCURLY
  $statements.begin_block_12, // begin_block -> klBEGIN tLCURLY top_body tRCURLY
  $statements.misplaced_begin_block_13, // misplaced_begin_block -> misplaced_begin tLCURLY top_body tRCURLY
  $statements.misplaced_begin_14, // misplaced_begin -> klBEGIN
  $statements.unreadable_15, // unreadable -> tMISSING
  $statements.unreadable_16, // unreadable -> tSKIPPED
  $statements.parenthesized_17, // parenthesized -> tLPAREN body tRPAREN
  $statements.parenthesized_18, // parenthesized -> tLPAREN_ARG body tRPAREN
  null, // expression -> operand
  null, // expression -> command_call
  null, // expression -> one_line_match
  $operators.expression_0, // expression -> expression kAND expression
  $operators.expression_1, // expression -> expression kOR expression
  $operators.expression_2, // expression -> kNOT tNL expression
  $operators.expression_3, // expression -> kNOT expression
  $operators.expression_4, // expression -> tBANG command_call
  null, // operand -> primary
  null, // operand -> assignment
  null, // operand -> endless_method
  null, // operand -> ternary
  $operators.operand_5, // operand -> operand tPLUS operand
  $operators.operand_5, // operand -> operand tMINUS operand
  $operators.operand_5, // operand -> operand tSTAR2 operand
  $operators.operand_5, // operand -> operand tDIVIDE operand
  $operators.operand_5, // operand -> operand tPERCENT operand
  $operators.operand_5, // operand -> operand tPOW operand
  $operators.operand_5, // operand -> operand tPIPE operand
  $operators.operand_5, // operand -> operand tCARET operand
  $operators.operand_5, // operand -> operand tAMPER2 operand
  $operators.operand_5, // operand -> operand tLSHFT operand
  $operators.operand_5, // operand -> operand tRSHFT operand
  $operators.operand_5, // operand -> operand tCMP operand
  $operators.operand_5, // operand -> operand tEQ operand
  $operators.operand_5, // operand -> operand tEQQ operand
  $operators.operand_5, // operand -> operand tNEQ operand
  $operators.operand_5, // operand -> operand tNMATCH operand
  $operators.operand_6, // operand -> operand tGT operand
  $operators.operand_6, // operand -> operand tGEQ operand
  $operators.operand_6, // operand -> operand tLT operand
  $operators.operand_6, // operand -> operand tLEQ operand
  $operators.operand_7, // operand -> operand tMATCH operand
  $operators.operand_8, // operand -> operand tANDOP operand
  $operators.operand_9, // operand -> operand tOROP operand
  $operators.operand_10, // operand -> operand tDOT2 operand
  $operators.operand_11, // operand -> operand tDOT2
  $operators.operand_10, // operand -> operand tDOT3 operand
  $operators.operand_11, // operand -> operand tDOT3
  $operators.operand_12, // operand -> tBDOT2 operand
  $operators.operand_12, // operand -> tBDOT3 operand
  $operators.operand_13, // operand -> tBANG operand
  $operators.operand_14, // operand -> tTILDE operand
  $operators.operand_15, // operand -> tUPLUS operand
  $operators.operand_16, // operand -> tUMINUS operand
  $operators.operand_17, // operand -> tUMINUS_NUM unsigned_number tPOW operand
  $operators.operand_18, // operand -> kDEFINED tNL operand
  $operators.operand_19, // operand -> kDEFINED operand
  $operators.operator_call_20, // operator_call -> kNOT tLPAREN2 expression tNL tRPAREN
  $operators.operator_call_21, // operator_call -> kNOT tLPAREN2 expression tRPAREN
  $operators.operator_call_22, // operator_call -> kNOT tLPAREN2 tNL tRPAREN
  $operators.operator_call_23, // operator_call -> kNOT tLPAREN2 tRPAREN
  $operators.operator_call_24, // operator_call -> kDEFINED tNL tLPAREN2 expression tNL tRPAREN
  $operators.operator_call_25, // operator_call -> kDEFINED tNL tLPAREN2 expression tRPAREN
  $operators.operator_call_26, // operator_call -> kDEFINED tLPAREN2 expression tNL tRPAREN
  $operators.operator_call_27, // operator_call -> kDEFINED tLPAREN2 expression tRPAREN
  null, // primary -> variable
  null, // primary -> scoped_constant
  null, // primary -> number
  null, // primary -> string
  null, // primary -> shell_command
  null, // primary -> word_list
  null, // primary -> symbol
  null, // primary -> regexp
  null, // primary -> array
  null, // primary -> hash
  null, // primary -> call
  null, // primary -> call_with_block
  null, // primary -> lambda
  null, // primary -> operator_call
  null, // primary -> parenthesized
  null, // primary -> begin
  null, // primary -> conditional
  null, // primary -> case_in
  null, // primary -> loop
  null, // primary -> bare_jump
  null, // primary -> method_definition
  null, // primary -> class_definition
  null, // primary -> unreadable
  null, // variable -> named_variable
  null, // variable -> keyword_value
  null, // variable -> match_reference
  $variables.named_variable_0, // named_variable -> tIDENTIFIER
  $variables.named_variable_1, // named_variable -> tCONSTANT
  null, // named_variable -> sigil_variable
  $variables.sigil_variable_2, // sigil_variable -> tIVAR
  $variables.sigil_variable_3, // sigil_variable -> tGVAR
  $variables.sigil_variable_4, // sigil_variable -> tCVAR
  $variables.keyword_value_5, // keyword_value -> kNIL
  $variables.keyword_value_6, // keyword_value -> kSELF
  $variables.keyword_value_7, // keyword_value -> kTRUE
  $variables.keyword_value_8, // keyword_value -> kFALSE
  $variables.keyword_value_9, // keyword_value -> k__FILE__
  $variables.keyword_value_10, // keyword_value -> k__LINE__
  $variables.keyword_value_11, // keyword_value -> k__ENCODING__
  $variables.match_reference_12, // match_reference -> tNTH_REF
  $variables.match_reference_13, // match_reference -> tBACK_REF
  $variables.scoped_constant_14, // scoped_constant -> primary tCOLON2 tCONSTANT
  $variables.scoped_constant_15, // scoped_constant -> tCOLON3 tCONSTANT
  $assignments.target_0, // target -> tIDENTIFIER
  $assignments.target_1, // target -> tIVAR
  $assignments.target_2, // target -> tGVAR
  $assignments.target_3, // target -> tCVAR
  $assignments.target_4, // target -> keyword_value
  $assignments.target_4, // target -> match_reference
  $assignments.target_5, // target -> tCONSTANT
  $assignments.target_6, // target -> primary tCOLON2 tCONSTANT
  $assignments.target_7, // target -> tCOLON3 tCONSTANT
  $assignments.target_8, // target -> primary tLBRACK2 index_arguments tNL tRBRACK
  $assignments.target_9, // target -> primary tLBRACK2 index_arguments tRBRACK
  $assignments.target_10, // target -> primary tDOT tIDENTIFIER
  $assignments.target_10, // target -> primary tDOT tCONSTANT
  $assignments.target_10, // target -> primary tANDDOT tIDENTIFIER
  $assignments.target_10, // target -> primary tANDDOT tCONSTANT
  $assignments.target_11, // target -> primary tCOLON2 tIDENTIFIER
  $assignments.operator_target_12, // operator_target -> tIDENTIFIER
  $assignments.operator_target_13, // operator_target -> tIVAR
  $assignments.operator_target_14, // operator_target -> tGVAR
  $assignments.operator_target_15, // operator_target -> tCVAR
  $assignments.operator_target_16, // operator_target -> keyword_value
  $assignments.operator_target_16, // operator_target -> match_reference
  $assignments.operator_target_17, // operator_target -> tCONSTANT
  $assignments.operator_target_18, // operator_target -> primary tCOLON2 tCONSTANT
  $assignments.operator_target_19, // operator_target -> tCOLON3 tCONSTANT
  $assignments.operator_target_20, // operator_target -> primary tLBRACK2 index_arguments tNL tRBRACK
  $assignments.operator_target_21, // operator_target -> primary tLBRACK2 index_arguments tRBRACK
  $assignments.operator_target_22, // operator_target -> primary tDOT tIDENTIFIER
  $assignments.operator_target_22, // operator_target -> primary tDOT tCONSTANT
  $assignments.operator_target_22, // operator_target -> primary tANDDOT tIDENTIFIER
  $assignments.operator_target_22, // operator_target -> primary tANDDOT tCONSTANT
  $assignments.operator_target_23, // operator_target -> primary tCOLON2 tIDENTIFIER
  $assignments.listed_target_24, // listed_target -> tIDENTIFIER
  $assignments.listed_target_25, // listed_target -> tIVAR
  $assignments.listed_target_26, // listed_target -> tGVAR
  $assignments.listed_target_27, // listed_target -> tCVAR
  $assignments.listed_target_28, // listed_target -> keyword_value
  $assignments.listed_target_28, // listed_target -> match_reference
  $assignments.listed_target_29, // listed_target -> tCONSTANT
  $assignments.listed_target_30, // listed_target -> primary tCOLON2 tCONSTANT
  $assignments.listed_target_31, // listed_target -> tCOLON3 tCONSTANT
  $assignments.listed_target_32, // listed_target -> primary tLBRACK2 index_arguments tNL tRBRACK
  $assignments.listed_target_33, // listed_target -> primary tLBRACK2 index_arguments tRBRACK
  $assignments.listed_target_34, // listed_target -> primary tDOT tIDENTIFIER
  $assignments.listed_target_34, // listed_target -> primary tDOT tCONSTANT
  $assignments.listed_target_34, // listed_target -> primary tANDDOT tIDENTIFIER
  $assignments.listed_target_34, // listed_target -> primary tANDDOT tCONSTANT
  $assignments.listed_target_35, // listed_target -> primary tCOLON2 tIDENTIFIER
  $assignments.assignment_36, // assignment -> target tEQL assigned_operand
  $assignments.assignment_37, // assignment -> operator_target tOP_ASGN assigned_operand
  null, // assigned_operand -> operand
  $assignments.assigned_operand_38, // assigned_operand -> operand kRESCUE_MOD operand
  $assignments.command_assignment_39, // command_assignment -> target tEQL assigned_command
  $assignments.command_assignment_40, // command_assignment -> operator_target tOP_ASGN assigned_command
  null, // command_assignment -> endless_command_method
  null, // assigned_command -> command_call
  $assignments.assigned_command_41, // assigned_command -> command_call kRESCUE_MOD statement
  null, // assigned_command -> command_assignment
  null, // assignment_statement -> command_assignment
  $assignments.assignment_statement_42, // assignment_statement -> target tEQL value_list
  $assignments.assignment_statement_43, // assignment_statement -> targets tEQL command_call
  $assignments.assignment_statement_44, // assignment_statement -> targets tEQL values
  $assignments.assignment_statement_45, // assignment_statement -> targets tEQL values kRESCUE_MOD statement
  null, // values -> operand
  $assignments.values_46, // values -> value_list
  $assignments.value_list_47, // value_list -> splat
  $assignments.value_list_48, // value_list -> listed_values tCOMMA value
  $assignments.value_list_48, // value_list -> listed_values tCOMMA splat
  $assignments.targets_49, // targets -> target_list
  $assignments.targets_50, // targets -> tLPAREN targets tNL tRPAREN
  $assignments.targets_51, // targets -> tLPAREN targets tRPAREN
  null, // target_list -> leading_targets
  $assignments.target_list_52, // target_list -> leading_targets target_item
  $assignments.target_list_53, // target_list -> leading_targets splat_target
  $assignments.target_list_54, // target_list -> splat_target
  $assignments.target_list_55, // target_list -> leading_targets splat_target tCOMMA trailing_targets
  $assignments.target_list_56, // target_list -> splat_target tCOMMA trailing_targets
  $assignments.leading_targets_57, // leading_targets -> leading_targets target_item tCOMMA
  $assignments.leading_targets_58, // leading_targets -> target_item tCOMMA
  $assignments.trailing_targets_59, // trailing_targets -> target_item
  $assignments.trailing_targets_60, // trailing_targets -> trailing_targets tCOMMA target_item
  $assignments.target_item_61, // target_item -> listed_target
  $assignments.target_item_62, // target_item -> tLPAREN targets tNL tRPAREN
  $assignments.target_item_63, // target_item -> tLPAREN targets tRPAREN
  $assignments.splat_target_64, // splat_target -> tSTAR listed_target
  $assignments.splat_target_65, // splat_target -> tSTAR
  $assignments.sole_target_66, // sole_target -> target
  null, // call -> parenthesized_call
  $calls.call_0, // call -> tFID
  $calls.call_1, // call -> kYIELD
  $calls.call_2, // call -> kYIELD tLPAREN2 call_arguments tNL tRPAREN
  $calls.call_3, // call -> kYIELD tLPAREN2 call_arguments tRPAREN
  $calls.call_4, // call -> kYIELD tLPAREN2 tNL tRPAREN
  $calls.call_5, // call -> kYIELD tLPAREN2 tRPAREN
  $calls.parenthesized_call_6, // parenthesized_call -> tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_7, // parenthesized_call -> tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_6, // parenthesized_call -> tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_7, // parenthesized_call -> tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_6, // parenthesized_call -> tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_7, // parenthesized_call -> tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_8, // parenthesized_call -> primary tDOT tIDENTIFIER
  $calls.parenthesized_call_8, // parenthesized_call -> primary tDOT tCONSTANT
  $calls.parenthesized_call_8, // parenthesized_call -> primary tDOT tFID
  $calls.parenthesized_call_9, // parenthesized_call -> primary tDOT operator_name
  $calls.parenthesized_call_8, // parenthesized_call -> primary tANDDOT tIDENTIFIER
  $calls.parenthesized_call_8, // parenthesized_call -> primary tANDDOT tCONSTANT
  $calls.parenthesized_call_8, // parenthesized_call -> primary tANDDOT tFID
  $calls.parenthesized_call_9, // parenthesized_call -> primary tANDDOT operator_name
  $calls.parenthesized_call_10, // parenthesized_call -> primary tCOLON2 tIDENTIFIER
  $calls.parenthesized_call_10, // parenthesized_call -> primary tCOLON2 tFID
  $calls.parenthesized_call_11, // parenthesized_call -> primary tCOLON2 operator_name
  $calls.parenthesized_call_12, // parenthesized_call -> primary tDOT tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tDOT tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tDOT tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tDOT tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tDOT tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tDOT tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_14, // parenthesized_call -> primary tDOT operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_15, // parenthesized_call -> primary tDOT operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_16, // parenthesized_call -> primary tDOT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_17, // parenthesized_call -> primary tDOT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tANDDOT tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tANDDOT tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tANDDOT tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tANDDOT tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tANDDOT tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tANDDOT tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_14, // parenthesized_call -> primary tANDDOT operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_15, // parenthesized_call -> primary tANDDOT operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_16, // parenthesized_call -> primary tANDDOT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_17, // parenthesized_call -> primary tANDDOT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tCOLON2 tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tCOLON2 tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tCOLON2 tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tCOLON2 tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_12, // parenthesized_call -> primary tCOLON2 tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_13, // parenthesized_call -> primary tCOLON2 tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_14, // parenthesized_call -> primary tCOLON2 operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_15, // parenthesized_call -> primary tCOLON2 operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_16, // parenthesized_call -> primary tCOLON2 tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_17, // parenthesized_call -> primary tCOLON2 tLPAREN2 enclosed_arguments tRPAREN
  $calls.parenthesized_call_18, // parenthesized_call -> primary tLBRACK2 index_arguments tNL tRBRACK
  $calls.parenthesized_call_19, // parenthesized_call -> primary tLBRACK2 index_arguments tRBRACK
  $calls.parenthesized_call_20, // parenthesized_call -> kSUPER
  $calls.parenthesized_call_21, // parenthesized_call -> kSUPER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.parenthesized_call_22, // parenthesized_call -> kSUPER tLPAREN2 enclosed_arguments tRPAREN
  $calls.call_with_block_23, // call_with_block -> parenthesized_call block
  $calls.call_with_block_24, // call_with_block -> tIDENTIFIER block
  $calls.call_with_block_24, // call_with_block -> tCONSTANT block
  $calls.call_with_block_24, // call_with_block -> tFID block
  $calls.call_with_block_25, // call_with_block -> primary tCOLON2 tCONSTANT brace_block
  null, // command_call -> command
  null, // command_call -> command_with_block
  null, // command_with_block -> do_chain
  $calls.command_with_block_26, // command_with_block -> do_chain tDOT tIDENTIFIER command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tDOT tCONSTANT command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tDOT tFID command_arguments
  $calls.command_with_block_27, // command_with_block -> do_chain tDOT operator_name command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tANDDOT tIDENTIFIER command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tANDDOT tCONSTANT command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tANDDOT tFID command_arguments
  $calls.command_with_block_27, // command_with_block -> do_chain tANDDOT operator_name command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tCOLON2 tIDENTIFIER command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tCOLON2 tCONSTANT command_arguments
  $calls.command_with_block_26, // command_with_block -> do_chain tCOLON2 tFID command_arguments
  $calls.command_with_block_27, // command_with_block -> do_chain tCOLON2 operator_name command_arguments
  null, // command -> named_command
  $calls.command_28, // command -> named_command argument_block
  null, // command -> jump_with_value
  $calls.command_29, // command -> kSUPER command_arguments
  $calls.command_30, // command -> kYIELD command_arguments
  $calls.named_command_31, // named_command -> tIDENTIFIER command_arguments
  $calls.named_command_31, // named_command -> tCONSTANT command_arguments
  $calls.named_command_31, // named_command -> tFID command_arguments
  $calls.named_command_32, // named_command -> primary tDOT tIDENTIFIER command_arguments
  $calls.named_command_32, // named_command -> primary tDOT tCONSTANT command_arguments
  $calls.named_command_32, // named_command -> primary tDOT tFID command_arguments
  $calls.named_command_33, // named_command -> primary tDOT operator_name command_arguments
  $calls.named_command_32, // named_command -> primary tANDDOT tIDENTIFIER command_arguments
  $calls.named_command_32, // named_command -> primary tANDDOT tCONSTANT command_arguments
  $calls.named_command_32, // named_command -> primary tANDDOT tFID command_arguments
  $calls.named_command_33, // named_command -> primary tANDDOT operator_name command_arguments
  $calls.named_command_32, // named_command -> primary tCOLON2 tIDENTIFIER command_arguments
  $calls.named_command_32, // named_command -> primary tCOLON2 tCONSTANT command_arguments
  $calls.named_command_32, // named_command -> primary tCOLON2 tFID command_arguments
  $calls.named_command_33, // named_command -> primary tCOLON2 operator_name command_arguments
  $calls.do_chain_34, // do_chain -> command command_block
  null, // do_chain -> chained_call
  $calls.do_chain_35, // do_chain -> chained_call block
  $calls.do_chain_36, // do_chain -> do_chain tDOT tIDENTIFIER command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tDOT tCONSTANT command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tDOT tFID command_arguments command_block
  $calls.do_chain_37, // do_chain -> do_chain tDOT operator_name command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tANDDOT tIDENTIFIER command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tANDDOT tCONSTANT command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tANDDOT tFID command_arguments command_block
  $calls.do_chain_37, // do_chain -> do_chain tANDDOT operator_name command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tCOLON2 tIDENTIFIER command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tCOLON2 tCONSTANT command_arguments command_block
  $calls.do_chain_36, // do_chain -> do_chain tCOLON2 tFID command_arguments command_block
  $calls.do_chain_37, // do_chain -> do_chain tCOLON2 operator_name command_arguments command_block
  $calls.chained_call_38, // chained_call -> do_chain tDOT tIDENTIFIER
  $calls.chained_call_38, // chained_call -> do_chain tDOT tCONSTANT
  $calls.chained_call_38, // chained_call -> do_chain tDOT tFID
  $calls.chained_call_39, // chained_call -> do_chain tDOT operator_name
  $calls.chained_call_38, // chained_call -> do_chain tANDDOT tIDENTIFIER
  $calls.chained_call_38, // chained_call -> do_chain tANDDOT tCONSTANT
  $calls.chained_call_38, // chained_call -> do_chain tANDDOT tFID
  $calls.chained_call_39, // chained_call -> do_chain tANDDOT operator_name
  $calls.chained_call_38, // chained_call -> do_chain tCOLON2 tIDENTIFIER
  $calls.chained_call_38, // chained_call -> do_chain tCOLON2 tCONSTANT
  $calls.chained_call_38, // chained_call -> do_chain tCOLON2 tFID
  $calls.chained_call_39, // chained_call -> do_chain tCOLON2 operator_name
  $calls.chained_call_40, // chained_call -> do_chain tDOT tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tDOT tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tDOT tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tDOT tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tDOT tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tDOT tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_42, // chained_call -> do_chain tDOT operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_43, // chained_call -> do_chain tDOT operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_44, // chained_call -> do_chain tDOT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_45, // chained_call -> do_chain tDOT tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tANDDOT tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tANDDOT tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tANDDOT tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tANDDOT tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tANDDOT tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tANDDOT tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_42, // chained_call -> do_chain tANDDOT operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_43, // chained_call -> do_chain tANDDOT operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_44, // chained_call -> do_chain tANDDOT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_45, // chained_call -> do_chain tANDDOT tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tCOLON2 tIDENTIFIER tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tCOLON2 tIDENTIFIER tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tCOLON2 tCONSTANT tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tCOLON2 tCONSTANT tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_40, // chained_call -> do_chain tCOLON2 tFID tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_41, // chained_call -> do_chain tCOLON2 tFID tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_42, // chained_call -> do_chain tCOLON2 operator_name tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_43, // chained_call -> do_chain tCOLON2 operator_name tLPAREN2 enclosed_arguments tRPAREN
  $calls.chained_call_44, // chained_call -> do_chain tCOLON2 tLPAREN2 enclosed_arguments tNL tRPAREN
  $calls.chained_call_45, // chained_call -> do_chain tCOLON2 tLPAREN2 enclosed_arguments tRPAREN
  null, // call_arguments -> positional_arguments
  $arguments.call_arguments_0, // call_arguments -> pairs
  $arguments.call_arguments_1, // call_arguments -> positional_arguments tCOMMA pairs
  $arguments.call_arguments_2, // call_arguments -> positional_arguments tCOMMA block_argument
  $arguments.call_arguments_3, // call_arguments -> pairs tCOMMA block_argument
  $arguments.call_arguments_4, // call_arguments -> positional_arguments tCOMMA pairs tCOMMA block_argument
  $arguments.call_arguments_5, // call_arguments -> block_argument
  $arguments.call_arguments_6, // call_arguments -> command
  $arguments.call_arguments_7, // call_arguments -> endless_method_argument
  $arguments.index_arguments_8, // index_arguments ->
  null, // index_arguments -> call_arguments
  $arguments.index_arguments_9, // index_arguments -> positional_arguments tCOMMA
  $arguments.index_arguments_10, // index_arguments -> pairs tCOMMA
  $arguments.index_arguments_11, // index_arguments -> positional_arguments tCOMMA pairs tCOMMA
  $arguments.index_arguments_12, // index_arguments -> command_with_block
  $arguments.index_arguments_13, // index_arguments -> kNOT operand
  null, // enclosed_arguments -> index_arguments
  $arguments.enclosed_arguments_14, // enclosed_arguments -> tBDOT3
  $arguments.enclosed_arguments_15, // enclosed_arguments -> positional_arguments tCOMMA tBDOT3
  $arguments.elements_16, // elements ->
  $arguments.elements_17, // elements -> element_list tCOMMA
  $arguments.elements_17, // elements -> element_list
  $arguments.elements_18, // elements -> element_list tCOMMA pairs tCOMMA
  $arguments.elements_18, // elements -> element_list tCOMMA pairs
  $arguments.elements_19, // elements -> pairs tCOMMA
  $arguments.elements_19, // elements -> pairs
  $arguments.element_list_20, // element_list -> operand
  $arguments.element_list_21, // element_list -> splat
  $arguments.element_list_22, // element_list -> tSTAR
  $arguments.element_list_23, // element_list -> element_list tCOMMA operand
  $arguments.element_list_24, // element_list -> element_list tCOMMA splat
  $arguments.element_list_25, // element_list -> element_list tCOMMA tSTAR
  $arguments.command_arguments_26, // command_arguments -> command_start call_arguments
  $arguments.command_start_27, // command_start ->
  $arguments.positional_arguments_28, // positional_arguments -> operand
  $arguments.positional_arguments_29, // positional_arguments -> splat
  $arguments.positional_arguments_30, // positional_arguments -> tSTAR
  $arguments.positional_arguments_31, // positional_arguments -> positional_arguments tCOMMA operand
  $arguments.positional_arguments_32, // positional_arguments -> positional_arguments tCOMMA splat
  $arguments.positional_arguments_33, // positional_arguments -> positional_arguments tCOMMA tSTAR
  $arguments.listed_values_34, // listed_values -> operand
  $arguments.listed_values_35, // listed_values -> splat
  $arguments.listed_values_36, // listed_values -> listed_values tCOMMA operand
  $arguments.listed_values_37, // listed_values -> listed_values tCOMMA splat
  $arguments.value_38, // value -> operand
  $arguments.splat_39, // splat -> tSTAR value
  $arguments.block_argument_40, // block_argument -> tAMPER value
  $arguments.block_argument_41, // block_argument -> tAMPER
  null, // block -> brace_block
  $blocks.block_0, // block -> block_do block_parameters rescuable_body kEND
  $blocks.block_1, // block -> block_do rescuable_body kEND
  $blocks.brace_block_2, // brace_block -> block_brace block_parameters body tRCURLY
  $blocks.brace_block_3, // brace_block -> block_brace body tRCURLY
  $blocks.argument_block_4, // argument_block -> argument_brace block_parameters body tRCURLY
  $blocks.argument_block_5, // argument_block -> argument_brace body tRCURLY
  $blocks.command_block_6, // command_block -> command_do block_parameters rescuable_body kEND
  $blocks.command_block_7, // command_block -> command_do rescuable_body kEND
  $blocks.block_brace_8, // block_brace -> tLCURLY
  $blocks.argument_brace_9, // argument_brace -> tLBRACE_ARG
  $blocks.block_do_10, // block_do -> kDO
  $blocks.command_do_11, // command_do -> kDO_BLOCK
  $blocks.lambda_12, // lambda -> arrow lambda_parameters tLAMBEG body tRCURLY
  $blocks.lambda_13, // lambda -> arrow tLAMBEG body tRCURLY
  $blocks.lambda_14, // lambda -> arrow lambda_parameters kDO_LAMBDA rescuable_body kEND
  $blocks.lambda_15, // lambda -> arrow kDO_LAMBDA rescuable_body kEND
  $blocks.arrow_16, // arrow -> tLAMBDA
  $parameters.parameter_0, // parameter -> parameter_name
  $parameters.parameter_1, // parameter -> optional_name tEQL value
  $parameters.parameter_2, // parameter -> keyword_name value
  $parameters.parameter_3, // parameter -> keyword_name
  null, // parameter -> destructured
  null, // parameter -> rest_parameter
  $parameters.parameter_4, // parameter -> tDSTAR parameter_name
  $parameters.parameter_5, // parameter -> tDSTAR
  $parameters.parameter_4, // parameter -> tPOW parameter_name
  $parameters.parameter_5, // parameter -> tPOW
  $parameters.parameter_6, // parameter -> tDSTAR kNIL
  $parameters.parameter_6, // parameter -> tPOW kNIL
  $parameters.parameter_7, // parameter -> tAMPER parameter_name
  $parameters.parameter_8, // parameter -> tAMPER
  $parameters.parameter_7, // parameter -> tAMPER2 parameter_name
  $parameters.parameter_8, // parameter -> tAMPER2
  $parameters.parameter_9, // parameter -> tAMPER kNIL
  $parameters.parameter_9, // parameter -> tAMPER2 kNIL
  $parameters.parameter_10, // parameter -> tBDOT3
  $parameters.parameter_list_11, // parameter_list -> parameter
  $parameters.parameter_list_12, // parameter_list -> parameter_list tCOMMA parameter
  $parameters.block_parameter_13, // block_parameter -> parameter_name
  $parameters.block_parameter_14, // block_parameter -> optional_name tEQL primary_value
  $parameters.block_parameter_15, // block_parameter -> keyword_name primary_value
  $parameters.block_parameter_16, // block_parameter -> keyword_name
  null, // block_parameter -> destructured
  null, // block_parameter -> rest_parameter
  $parameters.block_parameter_17, // block_parameter -> tDSTAR parameter_name
  $parameters.block_parameter_18, // block_parameter -> tDSTAR
  $parameters.block_parameter_17, // block_parameter -> tPOW parameter_name
  $parameters.block_parameter_18, // block_parameter -> tPOW
  $parameters.block_parameter_19, // block_parameter -> tDSTAR kNIL
  $parameters.block_parameter_19, // block_parameter -> tPOW kNIL
  $parameters.block_parameter_20, // block_parameter -> tAMPER parameter_name
  $parameters.block_parameter_21, // block_parameter -> tAMPER
  $parameters.block_parameter_20, // block_parameter -> tAMPER2 parameter_name
  $parameters.block_parameter_21, // block_parameter -> tAMPER2
  $parameters.block_parameter_22, // block_parameter -> tAMPER kNIL
  $parameters.block_parameter_22, // block_parameter -> tAMPER2 kNIL
  $parameters.primary_value_23, // primary_value -> primary
  $parameters.block_parameter_list_24, // block_parameter_list -> block_parameter
  $parameters.block_parameter_list_25, // block_parameter_list -> block_parameter_list tCOMMA block_parameter
  $parameters.parameter_name_26, // parameter_name -> tIDENTIFIER
  $parameters.parameter_name_27, // parameter_name -> tCONSTANT
  $parameters.parameter_name_27, // parameter_name -> tIVAR
  $parameters.parameter_name_27, // parameter_name -> tGVAR
  $parameters.parameter_name_27, // parameter_name -> tCVAR
  $parameters.optional_name_28, // optional_name -> parameter_name
  $parameters.keyword_name_29, // keyword_name -> tLABEL
  $parameters.rest_parameter_30, // rest_parameter -> tSTAR parameter_name
  $parameters.rest_parameter_31, // rest_parameter -> tSTAR
  $parameters.rest_parameter_30, // rest_parameter -> tSTAR2 parameter_name
  $parameters.rest_parameter_31, // rest_parameter -> tSTAR2
  $parameters.destructured_32, // destructured -> tLPAREN parts tNL tRPAREN
  $parameters.destructured_33, // destructured -> tLPAREN parts tRPAREN
  $parameters.parts_34, // parts -> part
  $parameters.parts_35, // parts -> parts tCOMMA part
  $parameters.part_36, // part -> parameter_name
  $parameters.part_37, // part -> tSTAR parameter_name
  $parameters.part_38, // part -> tSTAR
  null, // part -> destructured
  $parameters.enclosed_parameters_39, // enclosed_parameters -> tLPAREN2 parameter_list tNL tRPAREN
  $parameters.enclosed_parameters_40, // enclosed_parameters -> tLPAREN2 parameter_list tRPAREN
  $parameters.enclosed_parameters_41, // enclosed_parameters -> tLPAREN2 tNL tRPAREN
  $parameters.enclosed_parameters_42, // enclosed_parameters -> tLPAREN2 tRPAREN
  $parameters.enclosed_parameters_43, // enclosed_parameters -> tLPAREN2 parameter_list tCOMMA tRPAREN
  null, // method_parameters -> enclosed_parameters
  $parameters.method_parameters_45, // method_parameters -> bare_start parameter_list tNL
  $parameters.method_parameters_45, // method_parameters -> bare_start parameter_list tSEMI
  $parameters.method_parameters_46, // method_parameters -> bare_start tNL
  $parameters.method_parameters_46, // method_parameters -> bare_start tSEMI
  $parameters.bare_start_47, // bare_start ->
  $parameters.block_parameters_48, // block_parameters -> tPIPE block_parameter_list block_locals tPIPE
  $parameters.block_parameters_49, // block_parameters -> tPIPE block_locals tPIPE
  $parameters.block_parameters_50, // block_parameters -> tPIPE block_parameter_list tCOMMA block_locals tPIPE
  $parameters.lambda_parameters_51, // lambda_parameters -> parameter_list
  $parameters.lambda_parameters_52, // lambda_parameters -> tLPAREN2 parameter_list block_locals tRPAREN
  $parameters.lambda_parameters_53, // lambda_parameters -> tLPAREN2 block_locals tRPAREN
  $parameters.block_locals_54, // block_locals -> tNL
  $parameters.block_locals_54, // block_locals ->
  $parameters.block_locals_55, // block_locals -> tNL tSEMI local_names tNL
  $parameters.block_locals_55, // block_locals -> tNL tSEMI local_names
  $parameters.block_locals_56, // block_locals -> tSEMI local_names tNL
  $parameters.block_locals_56, // block_locals -> tSEMI local_names
  $parameters.local_names_57, // local_names -> parameter_name
  $parameters.local_names_58, // local_names -> local_names tCOMMA parameter_name
  $methods.method_definition_0, // method_definition -> def_head method_parameters rescuable_body kEND
  $methods.def_head_1, // def_head -> def method_name
  $methods.def_head_2, // def_head -> def singleton singleton_dot method_name
  $methods.def_3, // def -> kDEF
  null, // singleton -> named_variable
  null, // singleton -> keyword_value
  $methods.singleton_4, // singleton -> singleton_parenthesis expression tNL tRPAREN
  $methods.singleton_4, // singleton -> singleton_parenthesis expression tRPAREN
  $methods.singleton_parenthesis_5, // singleton_parenthesis -> tLPAREN2
  $methods.singleton_dot_6, // singleton_dot -> tDOT
  $methods.singleton_dot_6, // singleton_dot -> tCOLON2
  $methods.endless_method_7, // endless_method -> def_head enclosed_parameters endless_equals endless_operand
  $methods.endless_method_8, // endless_method -> def_head endless_equals endless_operand
  null, // endless_operand -> operand
  $methods.endless_operand_9, // endless_operand -> endless_operand kRESCUE_MOD operand
  $methods.endless_operand_10, // endless_operand -> kNOT tNL endless_operand
  $methods.endless_operand_11, // endless_operand -> kNOT endless_operand
  $methods.endless_command_method_12, // endless_command_method -> def_head enclosed_parameters endless_equals endless_command
  $methods.endless_command_method_13, // endless_command_method -> def_head endless_equals endless_command
  null, // endless_command -> command
  null, // endless_command -> endless_do_chain
  $methods.endless_command_14, // endless_command -> endless_command kRESCUE_MOD operand
  $methods.endless_command_15, // endless_command -> kNOT tNL endless_command
  $methods.endless_command_16, // endless_command -> kNOT endless_command
  $methods.endless_do_chain_17, // endless_do_chain -> command_with_block
  $methods.endless_method_argument_18, // endless_method_argument -> def_head enclosed_parameters endless_equals endless_argument_body
  $methods.endless_method_argument_19, // endless_method_argument -> def_head endless_equals endless_argument_body
  null, // endless_argument_body -> command
  $methods.endless_argument_body_20, // endless_argument_body -> endless_argument_body kRESCUE_MOD operand
  $methods.endless_argument_body_21, // endless_argument_body -> kNOT tNL endless_argument_body
  $methods.endless_argument_body_22, // endless_argument_body -> kNOT endless_argument_body
  $methods.endless_equals_23, // endless_equals -> tEQL
  $methods.alias_24, // alias -> kALIAS method_reference next_reference method_reference
  $methods.alias_25, // alias -> kALIAS tGVAR tGVAR
  $methods.alias_26, // alias -> kALIAS tGVAR match_reference
  $methods.undef_27, // undef -> kUNDEF method_references
  $methods.method_references_28, // method_references -> method_reference
  $methods.method_references_29, // method_references -> method_references tCOMMA next_reference method_reference
  $methods.next_reference_30, // next_reference ->
  null, // method_reference -> symbol
  null, // method_reference -> bare_symbol
  $methods.method_name_31, // method_name -> tIDENTIFIER
  $methods.method_name_31, // method_name -> tCONSTANT
  $methods.method_name_31, // method_name -> tFID
  $methods.method_name_32, // method_name -> keyword
  $methods.method_name_33, // method_name -> operator
  $methods.operator_name_34, // operator_name -> operator
  null, // operator -> tPLUS
  null, // operator -> tMINUS
  null, // operator -> tSTAR2
  null, // operator -> tDIVIDE
  null, // operator -> tPERCENT
  null, // operator -> tPOW
  null, // operator -> tPIPE
  null, // operator -> tCARET
  null, // operator -> tAMPER2
  null, // operator -> tLSHFT
  null, // operator -> tRSHFT
  null, // operator -> tCMP
  null, // operator -> tEQ
  null, // operator -> tEQQ
  null, // operator -> tNEQ
  null, // operator -> tNMATCH
  null, // operator -> tGT
  null, // operator -> tGEQ
  null, // operator -> tLT
  null, // operator -> tLEQ
  null, // operator -> tMATCH
  null, // operator -> tBANG
  null, // operator -> tTILDE
  null, // operator -> tUPLUS
  null, // operator -> tUMINUS
  null, // operator -> tAREF
  null, // operator -> tASET
  null, // operator -> tBACK_REF2
  null, // keyword -> k__ENCODING__
  null, // keyword -> k__FILE__
  null, // keyword -> k__LINE__
  null, // keyword -> klBEGIN
  null, // keyword -> klEND
  null, // keyword -> kALIAS
  null, // keyword -> kAND
  null, // keyword -> kBEGIN
  null, // keyword -> kBREAK
  null, // keyword -> kCASE
  null, // keyword -> kCLASS
  null, // keyword -> kDEF
  null, // keyword -> kDEFINED
  null, // keyword -> kDO
  null, // keyword -> kELSE
  null, // keyword -> kELSIF
  null, // keyword -> kEND
  null, // keyword -> kENSURE
  null, // keyword -> kFALSE
  null, // keyword -> kFOR
  null, // keyword -> kIF
  null, // keyword -> kIN
  null, // keyword -> kMODULE
  null, // keyword -> kNEXT
  null, // keyword -> kNIL
  null, // keyword -> kNOT
  null, // keyword -> kOR
  null, // keyword -> kREDO
  null, // keyword -> kRESCUE
  null, // keyword -> kRETRY
  null, // keyword -> kRETURN
  null, // keyword -> kSELF
  null, // keyword -> kSUPER
  null, // keyword -> kTHEN
  null, // keyword -> kTRUE
  null, // keyword -> kUNDEF
  null, // keyword -> kUNLESS
  null, // keyword -> kUNTIL
  null, // keyword -> kWHEN
  null, // keyword -> kWHILE
  null, // keyword -> kYIELD
  $classes.class_definition_0, // class_definition -> class_head rescuable_body kEND
  $classes.class_head_1, // class_head -> kCLASS class_path
  $classes.class_head_2, // class_head -> kCLASS class_path inherits expression tNL
  $classes.class_head_2, // class_head -> kCLASS class_path inherits expression tSEMI
  $classes.class_head_3, // class_head -> kCLASS tLSHFT expression tNL
  $classes.class_head_3, // class_head -> kCLASS tLSHFT expression tSEMI
  $classes.class_head_4, // class_head -> kMODULE class_path
  $classes.inherits_5, // inherits -> tLT
  $classes.class_path_6, // class_path -> class_name
  $classes.class_path_7, // class_path -> tCOLON3 class_name
  $classes.class_path_8, // class_path -> primary tCOLON2 class_name
  $classes.class_name_9, // class_name -> tCONSTANT
  $classes.class_name_10, // class_name -> tIDENTIFIER
  $conditionals.conditional_0, // conditional -> kIF condition then body other_branch kEND
  $conditionals.conditional_1, // conditional -> kIF condition then body kEND
  $conditionals.conditional_2, // conditional -> kUNLESS condition then body else kEND
  $conditionals.conditional_3, // conditional -> kUNLESS condition then body kEND
  $conditionals.conditional_4, // conditional -> kCASE subject separator whens else kEND
  $conditionals.conditional_5, // conditional -> kCASE subject separator whens kEND
  $conditionals.conditional_6, // conditional -> kCASE subject whens else kEND
  $conditionals.conditional_7, // conditional -> kCASE subject whens kEND
  $conditionals.conditional_8, // conditional -> kCASE separator whens else kEND
  $conditionals.conditional_9, // conditional -> kCASE separator whens kEND
  $conditionals.conditional_10, // conditional -> kCASE whens else kEND
  $conditionals.conditional_11, // conditional -> kCASE whens kEND
  $conditionals.conditional_modifier_12, // conditional_modifier -> statement kIF_MOD condition
  $conditionals.conditional_modifier_13, // conditional_modifier -> statement kUNLESS_MOD condition
  $conditionals.ternary_14, // ternary -> operand tEH operand tNL tCOLON operand
  $conditionals.ternary_15, // ternary -> operand tEH operand tCOLON operand
  $conditionals.condition_16, // condition -> expression
  $conditionals.subject_17, // subject -> expression
  $conditionals.then_18, // then -> tNL
  $conditionals.then_18, // then -> tSEMI
  $conditionals.then_19, // then -> tNL kTHEN
  $conditionals.then_19, // then -> tSEMI kTHEN
  $conditionals.then_20, // then -> kTHEN
  null, // other_branch -> else
  $conditionals.other_branch_21, // other_branch -> kELSIF condition then body other_branch
  $conditionals.other_branch_22, // other_branch -> kELSIF condition then body
  $conditionals.else_23, // else -> kELSE body
  $conditionals.whens_24, // whens -> when
  $conditionals.whens_25, // whens -> whens when
  $conditionals.when_26, // when -> kWHEN listed_values then body
  $loops.loop_0, // loop -> kWHILE head_start condition head_end body kEND
  $loops.loop_1, // loop -> kUNTIL head_start condition head_end body kEND
  $loops.loop_2, // loop -> kFOR sole_target kIN head_start subject head_end body kEND
  $loops.loop_2, // loop -> kFOR targets kIN head_start subject head_end body kEND
  $loops.loop_modifier_3, // loop_modifier -> statement kWHILE_MOD condition
  $loops.loop_modifier_4, // loop_modifier -> statement kUNTIL_MOD condition
  $loops.head_start_5, // head_start ->
  $loops.head_end_6, // head_end -> tNL
  $loops.head_end_6, // head_end -> tSEMI
  $loops.head_end_6, // head_end -> kDO_COND
  $jumps.jump_with_value_0, // jump_with_value -> kRETURN call_arguments
  $jumps.jump_with_value_1, // jump_with_value -> kBREAK call_arguments
  $jumps.jump_with_value_2, // jump_with_value -> kNEXT call_arguments
  $jumps.bare_jump_3, // bare_jump -> kRETURN
  $jumps.bare_jump_4, // bare_jump -> kBREAK
  $jumps.bare_jump_5, // bare_jump -> kNEXT
  $jumps.bare_jump_6, // bare_jump -> kREDO
  $jumps.bare_jump_7, // bare_jump -> kRETRY
  $exceptions.begin_0, // begin -> begin_keyword rescuable_body kEND
  $exceptions.begin_keyword_1, // begin_keyword -> kBEGIN
  null, // rescuable_body -> body
  $exceptions.rescuable_body_2, // rescuable_body -> body rescues else
  $exceptions.rescuable_body_3, // rescuable_body -> body rescues
  $exceptions.rescuable_body_4, // rescuable_body -> body misplaced_else body
  $exceptions.rescuable_body_5, // rescuable_body -> body kENSURE body
  $exceptions.rescuable_body_6, // rescuable_body -> body rescues else kENSURE body
  $exceptions.rescuable_body_7, // rescuable_body -> body rescues kENSURE body
  $exceptions.rescuable_body_8, // rescuable_body -> body misplaced_else body kENSURE body
  $exceptions.misplaced_else_9, // misplaced_else -> kELSE
  $exceptions.rescues_10, // rescues -> rescue
  $exceptions.rescues_11, // rescues -> rescues rescue
  $exceptions.rescue_12, // rescue -> kRESCUE listed_values then body
  $exceptions.rescue_13, // rescue -> kRESCUE then body
  $exceptions.rescue_14, // rescue -> kRESCUE listed_values tASSOC sole_target then body
  $exceptions.rescue_15, // rescue -> kRESCUE tASSOC sole_target then body
  $exceptions.rescue_modifier_16, // rescue_modifier -> statement kRESCUE_MOD statement
  $patterns.case_in_0, // case_in -> kCASE subject separator in_clauses else kEND
  $patterns.case_in_1, // case_in -> kCASE subject separator in_clauses kEND
  $patterns.case_in_2, // case_in -> kCASE subject in_clauses else kEND
  $patterns.case_in_3, // case_in -> kCASE subject in_clauses kEND
  $patterns.in_clauses_4, // in_clauses -> in_clause
  $patterns.in_clauses_5, // in_clauses -> in_clauses in_clause
  $patterns.in_clause_6, // in_clause -> kIN whole_pattern guard then body
  $patterns.in_clause_7, // in_clause -> kIN whole_pattern then body
  $patterns.guard_8, // guard -> kIF_MOD condition
  $patterns.guard_9, // guard -> kUNLESS_MOD condition
  $patterns.one_line_match_10, // one_line_match -> operand tASSOC whole_pattern
  $patterns.one_line_match_11, // one_line_match -> operand kIN whole_pattern
  $patterns.whole_pattern_12, // whole_pattern -> pattern_start array_items
  $patterns.whole_pattern_13, // whole_pattern -> pattern_start hash_items
  $patterns.pattern_start_14, // pattern_start ->
  null, // pattern -> alternatives
  $patterns.pattern_15, // pattern -> pattern tASSOC capture
  null, // alternatives -> simple_pattern
  $patterns.alternatives_16, // alternatives -> alternatives tPIPE simple_pattern
  null, // simple_pattern -> pattern_value
  null, // simple_pattern -> pattern_constant
  null, // simple_pattern -> capture
  null, // simple_pattern -> pin
  $patterns.simple_pattern_17, // simple_pattern -> pattern_value tDOT2 pattern_value
  $patterns.simple_pattern_18, // simple_pattern -> pattern_value tDOT2
  $patterns.simple_pattern_17, // simple_pattern -> pattern_value tDOT3 pattern_value
  $patterns.simple_pattern_18, // simple_pattern -> pattern_value tDOT3
  $patterns.simple_pattern_19, // simple_pattern -> tBDOT2 pattern_value
  $patterns.simple_pattern_19, // simple_pattern -> tBDOT3 pattern_value
  $patterns.simple_pattern_20, // simple_pattern -> tLPAREN pattern tNL tRPAREN
  $patterns.simple_pattern_21, // simple_pattern -> tLPAREN pattern tRPAREN
  $patterns.simple_pattern_22, // simple_pattern -> tLBRACK array_items tNL tRBRACK
  $patterns.simple_pattern_23, // simple_pattern -> tLBRACK array_items tRBRACK
  $patterns.simple_pattern_24, // simple_pattern -> tLBRACK tNL tRBRACK
  $patterns.simple_pattern_25, // simple_pattern -> tLBRACK tRBRACK
  $patterns.simple_pattern_26, // simple_pattern -> tLBRACE hash_items tNL tRCURLY
  $patterns.simple_pattern_27, // simple_pattern -> tLBRACE hash_items tRCURLY
  $patterns.simple_pattern_28, // simple_pattern -> tLBRACE tNL tRCURLY
  $patterns.simple_pattern_29, // simple_pattern -> tLBRACE tRCURLY
  $patterns.simple_pattern_30, // simple_pattern -> pattern_constant tLPAREN2 array_items tNL tRPAREN
  $patterns.simple_pattern_31, // simple_pattern -> pattern_constant tLPAREN2 array_items tRPAREN
  $patterns.simple_pattern_32, // simple_pattern -> pattern_constant tLPAREN2 hash_items tNL tRPAREN
  $patterns.simple_pattern_33, // simple_pattern -> pattern_constant tLPAREN2 hash_items tRPAREN
  $patterns.simple_pattern_34, // simple_pattern -> pattern_constant tLPAREN2 tNL tRPAREN
  $patterns.simple_pattern_35, // simple_pattern -> pattern_constant tLPAREN2 tRPAREN
  $patterns.simple_pattern_36, // simple_pattern -> pattern_constant tLBRACK2 array_items tNL tRBRACK
  $patterns.simple_pattern_37, // simple_pattern -> pattern_constant tLBRACK2 array_items tRBRACK
  $patterns.simple_pattern_38, // simple_pattern -> pattern_constant tLBRACK2 hash_items tNL tRBRACK
  $patterns.simple_pattern_39, // simple_pattern -> pattern_constant tLBRACK2 hash_items tRBRACK
  $patterns.simple_pattern_40, // simple_pattern -> pattern_constant tLBRACK2 tNL tRBRACK
  $patterns.simple_pattern_41, // simple_pattern -> pattern_constant tLBRACK2 tRBRACK
  null, // pattern_value -> number
  null, // pattern_value -> string
  null, // pattern_value -> shell_command
  null, // pattern_value -> word_list
  null, // pattern_value -> symbol
  null, // pattern_value -> regexp
  null, // pattern_value -> keyword_value
  null, // pattern_value -> lambda
  null, // pattern_value -> unreadable
  $patterns.pattern_constant_42, // pattern_constant -> tCONSTANT
  $patterns.pattern_constant_43, // pattern_constant -> tCOLON3 class_name
  $patterns.pattern_constant_44, // pattern_constant -> pattern_constant tCOLON2 class_name
  $patterns.capture_45, // capture -> tIDENTIFIER
  $patterns.pin_46, // pin -> tCARET tIDENTIFIER
  $patterns.pin_47, // pin -> tCARET sigil_variable
  $patterns.pin_48, // pin -> tCARET tLPAREN subject tNL tRPAREN
  $patterns.pin_49, // pin -> tCARET tLPAREN subject tRPAREN
  $patterns.array_items_50, // array_items -> patterns
  $patterns.array_items_51, // array_items -> patterns tCOMMA
  $patterns.array_items_52, // array_items -> rest_pattern
  $patterns.array_items_53, // array_items -> rest_pattern tCOMMA patterns
  $patterns.array_items_54, // array_items -> patterns tCOMMA rest_pattern
  $patterns.array_items_55, // array_items -> patterns tCOMMA rest_pattern tCOMMA patterns
  $patterns.array_items_56, // array_items -> rest_pattern tCOMMA patterns tCOMMA rest_pattern
  $patterns.patterns_57, // patterns -> pattern
  $patterns.patterns_58, // patterns -> patterns tCOMMA pattern
  $patterns.rest_pattern_59, // rest_pattern -> tSTAR tIDENTIFIER
  $patterns.rest_pattern_60, // rest_pattern -> tSTAR
  $patterns.hash_items_61, // hash_items -> key_patterns tCOMMA
  $patterns.hash_items_61, // hash_items -> key_patterns
  $patterns.hash_items_62, // hash_items -> key_patterns tCOMMA other_keys
  $patterns.hash_items_63, // hash_items -> other_keys
  $patterns.key_patterns_64, // key_patterns -> key_pattern
  $patterns.key_patterns_65, // key_patterns -> key_patterns tCOMMA key_pattern
  $patterns.key_pattern_66, // key_pattern -> tLABEL pattern
  $patterns.key_pattern_67, // key_pattern -> tLABEL
  $patterns.key_pattern_68, // key_pattern -> tSTRING_BEG string_parts tLABEL_END pattern
  $patterns.key_pattern_69, // key_pattern -> tSTRING_BEG string_parts tLABEL_END
  $patterns.key_pattern_70, // key_pattern -> tSTRING_BEG tLABEL_END pattern
  $patterns.key_pattern_71, // key_pattern -> tSTRING_BEG tLABEL_END
  $patterns.other_keys_72, // other_keys -> tDSTAR tIDENTIFIER
  $patterns.other_keys_73, // other_keys -> tDSTAR
  $patterns.other_keys_74, // other_keys -> tDSTAR kNIL
  $collections.array_0, // array -> tLBRACK elements tNL tRBRACK
  $collections.array_1, // array -> tLBRACK elements tRBRACK
  $collections.hash_2, // hash -> tLBRACE tRCURLY
  $collections.hash_3, // hash -> tLBRACE pairs tNL tRCURLY
  $collections.hash_3, // hash -> tLBRACE pairs tCOMMA tRCURLY
  $collections.hash_4, // hash -> tLBRACE pairs tRCURLY
  $collections.pairs_5, // pairs -> pair
  $collections.pairs_6, // pairs -> pairs tCOMMA pair
  $collections.pair_7, // pair -> value tASSOC value
  $collections.pair_8, // pair -> tLABEL value
  $collections.pair_9, // pair -> tLABEL
  $collections.pair_10, // pair -> tSTRING_BEG string_parts tLABEL_END value
  $collections.pair_11, // pair -> tSTRING_BEG tLABEL_END value
  $collections.pair_12, // pair -> tDSTAR value
  $collections.pair_13, // pair -> tDSTAR
  null, // number -> unsigned_number
  $numbers.number_1, // number -> tUMINUS_NUM unsigned_number
  $numbers.unsigned_number_2, // unsigned_number -> tINTEGER
  $numbers.unsigned_number_3, // unsigned_number -> tFLOAT
  $numbers.unsigned_number_4, // unsigned_number -> tRATIONAL
  $numbers.unsigned_number_5, // unsigned_number -> tIMAGINARY
  null, // string -> quoted_string
  null, // string -> character
  $strings.string_0, // string -> adjacent_strings
  $strings.character_1, // character -> tCHAR
  $strings.adjacent_strings_2, // adjacent_strings -> quoted_string quoted_string
  $strings.adjacent_strings_2, // adjacent_strings -> character quoted_string
  $strings.adjacent_strings_3, // adjacent_strings -> adjacent_strings quoted_string
  $strings.quoted_string_4, // quoted_string -> tSTRING_BEG string_parts tSTRING_END
  $strings.quoted_string_5, // quoted_string -> tSTRING_BEG tSTRING_END
  $strings.shell_command_6, // shell_command -> tXSTRING_BEG string_parts tSTRING_END
  $strings.shell_command_7, // shell_command -> tXSTRING_BEG tSTRING_END
  $strings.string_parts_8, // string_parts -> tSTRING_CONTENT
  $strings.string_parts_9, // string_parts -> interpolation
  $strings.string_parts_10, // string_parts -> string_parts tSTRING_CONTENT
  $strings.string_parts_11, // string_parts -> string_parts interpolation
  $strings.interpolation_12, // interpolation -> tSTRING_DBEG body tSTRING_DEND
  $strings.interpolation_13, // interpolation -> tSTRING_DVAR sigil_variable
  $strings.interpolation_13, // interpolation -> tSTRING_DVAR match_reference
  $strings.word_list_14, // word_list -> tWORDS_BEG words tSTRING_END
  $strings.word_list_14, // word_list -> tQWORDS_BEG words tSTRING_END
  $strings.word_list_15, // word_list -> tSYMBOLS_BEG words tSTRING_END
  $strings.word_list_15, // word_list -> tQSYMBOLS_BEG words tSTRING_END
  $strings.words_16, // words -> tSPACE
  $strings.words_17, // words -> words string_parts tSPACE
  $symbols.symbol_0, // symbol -> tSYMBEG method_name
  $symbols.symbol_1, // symbol -> tSYMBEG tIVAR
  $symbols.symbol_1, // symbol -> tSYMBEG tGVAR
  $symbols.symbol_1, // symbol -> tSYMBEG tCVAR
  $symbols.symbol_2, // symbol -> tSYMBEG string_parts tSTRING_END
  $symbols.symbol_3, // symbol -> tSYMBEG tSTRING_END
  $symbols.bare_symbol_4, // bare_symbol -> method_name
  $regexps.regexp_0, // regexp -> tREGEXP_BEG string_parts tREGEXP_END
  $regexps.regexp_1, // regexp -> tREGEXP_BEG tREGEXP_END
];

/** The value of the start symbol. */
export function treeAt(values: unknown[], at: number): Node | null {
  return values[at] as Node | null;
}
