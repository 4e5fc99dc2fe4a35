import { runCases } from './exported.js';

runCases({
  'lines are joined, across blank ones, without their marks': [
    '##One\r\n#two   words\r\n\r\n=begin rdoc\r\n  three\r\n# four\r\n=end no\r\n\r\nclass A\r\n  #\r\n  def a; end\r\nend',
    'class A',
    '  comment One two words three # four',
    '  method a',
  ],
  'the shebang and magic comments are dropped': [
    '#!/usr/bin/env ruby\n# vim: set fileencoding=utf-8 :\n# frozen_string_literal: true\n# Note: kept\ndef a; end',
    'function a',
    '  comment Note: kept',
  ],
  'a comment does not drift past code': [
    '# no\nrequire "a"\n# no\nb = 1 # no\ndef c # no\n  # no\nend\n# no\nd; def e; end\n# no\nmodule M\n  # yes\n  def f; end\nend',
    'externRequirement a',
    'module M',
    'globalVariable b | 1',
    'function c',
    'function e',
    'function f',
    '  comment yes',
  ],
  'a prefix or modifier is part of the definition': [
    'class A\n# one\nprivate def a; end\n# two\ndef b; end if c\n# no\nprivate\ndef d; end\n# no\nclass << self\n# three\ndef e; end\nend\nend',
    'class A',
    '  method a | private',
    '    comment one',
    '  method b',
    '    comment two',
    '  method d | private',
    '  method self.e',
    '    comment three',
  ],
  'an attribute has the comment of its first declaration': [
    'class A\n# one\nattr_reader :a,\n# two\n:b\n# no\n@a = 1\n# three\n@c = 2\nend',
    'class A',
    '  attribute a',
    '    comment one',
    '  attribute b',
    '    comment two',
    '  attribute c | 2',
    '    comment three',
  ],
});
