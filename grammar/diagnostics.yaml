# Every kind of error and warning. The message classes and docs/diagnostics.md are generated from this file.
#
#   doc       when it is reported
#   text      what the user reads; {{field}} prints a field, {{#if field}}...{{/if}} only if it is not empty
#   analysis  true for a warning that `warnings_of` gives; its class is in `ruby-syntax/analysis`, not in the core
#   example   Ruby that provokes it, or ERB if it starts with `<%`; the tests check that it does. Optional settings:
#     ruby_version, whole_file   the options to parse it with
#     repeat                     how many times it is written in a row
#     latin1                     true if each of its characters stands for one byte
#   fields    optional, in the constructor's order, each with
#     type    string, string[], number, byte (a number that prints as a character) or Loc | null
#     doc     what the field holds

# Numbers

FractionAfterNumeric:
  doc: A fraction follows a number that cannot take one.
  text: this number cannot have a fraction
  example: 1.2.3

NoDigitsAfterDot:
  doc: A float starts with its dot.
  text: a float needs a digit before its dot, as in `0.5`
  example: half = .5

NumericLiteralWithoutDigits:
  doc: A base prefix has no digits after it.
  text: this number has no digits
  example: mask = 0x

InvalidOctalDigit:
  doc: A number that starts with `0` holds an 8 or a 9.
  text: a number that starts with `0` is octal, and cannot hold 8 or 9
  example: month = 09

TrailingCharInNumber:
  doc: A number ends in a character that needs digits after it.
  text: a number cannot end in `{{c}}`
  example: size = 1_000_
  fields:
    c: { type: byte, doc: The last character. }

# Strings, symbols and regexps

UnknownTypeOfPercentString:
  doc: The letter after `%` names no kind of literal.
  text: unknown kind of `%` literal; the kinds are q, Q, w, W, i, I, r, s and x
  example: words = %z(a b)

UnterminatedList:
  doc: The file ends inside a `%w` or `%i` list.
  text: this list is never closed
  example: "%w(red green"
  fields:
    opener: { type: Loc | null, doc: The token that opened it. }

UnterminatedRegexp:
  doc: The file ends inside a regexp.
  text: this regexp is never closed
  example: pattern = /abc
  fields:
    opener: { type: Loc | null, doc: The token that opened it. }

UnterminatedString:
  doc: The file ends inside a string.
  text: this string is never closed
  example: name = "Ada
  fields:
    opener: { type: Loc | null, doc: The token that opened it. }

UnterminatedQuotedString:
  doc: The file ends before the delimiter of a `%` literal.
  text: this `%` literal has no opening delimiter
  example: text = %q

UnterminatedHeredoc:
  doc: The file ends inside a heredoc.
  text: this heredoc is never closed by a line with `{{heredoc_id}}`
  example: "<<TEXT\nHello\n"
  fields:
    heredoc_id: { type: string, doc: The name that would close it. }

UnterminatedHeredocId:
  doc: The quoted name of a heredoc is not closed on its line.
  text: the name of this heredoc has no closing quote
  example: text = <<"TEXT

InvalidUnicodeEscape:
  doc: A `\u` lacks its hexadecimal digits.
  text: '`\u` takes four hexadecimal digits, or up to six in braces'
  example: '"\u12"'

TooLargeUnicodeCodepoint:
  doc: A `\u` escape lies past the end of Unicode.
  text: this code point is above U+10FFFF
  example: '"\u{110000}"'

InvalidUnicodeCodepoint:
  doc: A `\u` escape names a surrogate.
  text: this code point is a surrogate, not a character
  example: '"\udc00"'

UnterminatedUnicodeEscape:
  doc: A `\u{` has no closing brace.
  text: this `\u{` is never closed
  example: '"\u{e9"'

MultipleCodepointAtSingleChar:
  doc: A character literal holds several code points.
  text: a `?` literal holds only one character
  example: ?\u{61 62}

InvalidEscapeCharacter:
  doc: A control or meta escape is malformed.
  text: this escape sequence is not valid
  example: '"\Mx"'

InvalidHexEscape:
  doc: A `\x` lacks its hexadecimal digits.
  text: '`\x` takes one or two hexadecimal digits'
  example: '"\xZ"'

InvalidCharacterSyntax:
  doc: A `?` is followed by white space where a character literal could start.
  text: white space cannot follow `?` in a character literal; write it as an escape
  example: space = ? ;
  fields:
    suggestion: { type: string, doc: The escape that would do. }

IncompleteCharacterSyntax:
  doc: The file ends after the `?` of a character literal.
  text: a character must follow `?`
  example: letter = ?

InvalidSymbol:
  doc: The bytes of a symbol are not valid in its encoding.
  text: this symbol is not valid {{symbol}}
  example: :"caf\xE9"
  fields:
    symbol: { type: string, doc: The name of the encoding. }

UnknownRegexOptions:
  doc: A regexp has flags that do not exist.
  text: unknown regexp flags `{{options}}`; the flags are i, m, x, o, n, e, s and u
  example: /abc/g
  fields:
    options: { type: string, doc: The unknown letters. }

RegexError:
  doc: A regexp literal is malformed.
  text: "invalid regexp: {{error}}"
  example: /(abc/
  fields:
    error: { type: string, doc: What is wrong with it. }

# The file and its characters

EncodingError:
  doc: The file cannot be decoded.
  text: "{{error}}"
  example: "# encoding: klingon\n1"
  fields:
    error: { type: string, doc: The cause and the cure. }

InvalidMultibyteChar:
  doc: Bytes in the code are not a character of the file's encoding.
  text: "these bytes are not valid in the file's encoding; name the right one in a first line such as `# encoding: iso-8859-1`, or save the file as UTF-8 without such a line"
  example: "caf\xe9 = 1"
  latin1: true

MixedEncodings:
  doc: In a file that is not in UTF-8, a literal has both a `\u` escape and other text beyond ASCII.
  text: "this literal mixes a `\\u` escape, which is UTF-8, with text in the file's encoding; write all of it one way"
  example: "# encoding: binary\n\"\\xE9\\u00e9\""

InvalidChar:
  doc: A character has no meaning in code.
  text: "`{{c}}` cannot stand outside a string or comment"
  example: "total \x01"
  fields:
    c: { type: byte, doc: The character. }

SlashRAtMiddleOfLine:
  doc: A carriage return is not followed by a line feed.
  text: a carriage return inside a line is read as a space
  example: "1 +\r2"

EmbeddedDocumentMeetsEof:
  doc: The file ends inside a `=begin` comment.
  text: this `=begin` is never closed by `=end`
  example: "=begin\nnotes\n"

InputTooLarge:
  doc: The input is over the size limit.
  text: the input has at least {{size}} bytes, and the limit is {{limit}}
  example: ;
  repeat: 70000000
  fields:
    size: { type: number, doc: "The size of the input in bytes; of a stream, as far as it was read." }
    limit: { type: number, doc: The most bytes allowed. }

InputTooDense:
  doc: The input is within the size limit, but its result would not fit in memory.
  text: the result could hold more than {{limit}} {{unit}}, which is the limit
  example: a+
  repeat: 9000000
  fields:
    limit: { type: number, doc: The most allowed. }
    unit: { type: string, doc: "What is counted: `megabytes`, `diagnostics` or a template's `tags`." }

NestingTooDeep:
  doc: The code is nested beyond the limit.
  text: the code is nested more than {{limit}} levels deep
  example: "["
  repeat: 600000
  fields:
    limit: { type: number, doc: The most levels allowed. }

# Syntax

UnexpectedToken:
  doc: A token cannot continue the code before it.
  text: unexpected {{found}}{{#if expected}}; expected {{expected}}{{/if}}
  example: sum(1, 2]
  fields:
    token_name: { type: string, doc: "The name of the token, as in `tokens`." }
    found: { type: string, doc: "The token in Ruby's spelling, ready to print." }
    expected: { type: "string[]", doc: "What could stand here, ready to print; may be empty." }
    opener: { type: Loc | null, doc: "The opening token of the construct that is still open, if any." }

RubyVersionTooLow:
  doc: The syntax is newer than the chosen `ruby_version`.
  text: "{{feature}} needs Ruby {{needed}} or later, but the code is read as Ruby {{chosen}}"
  example: def log(*) = write(*)
  ruby_version: "3.1"
  fields:
    feature: { type: string, doc: The syntax in question. }
    needed: { type: string, doc: The first version that has it. }
    chosen: { type: string, doc: The version in use. }

RubyVersionTooHigh:
  doc: Only Ruby 3.4 and 4.0 take this form. Versions before and after refuse it.
  text: "{{feature}} is no longer allowed in Ruby {{chosen}}"
  example: check(not done)
  ruby_version: "4.1"
  fields:
    feature: { type: string, doc: The syntax in question. }
    chosen: { type: string, doc: The version in use. }

TokAtEolWithoutExpression:
  doc: A keyword ends its line, with its condition on the next.
  text: "`{{token_name}}` ends the line, so the next line is read as its condition"
  example: "if\nready then go end"
  fields:
    token_name: { type: string, doc: The keyword. }

ElseWithoutRescue:
  doc: A body has `else` but no `rescue`.
  text: this `else` needs a `rescue` before it
  example: begin work else rest end

BeginNotAtTopLevel:
  doc: A `BEGIN` block is nested in other code.
  text: "`BEGIN` can only stand at the top level"
  example: if ready then BEGIN { setup } end

EndInMethod:
  doc: An `END` block stands in a method.
  text: "`END` in a method is registered only once; use `at_exit`"
  example: def run; END { report }; end

VoidValueExpression:
  doc: A jump stands where a value is needed.
  text: this expression jumps away and never gives a value
  example: total = return

# Code with two readings

DStarInterpretedAsArgPrefix:
  doc: A `**` has a space before it and none after.
  text: "`**` is read as a double splat, not a power; add parentheses or a space"
  example: scale **factor

StarInterpretedAsArgPrefix:
  doc: A `*` has a space before it and none after.
  text: "`*` is read as a splat, not a product; add parentheses or a space"
  example: scale *factor

AmpersandInterpretedAsArgPrefix:
  doc: A `&` has a space before it and none after.
  text: "`&` is read as passing a block, not as an operator; add parentheses or a space"
  example: flags &mask

TripleDotAtEol:
  doc: A `...` ends its line.
  text: "`...` ends the line, so the range goes on in the next; put an endless range in parentheses"
  example: "span = 1...\n5"

ParenthesesIterpretedAsArglist:
  doc: A space stands between the name of a method and its parameters.
  text: these parentheses are read as the parameter list, not as one parameter to take apart
  example: def area (width) end
  ruby_version: "3.3"

AmbiguousFirstArgument:
  doc: A sign has a space before it and none after.
  text: "`{{operator}}` is read as the sign of an argument, not as an operator; add parentheses or a space"
  example: count -1
  fields:
    operator: { type: byte, doc: The sign. }

AmbiguousOperator:
  doc: An operator after a variable or literal is spaced like the start of an argument.
  text: "`{{operator}}` is read as a binary operator, though it is spaced like {{interpreted_as}}"
  example: count = 1; count *2
  fields:
    operator: { type: string, doc: The operator. }
    interpreted_as: { type: string, doc: What it looks like. }

AmbiguousTernaryOperator:
  doc: The `?` of a conditional touches the word after it.
  text: "`?` before `{{condition}}` is read as the conditional operator; add a space after it"
  example: "ready ?go : wait"
  ruby_version: "3.3"
  fields:
    condition: { type: string, doc: The word after the `?`. }

AmbiguousRegexp:
  doc: A `/` has a space before it and none after.
  text: "`/` is read as the start of a regexp, not a division; add parentheses or a space"
  example: split /,/

ComparisonAfterComparison:
  doc: Comparisons are chained.
  text: "`{{comparison}}` compares the result of another comparison; join the two with `&&`"
  example: 1 < size < 9
  fields:
    comparison: { type: string, doc: The second operator. }

# Variables and assignment

GvarWithoutId:
  doc: A `$` has no name after it.
  text: a name must follow `$`
  example: show $

InvalidGvarName:
  doc: A `$` is followed by a character that starts no name.
  text: the name of a global variable cannot start with `{{c}}`
  example: show $%
  fields:
    c: { type: byte, doc: The character. }

IvarWithoutId:
  doc: An `@` has no name after it.
  text: a name must follow `@`
  example: show @

InvalidIvarName:
  doc: An `@` is followed by a digit.
  text: the name of an instance variable cannot start with `{{c}}`
  example: "@2nd"
  fields:
    c: { type: byte, doc: The digit. }

CvarWithoutId:
  doc: An `@@` has no name after it.
  text: a name must follow `@@`
  example: show @@

InvalidCvarName:
  doc: An `@@` is followed by a digit.
  text: the name of a class variable cannot start with `{{c}}`
  example: "@@2nd"
  fields:
    c: { type: byte, doc: The digit. }

NthRefIsTooBig:
  doc: A group number is larger than any match can have.
  text: no match has a group {{nth_ref}}, so this is always nil
  example: $9999999999
  fields:
    nth_ref: { type: string, doc: The number. }

AliasNthRef:
  doc: An `alias` names a numbered group.
  text: a numbered group such as `$1` cannot have an alias
  example: alias $first $1

CsendInsideMasgn:
  doc: A target of a multiple assignment uses `&.`.
  text: "`&.` cannot be used in a target of a multiple assignment"
  example: user&.name, age = row

DynamicConstantAssignment:
  doc: A method assigns a constant.
  text: a constant cannot be assigned inside a method
  example: def reset; LIMIT = 0; end

CantAssignToSelf:
  doc: An assignment has `self` as its target.
  text: "`self` cannot be assigned"
  example: self = 1

CantAssignToNil:
  doc: An assignment has `nil` as its target.
  text: "`nil` cannot be assigned"
  example: nil = 1

CantAssignToTrue:
  doc: An assignment has `true` as its target.
  text: "`true` cannot be assigned"
  example: true = 1

CantAssignToFalse:
  doc: An assignment has `false` as its target.
  text: "`false` cannot be assigned"
  example: false = 1

CantAssignToFile:
  doc: An assignment has `__FILE__` as its target.
  text: "`__FILE__` cannot be assigned"
  example: __FILE__ = 1

CantAssignToLine:
  doc: An assignment has `__LINE__` as its target.
  text: "`__LINE__` cannot be assigned"
  example: __LINE__ = 1

CantAssignToEncoding:
  doc: An assignment has `__ENCODING__` as its target.
  text: "`__ENCODING__` cannot be assigned"
  example: __ENCODING__ = 1

CantSetVariable:
  doc: An assignment has a part of the last match as its target.
  text: "`{{var_name}}` is set by a regexp match, and cannot be assigned"
  example: $& = 1
  fields:
    var_name: { type: string, doc: "The variable, with its `$`." }

# Calls and hashes

BlockGivenToYield:
  doc: A `yield` is given a block.
  text: "`yield` cannot take a block"
  example: def each() yield(&printer) end

BlockAndBlockArgGiven:
  doc: A call has both a block argument and a literal block.
  text: this call is given two blocks
  example: each(&printer) { 1 }

NoAnonymousBlockarg:
  doc: A bare `&` is passed in a method that declares none.
  text: a bare `&` needs a bare `&` among the method's parameters
  example: def run() each(&) end

InvalidIdToGet:
  doc: A key without a value ends in `?` or `!`.
  text: "`{{identifier}}` cannot stand for its own value; write the value after the key"
  example: "{ ready?: }"
  fields:
    identifier: { type: string, doc: The key. }

DuplicateHashKey:
  doc: A hash literal has the same key twice.
  text: this key is repeated, and only its last value is kept
  example: "{ id: 1, id: 2 }"

# Definitions

ClassOrModuleNameMustBeConstant:
  doc: The name of a class or module is not a constant.
  text: the name of a class or module must start with a capital letter
  example: class dog; end

ClassDefinitionInMethodBody:
  doc: A method holds a class definition.
  text: a class cannot be defined inside a method
  example: def build; class Dog; end; end

ModuleDefinitionInMethodBody:
  doc: A method holds a module definition.
  text: a module cannot be defined inside a method
  example: def build; module Tools; end; end

InvalidReturnInClassOrModuleBody:
  doc: A `return` stands directly in a class or module.
  text: "`return` cannot stand in the body of a class or module"
  example: module Tools; return; end

EndlessSetterDefinition:
  doc: A setter is defined with `=`.
  text: a setter cannot be an endless method; close it with `end`
  example: def size=(n) = @size = n

SingletonLiteral:
  doc: A method is defined on a literal.
  text: a method cannot be defined on a literal
  example: def ("text").shout; end

# Parameters

ConstArgument:
  doc: A parameter is named like a constant.
  text: a parameter cannot be a constant
  example: def greet(Name) end

IvarArgument:
  doc: A parameter is named like an instance variable.
  text: a parameter cannot be an instance variable
  example: def greet(@name) end

GvarArgument:
  doc: A parameter is named like a global variable.
  text: a parameter cannot be a global variable
  example: def greet($name) end

CvarArgument:
  doc: A parameter is named like a class variable.
  text: a parameter cannot be a class variable
  example: def greet(@@name) end

DuplicatedArgumentName:
  doc: Two parameters have one name.
  text: another parameter already has this name
  example: def move(x, x) end

CircularArgumentReference:
  doc: A default value reads its own parameter, before Ruby 3.4.
  text: the default of `{{arg_name}}` reads that same parameter, which needs Ruby 3.4 or later
  example: def pad(width = width) end
  ruby_version: "3.1"
  fields:
    arg_name: { type: string, doc: The parameter. }

ForwardArgAfterRestarg:
  doc: A parameter list has both `*` and `...`.
  text: "`...` cannot follow a rest parameter"
  example: def log(*lines, ...) end

OrdinaryParamDefined:
  doc: A block with a parameter list uses an implicit parameter.
  text: a block with a parameter list cannot use an implicit parameter
  example: each { |item| _1 }

NumparamUsed:
  doc: Two nested blocks both use numbered parameters.
  text: only one of two nested blocks can use numbered parameters
  example: each { show _1; map { _1 } }

CantAssignToNumparam:
  doc: A block assigns a numbered parameter that it uses.
  text: the numbered parameter `{{numparam}}` cannot be assigned
  example: each { show _1; _1 = 0 }
  fields:
    numparam: { type: string, doc: The parameter. }

ReservedForNumparam:
  doc: A variable, parameter or method is named `_1` to `_9`.
  text: the name `{{numparam}}` is kept for a numbered parameter
  example: _3 = 0
  fields:
    numparam: { type: string, doc: The name. }

# Patterns

NoSuchLocalVariable:
  doc: A pattern pins a name that is not a variable.
  text: there is no local variable `{{var_name}}` to pin
  example: id in ^wanted
  fields:
    var_name: { type: string, doc: The name. }

SymbolLiteralWithInterpolation:
  doc: A key in a hash pattern has interpolation.
  text: a key in a pattern cannot have interpolation
  example: 'user in { "#{field}": 1 }'

KeyMustBeValidAsLocalVariable:
  doc: A key without a pattern cannot be the name of a variable.
  text: a key without a pattern must be a valid name for a local variable
  example: "user in { Name: }"

DuplicateVariableName:
  doc: A pattern binds one name twice.
  text: this pattern already binds this name
  example: pair in [x, x]

DuplicateKeyName:
  doc: A hash pattern has the same key twice.
  text: this pattern already has this key
  example: "user in { id: 1, id: 2 }"

# Parameters and jumps that Ruby refuses, and that lib-ruby-parser has no message of its own for

MisplacedParameter:
  doc: The parameters are not in Ruby's order.
  text: "{{parameter}} cannot come after {{earlier}} here"
  example: def mail(to:, subject) end
  fields:
    parameter: { type: string, doc: "The kind that is out of place, ready to print." }
    earlier: { type: string, doc: "The kind that it cannot follow, ready to print." }

InvalidParameterName:
  doc: A keyword parameter ends in `?` or `!`.
  text: "`{{name}}` cannot be a parameter, since no local variable can have that name"
  example: def save(force?:) end
  fields:
    name: { type: string, doc: The name. }

InvalidJump:
  doc: A jump has nowhere to go. All but `retry` are reported only with `whole_file`.
  text: "`{{keyword}}` can only stand in {{place}}"
  example: break
  whole_file: true
  fields:
    keyword: { type: string, doc: "`break`, `next`, `redo`, `retry` or `yield`." }
    place: { type: string, doc: "Where it would be allowed, ready to print." }

BlockGivenToJump:
  doc: A block is passed to `return`, `break` or `next`.
  text: "`{{keyword}}` is not a method, and cannot take a block"
  example: return 1, &handler
  fields:
    keyword: { type: string, doc: The keyword. }

# Ruby 3.2 and later

NoAnonymousRestarg:
  doc: A bare `*` is passed on in a method that has no such parameter.
  text: there is no anonymous `*` parameter to pass on
  example: def log(*lines) = write(*)

NoAnonymousKwrestarg:
  doc: A bare `**` is passed on in a method that has no such parameter.
  text: there is no anonymous `**` parameter to pass on
  example: def log(**options) = write(**)

AmbiguousAnonymousArgument:
  doc: A bare `*`, `**` or `&` is passed on inside a block that has one of its own.
  text: the method and a block both have an anonymous `{{marker}}` parameter; give one of them a name
  example: def log(*) = each { |*| write(*) }
  fields:
    marker: { type: string, doc: "`*`, `**` or `&`." }

ItWillBeParameter:
  doc: In Ruby 3.3, a bare `it` in a block is still a method call.
  text: from Ruby 3.4 on, `it` is the block's first argument; write `it()` to call the method
  example: each { it }
  ruby_version: "3.3"

ItWithOrdinaryParam:
  doc: A block that declares parameters uses `it`.
  text: "`it` cannot be used in a block that declares parameters"
  example: each { |row| it }

ItWithNumparam:
  doc: A block uses both `it` and a numbered parameter.
  text: a block cannot use both `it` and numbered parameters
  example: each { _1 + it }

KeywordsInIndexAssignment:
  doc: From Ruby 3.4 on, the index of an assignment takes no keywords.
  text: an index that is assigned to cannot take keyword arguments; put braces around them to pass a hash
  example: "cache[key, ttl: 5] = page"

BlockInIndexAssignment:
  doc: From Ruby 3.4 on, the index of an assignment takes no block.
  text: an index that is assigned to cannot take a block
  example: cache[key, &fallback] = page

CaptureInAlternativePattern:
  doc: From Ruby 4.0 on, a pattern with `|` binds no variables.
  text: a variable cannot be bound in one of several alternatives, unless its name starts with `_`
  example: answer in [code] | nil

# Templates

CommentHidesTagEnd:
  doc: In ERB, a Ruby comment is still open at the `%>` of a tag that prints, or that is not alone on its line.
  text: this comment runs on past `%>`, and hides the rest of the line; write it as `<%# ... %>`
  example: "<%= total # gross %>"

# What `ruby -wc` says and `parse` does not

UnusedVariable:
  doc: A local variable is assigned and never read.
  text: "`{{name}}` is assigned but never read; remove it, or call it `_{{name}}`"
  analysis: true
  example: def run; result = work; end
  fields:
    name: { type: string, doc: The variable. }

UselessExpression:
  doc: A statement only gives a value, and nothing takes that value.
  text: the value of {{what}} is not used
  analysis: true
  example: count == 0; report
  fields:
    what: { type: string, doc: "The kind of expression, or its operator, ready to print." }

UnreachableStatement:
  doc: A statement comes right after `return`, `break`, `next`, `redo` or `retry`.
  text: this statement never runs, since the one before it jumps away
  analysis: true
  example: def run; return; report; end

LiteralInCondition:
  doc: A number, a string or a symbol is used as a condition.
  text: this literal is always true as a condition
  analysis: true
  example: go if answer == "y" || "yes"

RegexpInCondition:
  doc: A regexp literal is used as a condition.
  text: a regexp as a condition is matched against `$_`, the last line read; write what to match
  analysis: true
  example: show if /todo/

IntegerInFlipFlop:
  doc: A range in a condition has an integer as one of its ends.
  text: a range as a condition is a flip-flop, which compares this integer with the line number `$.`
  analysis: true
  example: show if 1..10

LiteralAssignedInCondition:
  doc: A condition assigns a literal.
  text: this literal is assigned in a condition; to compare with it, write `==`
  analysis: true
  example: stop if @count = 0

DuplicateWhenValue:
  doc: A `case` lists the same literal twice.
  text: this value is already listed on line {{first_line}}, so it never matches here
  analysis: true
  example: case size when 1 then one when 1 then other end
  fields:
    first_line: { type: number, doc: The line of its first `when`. }

MismatchedIndentation:
  doc: A keyword that continues or closes a construct is not indented like its opener.
  text: this `{{keyword}}` is not indented like its `{{opening}}` on line {{opening_line}}
  analysis: true
  example: "if ready\n  go\n  end"
  fields:
    keyword: { type: string, doc: The keyword or brace that is out of line. }
    opening: { type: string, doc: The keyword or arrow that it is compared with. }
    opening_line: { type: number, doc: The line of that. }

FloatOutOfRange:
  doc: A float is too large to hold or, before Ruby 3.4, too close to zero.
  text: this number is beyond the range of a float, and becomes infinity or zero
  analysis: true
  example: show 1e400

BlankInEscape:
  doc: A control or meta escape applies to white space that is written as it is.
  text: white space after `\C-` or `\M-` is easy to overlook; write it as an escape, such as `\s`
  analysis: true
  example: 'show "\C- "'

MagicCommentAfterCode:
  doc: A `frozen_string_literal` comment comes after the first token.
  text: "`{{key}}` has no effect after the first line of code; move it to the top"
  analysis: true
  example: "setup\n# frozen_string_literal: true"
  fields:
    key: { type: string, doc: The setting. }

MagicCommentBesideCode:
  doc: A `shareable_constant_value` comment shares its line with code.
  text: "`{{key}}` has no effect beside code; give it a line of its own"
  analysis: true
  example: "LIST = [] # shareable_constant_value: literal"
  fields:
    key: { type: string, doc: The setting. }

InvalidMagicCommentValue:
  doc: A magic comment has a value that Ruby does not know.
  text: "`{{key}}` takes {{expected}}, so `{{value}}` has no effect"
  analysis: true
  example: "# frozen_string_literal: yes"
  fields:
    key: { type: string, doc: The setting. }
    value: { type: string, doc: The value as written. }
    expected: { type: "string[]", doc: The values that it takes. }

CarriageReturnInShebang:
  doc: The `#!` line of a Ruby script ends in CRLF.
  text: this line ends in a carriage return, which Unix takes for a part of the command; save the file with LF
  analysis: true
  example: "#!/usr/bin/env ruby\r\nrun"
