#!/usr/bin/env node
// The `ruby-syntax` command: its subcommands, flags and help.

import { createRequire } from 'node:module';
import { Command } from 'commander';

const { version, description } = createRequire(import.meta.url)('ruby-syntax/package.json');

await new Command('ruby-syntax').description(description).version(version).parseAsync();
