// The versions of Ruby that are read. The generator needs them too, so nothing generated may be imported here.

/** The versions that `ruby_version` takes, oldest first. */
export const ruby_versions = Object.freeze(['3.1', '3.2', '3.3', '3.4', '4.0', '4.1'] as const);

export type RubyVersion = (typeof ruby_versions)[number];

export const DEFAULT_VERSION: RubyVersion = '4.0';
