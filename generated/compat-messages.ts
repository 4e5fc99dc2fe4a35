// Generated from grammar/diagnostics.yaml by `npm run generate`. Do not edit.

import { type Loc, Message } from '../src/addons/compat/classes.js';

/** A fraction follows a number that cannot take one. */
export class FractionAfterNumeric extends Message {
}

/** A float starts with its dot. */
export class NoDigitsAfterDot extends Message {
}

/** A base prefix has no digits after it. */
export class NumericLiteralWithoutDigits extends Message {
}

/** A number that starts with `0` holds an 8 or a 9. */
export class InvalidOctalDigit extends Message {
}

/** A number ends in a character that needs digits after it. */
export class TrailingCharInNumber extends Message {
  /** The last character. */
  declare c: number;

  constructor(c: number) {
    super();
    this.c = c;
  }
}

/** The letter after `%` names no kind of literal. */
export class UnknownTypeOfPercentString extends Message {
}

/** The file ends inside a `%w` or `%i` list. */
export class UnterminatedList extends Message {
}

/** The file ends inside a regexp. */
export class UnterminatedRegexp extends Message {
}

/** The file ends inside a string. */
export class UnterminatedString extends Message {
}

/** The file ends before the delimiter of a `%` literal. */
export class UnterminatedQuotedString extends Message {
}

/** The file ends inside a heredoc. */
export class UnterminatedHeredoc extends Message {
  /** The name that would close it. */
  declare heredoc_id: string;

  constructor(heredoc_id: string) {
    super();
    this.heredoc_id = heredoc_id;
  }
}

/** The quoted name of a heredoc is not closed on its line. */
export class UnterminatedHeredocId extends Message {
}

/** A `\u` lacks its hexadecimal digits. */
export class InvalidUnicodeEscape extends Message {
}

/** A `\u` escape lies past the end of Unicode. */
export class TooLargeUnicodeCodepoint extends Message {
}

/** A `\u` escape names a surrogate. */
export class InvalidUnicodeCodepoint extends Message {
}

/** A `\u{` has no closing brace. */
export class UnterminatedUnicodeEscape extends Message {
}

/** A character literal holds several code points. */
export class MultipleCodepointAtSingleChar extends Message {
}

/** A control or meta escape is malformed. */
export class InvalidEscapeCharacter extends Message {
}

/** A `\x` lacks its hexadecimal digits. */
export class InvalidHexEscape extends Message {
}

/** A `?` is followed by white space where a character literal could start. */
export class InvalidCharacterSyntax extends Message {
  /** The escape that would do. */
  declare suggestion: string;

  constructor(suggestion: string) {
    super();
    this.suggestion = suggestion;
  }
}

/** The file ends after the `?` of a character literal. */
export class IncompleteCharacterSyntax extends Message {
}

/** The bytes of a symbol are not valid in its encoding. */
export class InvalidSymbol extends Message {
  /** The name of the encoding. */
  declare symbol: string;

  constructor(symbol: string) {
    super();
    this.symbol = symbol;
  }
}

/** A regexp has flags that do not exist. */
export class UnknownRegexOptions extends Message {
  /** The unknown letters. */
  declare options: string;

  constructor(options: string) {
    super();
    this.options = options;
  }
}

/** A regexp literal is malformed. */
export class RegexError extends Message {
  /** What is wrong with it. */
  declare error: string;

  constructor(error: string) {
    super();
    this.error = error;
  }
}

/** The file cannot be decoded. */
export class EncodingError extends Message {
  /** The cause and the cure. */
  declare error: string;

  constructor(error: string) {
    super();
    this.error = error;
  }
}

/** Bytes in the code are not a character of the file's encoding. */
export class InvalidMultibyteChar extends Message {
}

/** In a file that is not in UTF-8, a literal has both a `\u` escape and other text beyond ASCII. */
export class MixedEncodings extends Message {
}

/** A character has no meaning in code. */
export class InvalidChar extends Message {
  /** The character. */
  declare c: number;

  constructor(c: number) {
    super();
    this.c = c;
  }
}

/** A carriage return is not followed by a line feed. */
export class SlashRAtMiddleOfLine extends Message {
}

/** The file ends inside a `=begin` comment. */
export class EmbeddedDocumentMeetsEof extends Message {
}

/** The input is over the size limit. */
export class InputTooLarge extends Message {
  /** The size of the input in bytes; of a stream, as far as it was read. */
  declare size: number;
  /** The most bytes allowed. */
  declare limit: number;

  constructor(size: number, limit: number) {
    super();
    this.size = size;
    this.limit = limit;
  }
}

/** The input is within the size limit, but its result would not fit in memory. */
export class InputTooDense extends Message {
  /** The most allowed. */
  declare limit: number;
  /** What is counted: `megabytes`, `diagnostics` or a template's `tags`. */
  declare unit: string;

  constructor(limit: number, unit: string) {
    super();
    this.limit = limit;
    this.unit = unit;
  }
}

/** The code is nested beyond the limit. */
export class NestingTooDeep extends Message {
  /** The most levels allowed. */
  declare limit: number;

  constructor(limit: number) {
    super();
    this.limit = limit;
  }
}

/** A token cannot continue the code before it. */
export class UnexpectedToken extends Message {
  /** The name of the token, as in `tokens`. */
  declare token_name: string;

  constructor(token_name: string) {
    super();
    this.token_name = token_name;
  }
}

/** The syntax is newer than the chosen `ruby_version`. */
export class RubyVersionTooLow extends Message {
  /** The syntax in question. */
  declare feature: string;
  /** The first version that has it. */
  declare needed: string;
  /** The version in use. */
  declare chosen: string;

  constructor(feature: string, needed: string, chosen: string) {
    super();
    this.feature = feature;
    this.needed = needed;
    this.chosen = chosen;
  }
}

/** Only Ruby 3.4 and 4.0 take this form. Versions before and after refuse it. */
export class RubyVersionTooHigh extends Message {
  /** The syntax in question. */
  declare feature: string;
  /** The version in use. */
  declare chosen: string;

  constructor(feature: string, chosen: string) {
    super();
    this.feature = feature;
    this.chosen = chosen;
  }
}

/** A keyword ends its line, with its condition on the next. */
export class TokAtEolWithoutExpression extends Message {
  /** The keyword. */
  declare token_name: string;

  constructor(token_name: string) {
    super();
    this.token_name = token_name;
  }
}

/** A body has `else` but no `rescue`. */
export class ElseWithoutRescue extends Message {
}

/** A `BEGIN` block is nested in other code. */
export class BeginNotAtTopLevel extends Message {
}

/** An `END` block stands in a method. */
export class EndInMethod extends Message {
}

/** A jump stands where a value is needed. */
export class VoidValueExpression extends Message {
}

/** A `**` has a space before it and none after. */
export class DStarInterpretedAsArgPrefix extends Message {
}

/** A `*` has a space before it and none after. */
export class StarInterpretedAsArgPrefix extends Message {
}

/** A `&` has a space before it and none after. */
export class AmpersandInterpretedAsArgPrefix extends Message {
}

/** A `...` ends its line. */
export class TripleDotAtEol extends Message {
}

/** A space stands between the name of a method and its parameters. */
export class ParenthesesIterpretedAsArglist extends Message {
}

/** A sign has a space before it and none after. */
export class AmbiguousFirstArgument extends Message {
  /** The sign. */
  declare operator: number;

  constructor(operator: number) {
    super();
    this.operator = operator;
  }
}

/** An operator after a variable or literal is spaced like the start of an argument. */
export class AmbiguousOperator extends Message {
  /** The operator. */
  declare operator: string;
  /** What it looks like. */
  declare interpreted_as: string;

  constructor(operator: string, interpreted_as: string) {
    super();
    this.operator = operator;
    this.interpreted_as = interpreted_as;
  }
}

/** The `?` of a conditional touches the word after it. */
export class AmbiguousTernaryOperator extends Message {
  /** The word after the `?`. */
  declare condition: string;

  constructor(condition: string) {
    super();
    this.condition = condition;
  }
}

/** A `/` has a space before it and none after. */
export class AmbiguousRegexp extends Message {
}

/** Comparisons are chained. */
export class ComparisonAfterComparison extends Message {
  /** The second operator. */
  declare comparison: string;

  constructor(comparison: string) {
    super();
    this.comparison = comparison;
  }
}

/** A `$` has no name after it. */
export class GvarWithoutId extends Message {
}

/** A `$` is followed by a character that starts no name. */
export class InvalidGvarName extends Message {
  /** The character. */
  declare c: number;

  constructor(c: number) {
    super();
    this.c = c;
  }
}

/** An `@` has no name after it. */
export class IvarWithoutId extends Message {
}

/** An `@` is followed by a digit. */
export class InvalidIvarName extends Message {
  /** The digit. */
  declare c: number;

  constructor(c: number) {
    super();
    this.c = c;
  }
}

/** An `@@` has no name after it. */
export class CvarWithoutId extends Message {
}

/** An `@@` is followed by a digit. */
export class InvalidCvarName extends Message {
  /** The digit. */
  declare c: number;

  constructor(c: number) {
    super();
    this.c = c;
  }
}

/** A group number is larger than any match can have. */
export class NthRefIsTooBig extends Message {
  /** The number. */
  declare nth_ref: string;

  constructor(nth_ref: string) {
    super();
    this.nth_ref = nth_ref;
  }
}

/** An `alias` names a numbered group. */
export class AliasNthRef extends Message {
}

/** A target of a multiple assignment uses `&.`. */
export class CsendInsideMasgn extends Message {
}

/** A method assigns a constant. */
export class DynamicConstantAssignment extends Message {
}

/** An assignment has `self` as its target. */
export class CantAssignToSelf extends Message {
}

/** An assignment has `nil` as its target. */
export class CantAssignToNil extends Message {
}

/** An assignment has `true` as its target. */
export class CantAssignToTrue extends Message {
}

/** An assignment has `false` as its target. */
export class CantAssignToFalse extends Message {
}

/** An assignment has `__FILE__` as its target. */
export class CantAssignToFile extends Message {
}

/** An assignment has `__LINE__` as its target. */
export class CantAssignToLine extends Message {
}

/** An assignment has `__ENCODING__` as its target. */
export class CantAssignToEncoding extends Message {
}

/** An assignment has a part of the last match as its target. */
export class CantSetVariable extends Message {
  /** The variable, with its `$`. */
  declare var_name: string;

  constructor(var_name: string) {
    super();
    this.var_name = var_name;
  }
}

/** A `yield` is given a block. */
export class BlockGivenToYield extends Message {
}

/** A call has both a block argument and a literal block. */
export class BlockAndBlockArgGiven extends Message {
}

/** A bare `&` is passed in a method that declares none. */
export class NoAnonymousBlockarg extends Message {
}

/** A key without a value ends in `?` or `!`. */
export class InvalidIdToGet extends Message {
  /** The key. */
  declare identifier: string;

  constructor(identifier: string) {
    super();
    this.identifier = identifier;
  }
}

/** A hash literal has the same key twice. */
export class DuplicateHashKey extends Message {
}

/** The name of a class or module is not a constant. */
export class ClassOrModuleNameMustBeConstant extends Message {
}

/** A method holds a class definition. */
export class ClassDefinitionInMethodBody extends Message {
}

/** A method holds a module definition. */
export class ModuleDefinitionInMethodBody extends Message {
}

/** A `return` stands directly in a class or module. */
export class InvalidReturnInClassOrModuleBody extends Message {
}

/** A setter is defined with `=`. */
export class EndlessSetterDefinition extends Message {
}

/** A method is defined on a literal. */
export class SingletonLiteral extends Message {
}

/** A parameter is named like a constant. */
export class ConstArgument extends Message {
}

/** A parameter is named like an instance variable. */
export class IvarArgument extends Message {
}

/** A parameter is named like a global variable. */
export class GvarArgument extends Message {
}

/** A parameter is named like a class variable. */
export class CvarArgument extends Message {
}

/** Two parameters have one name. */
export class DuplicatedArgumentName extends Message {
}

/** A default value reads its own parameter, before Ruby 3.4. */
export class CircularArgumentReference extends Message {
  /** The parameter. */
  declare arg_name: string;

  constructor(arg_name: string) {
    super();
    this.arg_name = arg_name;
  }
}

/** A parameter list has both `*` and `...`. */
export class ForwardArgAfterRestarg extends Message {
}

/** A block with a parameter list uses an implicit parameter. */
export class OrdinaryParamDefined extends Message {
}

/** Two nested blocks both use numbered parameters. */
export class NumparamUsed extends Message {
}

/** A block assigns a numbered parameter that it uses. */
export class CantAssignToNumparam extends Message {
  /** The parameter. */
  declare numparam: string;

  constructor(numparam: string) {
    super();
    this.numparam = numparam;
  }
}

/** A variable, parameter or method is named `_1` to `_9`. */
export class ReservedForNumparam extends Message {
  /** The name. */
  declare numparam: string;

  constructor(numparam: string) {
    super();
    this.numparam = numparam;
  }
}

/** A pattern pins a name that is not a variable. */
export class NoSuchLocalVariable extends Message {
  /** The name. */
  declare var_name: string;

  constructor(var_name: string) {
    super();
    this.var_name = var_name;
  }
}

/** A key in a hash pattern has interpolation. */
export class SymbolLiteralWithInterpolation extends Message {
}

/** A key without a pattern cannot be the name of a variable. */
export class KeyMustBeValidAsLocalVariable extends Message {
}

/** A pattern binds one name twice. */
export class DuplicateVariableName extends Message {
}

/** A hash pattern has the same key twice. */
export class DuplicateKeyName extends Message {
}

/** The parameters are not in Ruby's order. */
export class MisplacedParameter extends Message {
  /** The kind that is out of place, ready to print. */
  declare parameter: string;
  /** The kind that it cannot follow, ready to print. */
  declare earlier: string;

  constructor(parameter: string, earlier: string) {
    super();
    this.parameter = parameter;
    this.earlier = earlier;
  }
}

/** A keyword parameter ends in `?` or `!`. */
export class InvalidParameterName extends Message {
  /** The name. */
  declare name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }
}

/** A jump has nowhere to go. All but `retry` are reported only with `whole_file`. */
export class InvalidJump extends Message {
  /** `break`, `next`, `redo`, `retry` or `yield`. */
  declare keyword: string;
  /** Where it would be allowed, ready to print. */
  declare place: string;

  constructor(keyword: string, place: string) {
    super();
    this.keyword = keyword;
    this.place = place;
  }
}

/** A block is passed to `return`, `break` or `next`. */
export class BlockGivenToJump extends Message {
  /** The keyword. */
  declare keyword: string;

  constructor(keyword: string) {
    super();
    this.keyword = keyword;
  }
}

/** A bare `*` is passed on in a method that has no such parameter. */
export class NoAnonymousRestarg extends Message {
}

/** A bare `**` is passed on in a method that has no such parameter. */
export class NoAnonymousKwrestarg extends Message {
}

/** A bare `*`, `**` or `&` is passed on inside a block that has one of its own. */
export class AmbiguousAnonymousArgument extends Message {
  /** `*`, `**` or `&`. */
  declare marker: string;

  constructor(marker: string) {
    super();
    this.marker = marker;
  }
}

/** In Ruby 3.3, a bare `it` in a block is still a method call. */
export class ItWillBeParameter extends Message {
}

/** A block that declares parameters uses `it`. */
export class ItWithOrdinaryParam extends Message {
}

/** A block uses both `it` and a numbered parameter. */
export class ItWithNumparam extends Message {
}

/** From Ruby 3.4 on, the index of an assignment takes no keywords. */
export class KeywordsInIndexAssignment extends Message {
}

/** From Ruby 3.4 on, the index of an assignment takes no block. */
export class BlockInIndexAssignment extends Message {
}

/** From Ruby 4.0 on, a pattern with `|` binds no variables. */
export class CaptureInAlternativePattern extends Message {
}

/** In ERB, a Ruby comment is still open at the `%>` of a tag that prints, or that is not alone on its line. */
export class CommentHidesTagEnd extends Message {
}

