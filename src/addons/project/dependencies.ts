// The files that one file needs: those that it requires, and those that define the constants that it uses.

import { addTo } from '../../base/groups.js';
import { isDefinition, type Requirement } from '../declarations/facts.js';
import type { Resolver } from './resolver.js';
import type { StoredFile } from './stored-file.js';

/** A file that says `String` does not need each file that reopens it. These are Ruby's, with its commonest libraries'. */
const RUBYS_OWN = new Set(
  `ArgumentError Array BasicObject Benchmark BigDecimal Binding CGI CSV Class ClosedQueueError Comparable Complex
  ConditionVariable Data Date DateTime Delegator Digest Dir EOFError ERB Encoding EncodingError Enumerable Enumerator Errno
  Exception FalseClass Fiber FiberError File FileTest FileUtils Float FloatDomainError FrozenError GC Hash IO IOError IPAddr
  IndexError Integer Interrupt JSON Kernel KeyError LoadError LocalJumpError Logger Marshal MatchData Math Method Module
  Monitor Mutex NameError Net NilClass NoMatchingPatternError NoMatchingPatternKeyError NoMemoryError NoMethodError
  NotImplementedError Numeric Object ObjectSpace OpenSSL OpenStruct Pathname Proc Process Queue Ractor Random Range
  RangeError Rational Refinement Regexp RegexpError RubyVM RuntimeError ScriptError SecureRandom SecurityError Set Signal
  SignalException SimpleDelegator SizedQueue Socket StandardError StopIteration String StringIO StringScanner Struct Symbol
  SyntaxError SystemCallError SystemExit SystemStackError Tempfile Thread ThreadError ThreadGroup Time TracePoint TrueClass
  TypeError URI UnboundMethod UncaughtThrowError Warning YAML ZeroDivisionError`.split(/\s+/),
);

/** The folders that are usually on Ruby's load path. */
const LOAD_PATH = /(?:^|\/)(?:lib|test|spec)\/$/;

export class Dependencies {
  readonly #resolver: Resolver;
  /** The project's paths by their last part. */
  readonly #byFileName = new Map<string, string[]>();

  constructor(paths: Iterable<string>, resolver: Resolver) {
    this.#resolver = resolver;
    for (const path of paths) addTo(this.#byFileName, fileNameOf(path), path);
  }

  /** Sorted, and without the file itself. */
  of({ path, requires, uses }: StoredFile): string[] {
    const needed = new Set(requires.flatMap((requirement) => this.#required(requirement, path)));
    const { table } = this.#resolver;
    const constants = new Set(uses.map((name) => (name.kind === 'prefix' ? null : this.#resolver.resolve(name))));
    for (const constant of constants) {
      if (constant === null) continue;
      const definitions = table.bodies(constant).filter(isDefinition);
      // `class Set < ApplicationRecord` is no reopening.
      if (RUBYS_OWN.has(constant) && definitions.every(({ superclass }) => superclass === null)) continue;
      for (const { name } of definitions) needed.add(name.site.path);
    }
    needed.delete(path);
    return [...needed].sort();
  }

  #required({ kind, path }: Requirement, from: string): string[] {
    const file = kind === 'load' || path.endsWith('.rb') ? path : `${path}.rb`;
    const candidates = this.#byFileName.get(fileNameOf(file)) ?? [];
    const wanted = normalized(kind === 'require_relative' && !file.startsWith('/') ? `${from}/../${file}` : file);
    const isWanted = (candidate: string): boolean => {
      if (candidate === wanted) return true;
      if (kind === 'require_relative' || !candidate.endsWith(`/${wanted}`)) return false;
      // `require "json"` does not mean lib/shop/json.rb, but `require "shop/json"` can mean nothing else.
      return wanted.includes('/') || LOAD_PATH.test(candidate.slice(0, -wanted.length));
    };
    return candidates.filter((candidate) => isWanted(normalized(candidate)));
  }
}

function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** With `/` between its parts, and without `.` or `a/..`. */
function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}
