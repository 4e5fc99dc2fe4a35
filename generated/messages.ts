// Generated from grammar/diagnostics.yaml by `npm run generate`. Do not edit.

import * as wording from '../src/base/diagnostics/wording.js';
import type { Loc } from '../src/base/source/loc.js';
import { tagClasses } from '../src/base/schema/tagged-class.js';
import { jsonForm } from '../src/base/schema/json-form.js';
import type * as warnings from './warnings.js';

/** A fraction follows a number that cannot take one. */
export class FractionAfterNumeric {
  declare readonly type: 'FractionAfterNumeric';

  get text(): string {
    return `this number cannot have a fraction`;
  }
}

/** A float starts with its dot. */
export class NoDigitsAfterDot {
  declare readonly type: 'NoDigitsAfterDot';

  get text(): string {
    return `a float needs a digit before its dot, as in \`0.5\``;
  }
}

/** A base prefix has no digits after it. */
export class NumericLiteralWithoutDigits {
  declare readonly type: 'NumericLiteralWithoutDigits';

  get text(): string {
    return `this number has no digits`;
  }
}

/** A number that starts with `0` holds an 8 or a 9. */
export class InvalidOctalDigit {
  declare readonly type: 'InvalidOctalDigit';

  get text(): string {
    return `a number that starts with \`0\` is octal, and cannot hold 8 or 9`;
  }
}

/** A number ends in a character that needs digits after it. */
export class TrailingCharInNumber {
  declare readonly type: 'TrailingCharInNumber';
  /** The last character. */
  declare c: number;

  constructor(c: number) {
    this.c = c;
  }

  get text(): string {
    return `a number cannot end in \`${wording.character(this.c)}\``;
  }
}

/** The letter after `%` names no kind of literal. */
export class UnknownTypeOfPercentString {
  declare readonly type: 'UnknownTypeOfPercentString';

  get text(): string {
    return `unknown kind of \`%\` literal; the kinds are q, Q, w, W, i, I, r, s and x`;
  }
}

/** The file ends inside a `%w` or `%i` list. */
export class UnterminatedList {
  declare readonly type: 'UnterminatedList';
  /** The token that opened it. */
  declare opener: Loc | null;

  constructor(opener: Loc | null) {
    this.opener = opener;
  }

  get text(): string {
    return `this list is never closed`;
  }
}

/** The file ends inside a regexp. */
export class UnterminatedRegexp {
  declare readonly type: 'UnterminatedRegexp';
  /** The token that opened it. */
  declare opener: Loc | null;

  constructor(opener: Loc | null) {
    this.opener = opener;
  }

  get text(): string {
    return `this regexp is never closed`;
  }
}

/** The file ends inside a string. */
export class UnterminatedString {
  declare readonly type: 'UnterminatedString';
  /** The token that opened it. */
  declare opener: Loc | null;

  constructor(opener: Loc | null) {
    this.opener = opener;
  }

  get text(): string {
    return `this string is never closed`;
  }
}

/** The file ends before the delimiter of a `%` literal. */
export class UnterminatedQuotedString {
  declare readonly type: 'UnterminatedQuotedString';

  get text(): string {
    return `this \`%\` literal has no opening delimiter`;
  }
}

/** The file ends inside a heredoc. */
export class UnterminatedHeredoc {
  declare readonly type: 'UnterminatedHeredoc';
  /** The name that would close it. */
  declare heredoc_id: string;

  constructor(heredoc_id: string) {
    this.heredoc_id = heredoc_id;
  }

  get text(): string {
    return `this heredoc is never closed by a line with \`${this.heredoc_id}\``;
  }
}

/** The quoted name of a heredoc is not closed on its line. */
export class UnterminatedHeredocId {
  declare readonly type: 'UnterminatedHeredocId';

  get text(): string {
    return `the name of this heredoc has no closing quote`;
  }
}

/** A `\u` lacks its hexadecimal digits. */
export class InvalidUnicodeEscape {
  declare readonly type: 'InvalidUnicodeEscape';

  get text(): string {
    return `\`\\u\` takes four hexadecimal digits, or up to six in braces`;
  }
}

/** A `\u` escape lies past the end of Unicode. */
export class TooLargeUnicodeCodepoint {
  declare readonly type: 'TooLargeUnicodeCodepoint';

  get text(): string {
    return `this code point is above U+10FFFF`;
  }
}

/** A `\u` escape names a surrogate. */
export class InvalidUnicodeCodepoint {
  declare readonly type: 'InvalidUnicodeCodepoint';

  get text(): string {
    return `this code point is a surrogate, not a character`;
  }
}

/** A `\u{` has no closing brace. */
export class UnterminatedUnicodeEscape {
  declare readonly type: 'UnterminatedUnicodeEscape';

  get text(): string {
    return `this \`\\u{\` is never closed`;
  }
}

/** A character literal holds several code points. */
export class MultipleCodepointAtSingleChar {
  declare readonly type: 'MultipleCodepointAtSingleChar';

  get text(): string {
    return `a \`?\` literal holds only one character`;
  }
}

/** A control or meta escape is malformed. */
export class InvalidEscapeCharacter {
  declare readonly type: 'InvalidEscapeCharacter';

  get text(): string {
    return `this escape sequence is not valid`;
  }
}

/** A `\x` lacks its hexadecimal digits. */
export class InvalidHexEscape {
  declare readonly type: 'InvalidHexEscape';

  get text(): string {
    return `\`\\x\` takes one or two hexadecimal digits`;
  }
}

/** A `?` is followed by white space where a character literal could start. */
export class InvalidCharacterSyntax {
  declare readonly type: 'InvalidCharacterSyntax';
  /** The escape that would do. */
  declare suggestion: string;

  constructor(suggestion: string) {
    this.suggestion = suggestion;
  }

  get text(): string {
    return `white space cannot follow \`?\` in a character literal; write it as an escape`;
  }
}

/** The file ends after the `?` of a character literal. */
export class IncompleteCharacterSyntax {
  declare readonly type: 'IncompleteCharacterSyntax';

  get text(): string {
    return `a character must follow \`?\``;
  }
}

/** The bytes of a symbol are not valid in its encoding. */
export class InvalidSymbol {
  declare readonly type: 'InvalidSymbol';
  /** The name of the encoding. */
  declare symbol: string;

  constructor(symbol: string) {
    this.symbol = symbol;
  }

  get text(): string {
    return `this symbol is not valid ${this.symbol}`;
  }
}

/** A regexp has flags that do not exist. */
export class UnknownRegexOptions {
  declare readonly type: 'UnknownRegexOptions';
  /** The unknown letters. */
  declare options: string;

  constructor(options: string) {
    this.options = options;
  }

  get text(): string {
    return `unknown regexp flags \`${this.options}\`; the flags are i, m, x, o, n, e, s and u`;
  }
}

/** A regexp literal is malformed. */
export class RegexError {
  declare readonly type: 'RegexError';
  /** What is wrong with it. */
  declare error: string;

  constructor(error: string) {
    this.error = error;
  }

  get text(): string {
    return `invalid regexp: ${this.error}`;
  }
}

/** The file cannot be decoded. */
export class EncodingError {
  declare readonly type: 'EncodingError';
  /** The cause and the cure. */
  declare error: string;

  constructor(error: string) {
    this.error = error;
  }

  get text(): string {
    return `${this.error}`;
  }
}

/** Bytes in the code are not a character of the file's encoding. */
export class InvalidMultibyteChar {
  declare readonly type: 'InvalidMultibyteChar';

  get text(): string {
    return `these bytes are not valid in the file's encoding; name the right one in a first line such as \`# encoding: iso-8859-1\`, or save the file as UTF-8 without such a line`;
  }
}

/** In a file that is not in UTF-8, a literal has both a `\u` escape and other text beyond ASCII. */
export class MixedEncodings {
  declare readonly type: 'MixedEncodings';

  get text(): string {
    return `this literal mixes a \`\\u\` escape, which is UTF-8, with text in the file's encoding; write all of it one way`;
  }
}

/** A character has no meaning in code. */
export class InvalidChar {
  declare readonly type: 'InvalidChar';
  /** The character. */
  declare c: number;

  constructor(c: number) {
    this.c = c;
  }

  get text(): string {
    return `\`${wording.character(this.c)}\` cannot stand outside a string or comment`;
  }
}

/** A carriage return is not followed by a line feed. */
export class SlashRAtMiddleOfLine {
  declare readonly type: 'SlashRAtMiddleOfLine';

  get text(): string {
    return `a carriage return inside a line is read as a space`;
  }
}

/** The file ends inside a `=begin` comment. */
export class EmbeddedDocumentMeetsEof {
  declare readonly type: 'EmbeddedDocumentMeetsEof';

  get text(): string {
    return `this \`=begin\` is never closed by \`=end\``;
  }
}

/** The input is over the size limit. */
export class InputTooLarge {
  declare readonly type: 'InputTooLarge';
  /** The size of the input in bytes; of a stream, as far as it was read. */
  declare size: number;
  /** The most bytes allowed. */
  declare limit: number;

  constructor(size: number, limit: number) {
    this.size = size;
    this.limit = limit;
  }

  get text(): string {
    return `the input has at least ${this.size} bytes, and the limit is ${this.limit}`;
  }
}

/** The input is within the size limit, but its result would not fit in memory. */
export class InputTooDense {
  declare readonly type: 'InputTooDense';
  /** The most allowed. */
  declare limit: number;
  /** What is counted: `megabytes`, `diagnostics` or a template's `tags`. */
  declare unit: string;

  constructor(limit: number, unit: string) {
    this.limit = limit;
    this.unit = unit;
  }

  get text(): string {
    return `the result could hold more than ${this.limit} ${this.unit}, which is the limit`;
  }
}

/** The code is nested beyond the limit. */
export class NestingTooDeep {
  declare readonly type: 'NestingTooDeep';
  /** The most levels allowed. */
  declare limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get text(): string {
    return `the code is nested more than ${this.limit} levels deep`;
  }
}

/** A token cannot continue the code before it. */
export class UnexpectedToken {
  declare readonly type: 'UnexpectedToken';
  /** The name of the token, as in `tokens`. */
  declare token_name: string;
  /** The token in Ruby's spelling, ready to print. */
  declare found: string;
  /** What could stand here, ready to print; may be empty. */
  declare expected: string[];
  /** The opening token of the construct that is still open, if any. */
  declare opener: Loc | null;

  constructor(token_name: string, found: string, expected: string[], opener: Loc | null) {
    this.token_name = token_name;
    this.found = found;
    this.expected = expected;
    this.opener = opener;
  }

  get text(): string {
    return `unexpected ${this.found}${this.expected.length > 0 ? `; expected ${wording.alternatives(this.expected)}` : ''}`;
  }
}

/** The syntax is newer than the chosen `ruby_version`. */
export class RubyVersionTooLow {
  declare readonly type: 'RubyVersionTooLow';
  /** The syntax in question. */
  declare feature: string;
  /** The first version that has it. */
  declare needed: string;
  /** The version in use. */
  declare chosen: string;

  constructor(feature: string, needed: string, chosen: string) {
    this.feature = feature;
    this.needed = needed;
    this.chosen = chosen;
  }

  get text(): string {
    return `${this.feature} needs Ruby ${this.needed} or later, but the code is read as Ruby ${this.chosen}`;
  }
}

/** Only Ruby 3.4 and 4.0 take this form. Versions before and after refuse it. */
export class RubyVersionTooHigh {
  declare readonly type: 'RubyVersionTooHigh';
  /** The syntax in question. */
  declare feature: string;
  /** The version in use. */
  declare chosen: string;

  constructor(feature: string, chosen: string) {
    this.feature = feature;
    this.chosen = chosen;
  }

  get text(): string {
    return `${this.feature} is no longer allowed in Ruby ${this.chosen}`;
  }
}

/** A keyword ends its line, with its condition on the next. */
export class TokAtEolWithoutExpression {
  declare readonly type: 'TokAtEolWithoutExpression';
  /** The keyword. */
  declare token_name: string;

  constructor(token_name: string) {
    this.token_name = token_name;
  }

  get text(): string {
    return `\`${this.token_name}\` ends the line, so the next line is read as its condition`;
  }
}

/** A body has `else` but no `rescue`. */
export class ElseWithoutRescue {
  declare readonly type: 'ElseWithoutRescue';

  get text(): string {
    return `this \`else\` needs a \`rescue\` before it`;
  }
}

/** A `BEGIN` block is nested in other code. */
export class BeginNotAtTopLevel {
  declare readonly type: 'BeginNotAtTopLevel';

  get text(): string {
    return `\`BEGIN\` can only stand at the top level`;
  }
}

/** An `END` block stands in a method. */
export class EndInMethod {
  declare readonly type: 'EndInMethod';

  get text(): string {
    return `\`END\` in a method is registered only once; use \`at_exit\``;
  }
}

/** A jump stands where a value is needed. */
export class VoidValueExpression {
  declare readonly type: 'VoidValueExpression';

  get text(): string {
    return `this expression jumps away and never gives a value`;
  }
}

/** A `**` has a space before it and none after. */
export class DStarInterpretedAsArgPrefix {
  declare readonly type: 'DStarInterpretedAsArgPrefix';

  get text(): string {
    return `\`**\` is read as a double splat, not a power; add parentheses or a space`;
  }
}

/** A `*` has a space before it and none after. */
export class StarInterpretedAsArgPrefix {
  declare readonly type: 'StarInterpretedAsArgPrefix';

  get text(): string {
    return `\`*\` is read as a splat, not a product; add parentheses or a space`;
  }
}

/** A `&` has a space before it and none after. */
export class AmpersandInterpretedAsArgPrefix {
  declare readonly type: 'AmpersandInterpretedAsArgPrefix';

  get text(): string {
    return `\`&\` is read as passing a block, not as an operator; add parentheses or a space`;
  }
}

/** A `...` ends its line. */
export class TripleDotAtEol {
  declare readonly type: 'TripleDotAtEol';

  get text(): string {
    return `\`...\` ends the line, so the range goes on in the next; put an endless range in parentheses`;
  }
}

/** A space stands between the name of a method and its parameters. */
export class ParenthesesIterpretedAsArglist {
  declare readonly type: 'ParenthesesIterpretedAsArglist';

  get text(): string {
    return `these parentheses are read as the parameter list, not as one parameter to take apart`;
  }
}

/** A sign has a space before it and none after. */
export class AmbiguousFirstArgument {
  declare readonly type: 'AmbiguousFirstArgument';
  /** The sign. */
  declare operator: number;

  constructor(operator: number) {
    this.operator = operator;
  }

  get text(): string {
    return `\`${wording.character(this.operator)}\` is read as the sign of an argument, not as an operator; add parentheses or a space`;
  }
}

/** An operator after a variable or literal is spaced like the start of an argument. */
export class AmbiguousOperator {
  declare readonly type: 'AmbiguousOperator';
  /** The operator. */
  declare operator: string;
  /** What it looks like. */
  declare interpreted_as: string;

  constructor(operator: string, interpreted_as: string) {
    this.operator = operator;
    this.interpreted_as = interpreted_as;
  }

  get text(): string {
    return `\`${this.operator}\` is read as a binary operator, though it is spaced like ${this.interpreted_as}`;
  }
}

/** The `?` of a conditional touches the word after it. */
export class AmbiguousTernaryOperator {
  declare readonly type: 'AmbiguousTernaryOperator';
  /** The word after the `?`. */
  declare condition: string;

  constructor(condition: string) {
    this.condition = condition;
  }

  get text(): string {
    return `\`?\` before \`${this.condition}\` is read as the conditional operator; add a space after it`;
  }
}

/** A `/` has a space before it and none after. */
export class AmbiguousRegexp {
  declare readonly type: 'AmbiguousRegexp';

  get text(): string {
    return `\`/\` is read as the start of a regexp, not a division; add parentheses or a space`;
  }
}

/** Comparisons are chained. */
export class ComparisonAfterComparison {
  declare readonly type: 'ComparisonAfterComparison';
  /** The second operator. */
  declare comparison: string;

  constructor(comparison: string) {
    this.comparison = comparison;
  }

  get text(): string {
    return `\`${this.comparison}\` compares the result of another comparison; join the two with \`&&\``;
  }
}

/** A `$` has no name after it. */
export class GvarWithoutId {
  declare readonly type: 'GvarWithoutId';

  get text(): string {
    return `a name must follow \`$\``;
  }
}

/** A `$` is followed by a character that starts no name. */
export class InvalidGvarName {
  declare readonly type: 'InvalidGvarName';
  /** The character. */
  declare c: number;

  constructor(c: number) {
    this.c = c;
  }

  get text(): string {
    return `the name of a global variable cannot start with \`${wording.character(this.c)}\``;
  }
}

/** An `@` has no name after it. */
export class IvarWithoutId {
  declare readonly type: 'IvarWithoutId';

  get text(): string {
    return `a name must follow \`@\``;
  }
}

/** An `@` is followed by a digit. */
export class InvalidIvarName {
  declare readonly type: 'InvalidIvarName';
  /** The digit. */
  declare c: number;

  constructor(c: number) {
    this.c = c;
  }

  get text(): string {
    return `the name of an instance variable cannot start with \`${wording.character(this.c)}\``;
  }
}

/** An `@@` has no name after it. */
export class CvarWithoutId {
  declare readonly type: 'CvarWithoutId';

  get text(): string {
    return `a name must follow \`@@\``;
  }
}

/** An `@@` is followed by a digit. */
export class InvalidCvarName {
  declare readonly type: 'InvalidCvarName';
  /** The digit. */
  declare c: number;

  constructor(c: number) {
    this.c = c;
  }

  get text(): string {
    return `the name of a class variable cannot start with \`${wording.character(this.c)}\``;
  }
}

/** A group number is larger than any match can have. */
export class NthRefIsTooBig {
  declare readonly type: 'NthRefIsTooBig';
  /** The number. */
  declare nth_ref: string;

  constructor(nth_ref: string) {
    this.nth_ref = nth_ref;
  }

  get text(): string {
    return `no match has a group ${this.nth_ref}, so this is always nil`;
  }
}

/** An `alias` names a numbered group. */
export class AliasNthRef {
  declare readonly type: 'AliasNthRef';

  get text(): string {
    return `a numbered group such as \`$1\` cannot have an alias`;
  }
}

/** A target of a multiple assignment uses `&.`. */
export class CsendInsideMasgn {
  declare readonly type: 'CsendInsideMasgn';

  get text(): string {
    return `\`&.\` cannot be used in a target of a multiple assignment`;
  }
}

/** A method assigns a constant. */
export class DynamicConstantAssignment {
  declare readonly type: 'DynamicConstantAssignment';

  get text(): string {
    return `a constant cannot be assigned inside a method`;
  }
}

/** An assignment has `self` as its target. */
export class CantAssignToSelf {
  declare readonly type: 'CantAssignToSelf';

  get text(): string {
    return `\`self\` cannot be assigned`;
  }
}

/** An assignment has `nil` as its target. */
export class CantAssignToNil {
  declare readonly type: 'CantAssignToNil';

  get text(): string {
    return `\`nil\` cannot be assigned`;
  }
}

/** An assignment has `true` as its target. */
export class CantAssignToTrue {
  declare readonly type: 'CantAssignToTrue';

  get text(): string {
    return `\`true\` cannot be assigned`;
  }
}

/** An assignment has `false` as its target. */
export class CantAssignToFalse {
  declare readonly type: 'CantAssignToFalse';

  get text(): string {
    return `\`false\` cannot be assigned`;
  }
}

/** An assignment has `__FILE__` as its target. */
export class CantAssignToFile {
  declare readonly type: 'CantAssignToFile';

  get text(): string {
    return `\`__FILE__\` cannot be assigned`;
  }
}

/** An assignment has `__LINE__` as its target. */
export class CantAssignToLine {
  declare readonly type: 'CantAssignToLine';

  get text(): string {
    return `\`__LINE__\` cannot be assigned`;
  }
}

/** An assignment has `__ENCODING__` as its target. */
export class CantAssignToEncoding {
  declare readonly type: 'CantAssignToEncoding';

  get text(): string {
    return `\`__ENCODING__\` cannot be assigned`;
  }
}

/** An assignment has a part of the last match as its target. */
export class CantSetVariable {
  declare readonly type: 'CantSetVariable';
  /** The variable, with its `$`. */
  declare var_name: string;

  constructor(var_name: string) {
    this.var_name = var_name;
  }

  get text(): string {
    return `\`${this.var_name}\` is set by a regexp match, and cannot be assigned`;
  }
}

/** A `yield` is given a block. */
export class BlockGivenToYield {
  declare readonly type: 'BlockGivenToYield';

  get text(): string {
    return `\`yield\` cannot take a block`;
  }
}

/** A call has both a block argument and a literal block. */
export class BlockAndBlockArgGiven {
  declare readonly type: 'BlockAndBlockArgGiven';

  get text(): string {
    return `this call is given two blocks`;
  }
}

/** A bare `&` is passed in a method that declares none. */
export class NoAnonymousBlockarg {
  declare readonly type: 'NoAnonymousBlockarg';

  get text(): string {
    return `a bare \`&\` needs a bare \`&\` among the method's parameters`;
  }
}

/** A key without a value ends in `?` or `!`. */
export class InvalidIdToGet {
  declare readonly type: 'InvalidIdToGet';
  /** The key. */
  declare identifier: string;

  constructor(identifier: string) {
    this.identifier = identifier;
  }

  get text(): string {
    return `\`${this.identifier}\` cannot stand for its own value; write the value after the key`;
  }
}

/** A hash literal has the same key twice. */
export class DuplicateHashKey {
  declare readonly type: 'DuplicateHashKey';

  get text(): string {
    return `this key is repeated, and only its last value is kept`;
  }
}

/** The name of a class or module is not a constant. */
export class ClassOrModuleNameMustBeConstant {
  declare readonly type: 'ClassOrModuleNameMustBeConstant';

  get text(): string {
    return `the name of a class or module must start with a capital letter`;
  }
}

/** A method holds a class definition. */
export class ClassDefinitionInMethodBody {
  declare readonly type: 'ClassDefinitionInMethodBody';

  get text(): string {
    return `a class cannot be defined inside a method`;
  }
}

/** A method holds a module definition. */
export class ModuleDefinitionInMethodBody {
  declare readonly type: 'ModuleDefinitionInMethodBody';

  get text(): string {
    return `a module cannot be defined inside a method`;
  }
}

/** A `return` stands directly in a class or module. */
export class InvalidReturnInClassOrModuleBody {
  declare readonly type: 'InvalidReturnInClassOrModuleBody';

  get text(): string {
    return `\`return\` cannot stand in the body of a class or module`;
  }
}

/** A setter is defined with `=`. */
export class EndlessSetterDefinition {
  declare readonly type: 'EndlessSetterDefinition';

  get text(): string {
    return `a setter cannot be an endless method; close it with \`end\``;
  }
}

/** A method is defined on a literal. */
export class SingletonLiteral {
  declare readonly type: 'SingletonLiteral';

  get text(): string {
    return `a method cannot be defined on a literal`;
  }
}

/** A parameter is named like a constant. */
export class ConstArgument {
  declare readonly type: 'ConstArgument';

  get text(): string {
    return `a parameter cannot be a constant`;
  }
}

/** A parameter is named like an instance variable. */
export class IvarArgument {
  declare readonly type: 'IvarArgument';

  get text(): string {
    return `a parameter cannot be an instance variable`;
  }
}

/** A parameter is named like a global variable. */
export class GvarArgument {
  declare readonly type: 'GvarArgument';

  get text(): string {
    return `a parameter cannot be a global variable`;
  }
}

/** A parameter is named like a class variable. */
export class CvarArgument {
  declare readonly type: 'CvarArgument';

  get text(): string {
    return `a parameter cannot be a class variable`;
  }
}

/** Two parameters have one name. */
export class DuplicatedArgumentName {
  declare readonly type: 'DuplicatedArgumentName';

  get text(): string {
    return `another parameter already has this name`;
  }
}

/** A default value reads its own parameter, before Ruby 3.4. */
export class CircularArgumentReference {
  declare readonly type: 'CircularArgumentReference';
  /** The parameter. */
  declare arg_name: string;

  constructor(arg_name: string) {
    this.arg_name = arg_name;
  }

  get text(): string {
    return `the default of \`${this.arg_name}\` reads that same parameter, which needs Ruby 3.4 or later`;
  }
}

/** A parameter list has both `*` and `...`. */
export class ForwardArgAfterRestarg {
  declare readonly type: 'ForwardArgAfterRestarg';

  get text(): string {
    return `\`...\` cannot follow a rest parameter`;
  }
}

/** A block with a parameter list uses an implicit parameter. */
export class OrdinaryParamDefined {
  declare readonly type: 'OrdinaryParamDefined';

  get text(): string {
    return `a block with a parameter list cannot use an implicit parameter`;
  }
}

/** Two nested blocks both use numbered parameters. */
export class NumparamUsed {
  declare readonly type: 'NumparamUsed';

  get text(): string {
    return `only one of two nested blocks can use numbered parameters`;
  }
}

/** A block assigns a numbered parameter that it uses. */
export class CantAssignToNumparam {
  declare readonly type: 'CantAssignToNumparam';
  /** The parameter. */
  declare numparam: string;

  constructor(numparam: string) {
    this.numparam = numparam;
  }

  get text(): string {
    return `the numbered parameter \`${this.numparam}\` cannot be assigned`;
  }
}

/** A variable, parameter or method is named `_1` to `_9`. */
export class ReservedForNumparam {
  declare readonly type: 'ReservedForNumparam';
  /** The name. */
  declare numparam: string;

  constructor(numparam: string) {
    this.numparam = numparam;
  }

  get text(): string {
    return `the name \`${this.numparam}\` is kept for a numbered parameter`;
  }
}

/** A pattern pins a name that is not a variable. */
export class NoSuchLocalVariable {
  declare readonly type: 'NoSuchLocalVariable';
  /** The name. */
  declare var_name: string;

  constructor(var_name: string) {
    this.var_name = var_name;
  }

  get text(): string {
    return `there is no local variable \`${this.var_name}\` to pin`;
  }
}

/** A key in a hash pattern has interpolation. */
export class SymbolLiteralWithInterpolation {
  declare readonly type: 'SymbolLiteralWithInterpolation';

  get text(): string {
    return `a key in a pattern cannot have interpolation`;
  }
}

/** A key without a pattern cannot be the name of a variable. */
export class KeyMustBeValidAsLocalVariable {
  declare readonly type: 'KeyMustBeValidAsLocalVariable';

  get text(): string {
    return `a key without a pattern must be a valid name for a local variable`;
  }
}

/** A pattern binds one name twice. */
export class DuplicateVariableName {
  declare readonly type: 'DuplicateVariableName';

  get text(): string {
    return `this pattern already binds this name`;
  }
}

/** A hash pattern has the same key twice. */
export class DuplicateKeyName {
  declare readonly type: 'DuplicateKeyName';

  get text(): string {
    return `this pattern already has this key`;
  }
}

/** The parameters are not in Ruby's order. */
export class MisplacedParameter {
  declare readonly type: 'MisplacedParameter';
  /** The kind that is out of place, ready to print. */
  declare parameter: string;
  /** The kind that it cannot follow, ready to print. */
  declare earlier: string;

  constructor(parameter: string, earlier: string) {
    this.parameter = parameter;
    this.earlier = earlier;
  }

  get text(): string {
    return `${this.parameter} cannot come after ${this.earlier} here`;
  }
}

/** A keyword parameter ends in `?` or `!`. */
export class InvalidParameterName {
  declare readonly type: 'InvalidParameterName';
  /** The name. */
  declare name: string;

  constructor(name: string) {
    this.name = name;
  }

  get text(): string {
    return `\`${this.name}\` cannot be a parameter, since no local variable can have that name`;
  }
}

/** A jump has nowhere to go. All but `retry` are reported only with `whole_file`. */
export class InvalidJump {
  declare readonly type: 'InvalidJump';
  /** `break`, `next`, `redo`, `retry` or `yield`. */
  declare keyword: string;
  /** Where it would be allowed, ready to print. */
  declare place: string;

  constructor(keyword: string, place: string) {
    this.keyword = keyword;
    this.place = place;
  }

  get text(): string {
    return `\`${this.keyword}\` can only stand in ${this.place}`;
  }
}

/** A block is passed to `return`, `break` or `next`. */
export class BlockGivenToJump {
  declare readonly type: 'BlockGivenToJump';
  /** The keyword. */
  declare keyword: string;

  constructor(keyword: string) {
    this.keyword = keyword;
  }

  get text(): string {
    return `\`${this.keyword}\` is not a method, and cannot take a block`;
  }
}

/** A bare `*` is passed on in a method that has no such parameter. */
export class NoAnonymousRestarg {
  declare readonly type: 'NoAnonymousRestarg';

  get text(): string {
    return `there is no anonymous \`*\` parameter to pass on`;
  }
}

/** A bare `**` is passed on in a method that has no such parameter. */
export class NoAnonymousKwrestarg {
  declare readonly type: 'NoAnonymousKwrestarg';

  get text(): string {
    return `there is no anonymous \`**\` parameter to pass on`;
  }
}

/** A bare `*`, `**` or `&` is passed on inside a block that has one of its own. */
export class AmbiguousAnonymousArgument {
  declare readonly type: 'AmbiguousAnonymousArgument';
  /** `*`, `**` or `&`. */
  declare marker: string;

  constructor(marker: string) {
    this.marker = marker;
  }

  get text(): string {
    return `the method and a block both have an anonymous \`${this.marker}\` parameter; give one of them a name`;
  }
}

/** In Ruby 3.3, a bare `it` in a block is still a method call. */
export class ItWillBeParameter {
  declare readonly type: 'ItWillBeParameter';

  get text(): string {
    return `from Ruby 3.4 on, \`it\` is the block's first argument; write \`it()\` to call the method`;
  }
}

/** A block that declares parameters uses `it`. */
export class ItWithOrdinaryParam {
  declare readonly type: 'ItWithOrdinaryParam';

  get text(): string {
    return `\`it\` cannot be used in a block that declares parameters`;
  }
}

/** A block uses both `it` and a numbered parameter. */
export class ItWithNumparam {
  declare readonly type: 'ItWithNumparam';

  get text(): string {
    return `a block cannot use both \`it\` and numbered parameters`;
  }
}

/** From Ruby 3.4 on, the index of an assignment takes no keywords. */
export class KeywordsInIndexAssignment {
  declare readonly type: 'KeywordsInIndexAssignment';

  get text(): string {
    return `an index that is assigned to cannot take keyword arguments; put braces around them to pass a hash`;
  }
}

/** From Ruby 3.4 on, the index of an assignment takes no block. */
export class BlockInIndexAssignment {
  declare readonly type: 'BlockInIndexAssignment';

  get text(): string {
    return `an index that is assigned to cannot take a block`;
  }
}

/** From Ruby 4.0 on, a pattern with `|` binds no variables. */
export class CaptureInAlternativePattern {
  declare readonly type: 'CaptureInAlternativePattern';

  get text(): string {
    return `a variable cannot be bound in one of several alternatives, unless its name starts with \`_\``;
  }
}

/** In ERB, a Ruby comment is still open at the `%>` of a tag that prints, or that is not alone on its line. */
export class CommentHidesTagEnd {
  declare readonly type: 'CommentHidesTagEnd';

  get text(): string {
    return `this comment runs on past \`%>\`, and hides the rest of the line; write it as \`<%# ... %>\``;
  }
}

/** What a diagnostic says. Its `type` tells which kind it is, and its `text` puts it in words. */
export type Message =
  | FractionAfterNumeric
  | NoDigitsAfterDot
  | NumericLiteralWithoutDigits
  | InvalidOctalDigit
  | TrailingCharInNumber
  | UnknownTypeOfPercentString
  | UnterminatedList
  | UnterminatedRegexp
  | UnterminatedString
  | UnterminatedQuotedString
  | UnterminatedHeredoc
  | UnterminatedHeredocId
  | InvalidUnicodeEscape
  | TooLargeUnicodeCodepoint
  | InvalidUnicodeCodepoint
  | UnterminatedUnicodeEscape
  | MultipleCodepointAtSingleChar
  | InvalidEscapeCharacter
  | InvalidHexEscape
  | InvalidCharacterSyntax
  | IncompleteCharacterSyntax
  | InvalidSymbol
  | UnknownRegexOptions
  | RegexError
  | EncodingError
  | InvalidMultibyteChar
  | MixedEncodings
  | InvalidChar
  | SlashRAtMiddleOfLine
  | EmbeddedDocumentMeetsEof
  | InputTooLarge
  | InputTooDense
  | NestingTooDeep
  | UnexpectedToken
  | RubyVersionTooLow
  | RubyVersionTooHigh
  | TokAtEolWithoutExpression
  | ElseWithoutRescue
  | BeginNotAtTopLevel
  | EndInMethod
  | VoidValueExpression
  | DStarInterpretedAsArgPrefix
  | StarInterpretedAsArgPrefix
  | AmpersandInterpretedAsArgPrefix
  | TripleDotAtEol
  | ParenthesesIterpretedAsArglist
  | AmbiguousFirstArgument
  | AmbiguousOperator
  | AmbiguousTernaryOperator
  | AmbiguousRegexp
  | ComparisonAfterComparison
  | GvarWithoutId
  | InvalidGvarName
  | IvarWithoutId
  | InvalidIvarName
  | CvarWithoutId
  | InvalidCvarName
  | NthRefIsTooBig
  | AliasNthRef
  | CsendInsideMasgn
  | DynamicConstantAssignment
  | CantAssignToSelf
  | CantAssignToNil
  | CantAssignToTrue
  | CantAssignToFalse
  | CantAssignToFile
  | CantAssignToLine
  | CantAssignToEncoding
  | CantSetVariable
  | BlockGivenToYield
  | BlockAndBlockArgGiven
  | NoAnonymousBlockarg
  | InvalidIdToGet
  | DuplicateHashKey
  | ClassOrModuleNameMustBeConstant
  | ClassDefinitionInMethodBody
  | ModuleDefinitionInMethodBody
  | InvalidReturnInClassOrModuleBody
  | EndlessSetterDefinition
  | SingletonLiteral
  | ConstArgument
  | IvarArgument
  | GvarArgument
  | CvarArgument
  | DuplicatedArgumentName
  | CircularArgumentReference
  | ForwardArgAfterRestarg
  | OrdinaryParamDefined
  | NumparamUsed
  | CantAssignToNumparam
  | ReservedForNumparam
  | NoSuchLocalVariable
  | SymbolLiteralWithInterpolation
  | KeyMustBeValidAsLocalVariable
  | DuplicateVariableName
  | DuplicateKeyName
  | MisplacedParameter
  | InvalidParameterName
  | InvalidJump
  | BlockGivenToJump
  | NoAnonymousRestarg
  | NoAnonymousKwrestarg
  | AmbiguousAnonymousArgument
  | ItWillBeParameter
  | ItWithOrdinaryParam
  | ItWithNumparam
  | KeywordsInIndexAssignment
  | BlockInIndexAssignment
  | CaptureInAlternativePattern
  | CommentHidesTagEnd
  | warnings.UnusedVariable
  | warnings.UselessExpression
  | warnings.UnreachableStatement
  | warnings.LiteralInCondition
  | warnings.RegexpInCondition
  | warnings.IntegerInFlipFlop
  | warnings.LiteralAssignedInCondition
  | warnings.DuplicateWhenValue
  | warnings.MismatchedIndentation
  | warnings.FloatOutOfRange
  | warnings.BlankInEscape
  | warnings.MagicCommentAfterCode
  | warnings.MagicCommentBesideCode
  | warnings.InvalidMagicCommentValue
  | warnings.CarriageReturnInShebang;

tagClasses(jsonForm, {
  FractionAfterNumeric,
  NoDigitsAfterDot,
  NumericLiteralWithoutDigits,
  InvalidOctalDigit,
  TrailingCharInNumber,
  UnknownTypeOfPercentString,
  UnterminatedList,
  UnterminatedRegexp,
  UnterminatedString,
  UnterminatedQuotedString,
  UnterminatedHeredoc,
  UnterminatedHeredocId,
  InvalidUnicodeEscape,
  TooLargeUnicodeCodepoint,
  InvalidUnicodeCodepoint,
  UnterminatedUnicodeEscape,
  MultipleCodepointAtSingleChar,
  InvalidEscapeCharacter,
  InvalidHexEscape,
  InvalidCharacterSyntax,
  IncompleteCharacterSyntax,
  InvalidSymbol,
  UnknownRegexOptions,
  RegexError,
  EncodingError,
  InvalidMultibyteChar,
  MixedEncodings,
  InvalidChar,
  SlashRAtMiddleOfLine,
  EmbeddedDocumentMeetsEof,
  InputTooLarge,
  InputTooDense,
  NestingTooDeep,
  UnexpectedToken,
  RubyVersionTooLow,
  RubyVersionTooHigh,
  TokAtEolWithoutExpression,
  ElseWithoutRescue,
  BeginNotAtTopLevel,
  EndInMethod,
  VoidValueExpression,
  DStarInterpretedAsArgPrefix,
  StarInterpretedAsArgPrefix,
  AmpersandInterpretedAsArgPrefix,
  TripleDotAtEol,
  ParenthesesIterpretedAsArglist,
  AmbiguousFirstArgument,
  AmbiguousOperator,
  AmbiguousTernaryOperator,
  AmbiguousRegexp,
  ComparisonAfterComparison,
  GvarWithoutId,
  InvalidGvarName,
  IvarWithoutId,
  InvalidIvarName,
  CvarWithoutId,
  InvalidCvarName,
  NthRefIsTooBig,
  AliasNthRef,
  CsendInsideMasgn,
  DynamicConstantAssignment,
  CantAssignToSelf,
  CantAssignToNil,
  CantAssignToTrue,
  CantAssignToFalse,
  CantAssignToFile,
  CantAssignToLine,
  CantAssignToEncoding,
  CantSetVariable,
  BlockGivenToYield,
  BlockAndBlockArgGiven,
  NoAnonymousBlockarg,
  InvalidIdToGet,
  DuplicateHashKey,
  ClassOrModuleNameMustBeConstant,
  ClassDefinitionInMethodBody,
  ModuleDefinitionInMethodBody,
  InvalidReturnInClassOrModuleBody,
  EndlessSetterDefinition,
  SingletonLiteral,
  ConstArgument,
  IvarArgument,
  GvarArgument,
  CvarArgument,
  DuplicatedArgumentName,
  CircularArgumentReference,
  ForwardArgAfterRestarg,
  OrdinaryParamDefined,
  NumparamUsed,
  CantAssignToNumparam,
  ReservedForNumparam,
  NoSuchLocalVariable,
  SymbolLiteralWithInterpolation,
  KeyMustBeValidAsLocalVariable,
  DuplicateVariableName,
  DuplicateKeyName,
  MisplacedParameter,
  InvalidParameterName,
  InvalidJump,
  BlockGivenToJump,
  NoAnonymousRestarg,
  NoAnonymousKwrestarg,
  AmbiguousAnonymousArgument,
  ItWillBeParameter,
  ItWithOrdinaryParam,
  ItWithNumparam,
  KeywordsInIndexAssignment,
  BlockInIndexAssignment,
  CaptureInAlternativePattern,
  CommentHidesTagEnd,
});
