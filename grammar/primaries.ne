# All that can be a receiver, and so the index of the other files.

#: Node
primary ->
    variable
  | scoped_constant
  | number
  | string
  | shell_command
  | word_list
  | symbol
  | regexp
  | array
  | hash
  | call
  | call_with_block
  | lambda
  | operator_call
  | parenthesized
  | begin
  | conditional
  | case_in
  | loop
  | bare_jump
  | method_definition
  | class_definition
  | unreadable
