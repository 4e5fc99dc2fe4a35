// The same characters are different tokens in different places: `a /b/ 2` divides if `a` is a variable, and passes
// a regexp if it is a method. The mode is what the lexer remembers of the tokens before, to tell them apart.

export const enum Mode {
  /** A statement may start. */
  Statement,
  /** An operand must follow, as after `+`. */
  Operand,
  /** An operand or a label must follow, as after `(` or `,`. */
  OperandOrLabel,
  /** An operand may follow, but a line break ends the statement, as after `return`. */
  OptionalOperand,
  /** After `class`, where `<<` opens a singleton class and not a heredoc. */
  ClassName,
  /** After a label. */
  LabelValue,
  /** After a name that may be a method, which may take arguments without parentheses. */
  Argument,
  /** The same, where that name starts a statement, and so owns a `do` that follows. */
  CommandArgument,
  /** After a complete operand. */
  Operator,
  /** After a local variable. */
  Variable,
  /** After the `)` of `call (argument)`, where a `{` opens the block of the call. */
  AfterArgument,
  /** After `)`, `->`, or the name in a `def`. */
  Signature,
  /** After `def` or the `:` of a symbol, where keywords and operators are names. */
  MethodName,
  /** The same after `alias` and `undef`, which also take `%s(name)`. */
  AliasName,
  /** After `.`, `&.` or `::`. */
  Selector,
}

export const MODE_COUNT: number = Mode.Selector + 1;

/** The white space around a lexeme, as bits. */
export const enum Spacing {
  Before = 1,
  After = 2,
  Count = 4,
}

export function allowsLabel(mode: Mode): boolean {
  return (
    mode === Mode.OperandOrLabel ||
    mode === Mode.Argument ||
    mode === Mode.CommandArgument ||
    mode === Mode.LabelValue ||
    mode === Mode.Variable ||
    mode === Mode.Signature
  );
}

export function expectsMethodName(mode: Mode): boolean {
  return mode === Mode.MethodName || mode === Mode.AliasName;
}

/** Whether the expression cannot end here, so that it goes on past a line break. */
export function skipsLineBreak(mode: Mode): boolean {
  return mode <= Mode.OperandOrLabel || mode === Mode.ClassName || mode >= Mode.MethodName;
}
