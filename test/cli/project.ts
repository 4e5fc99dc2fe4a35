// A folder of files made for one test, and the built command run inside it.

import { type ChildProcess, type StdioOptions, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const BINARY = resolve(manifest.bin['ruby-syntax']);

const scratch = mkdtempSync(join(tmpdir(), 'ruby-syntax-cli-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const BAD = 'a = )\n';

export function badFiles(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, BAD]));
}

/** For a project whose every Ruby file is broken, so that the report tells which were read. */
export function checked(project: Project, ...args: string[]): string[] {
  const report = JSON.parse(project.run(['check', '--format', 'json', ...args]).stdout);
  return report.files.map(({ path }: { path: string }) => path);
}

export function hasProgram(name: string): boolean {
  return spawnSync(name, ['--version']).status === 0;
}

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

export class Project {
  readonly root = realpathSync(mkdtempSync(join(scratch, 'project-')));

  /** A file's content, or `{ link }` for a symbolic link. */
  constructor(files: Record<string, string | Uint8Array | { link: string }> = {}) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.root, name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, path);
      else writeFileSync(path, content);
    }
  }

  run(args: string[], { input = '', cwd = '.', env = {} } = {}): Run {
    const options = { cwd: join(this.root, cwd), input, env, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BINARY, ...args], options);
    return { status, stdout: stdout.toString(), stderr: stderr.toString() };
  }

  start(args: string[], stdio: StdioOptions = 'ignore', env = {}): ChildProcess {
    return spawn(process.execPath, [BINARY, ...args], { cwd: this.root, env, stdio });
  }

  /** Runs a line of shell, in which `command` is the command. */
  shell(line: string): Run {
    const script = `command() { "$NODE" "$BINARY" "$@"; }; ${line}`;
    const env = { NODE: process.execPath, BINARY, PATH: process.env.PATH };
    const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', script], {
      cwd: this.root,
      env,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** Runs the command with nobody reading its output, as after `| head`. */
  async runUnread(args: string[]): Promise<Omit<Run, 'stdout'>> {
    const child = spawn(process.execPath, [BINARY, ...args], { cwd: this.root, env: {} });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    return { status, stderr: errors.join('') };
  }

  read(name: string): string {
    return readFileSync(join(this.root, name), 'utf8');
  }

  /** The regular files that are not Ruby: what the command wrote, drafts included. */
  written(folder = this.root): string[] {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return this.written(path);
        return entry.isFile() && !/\.(?:rb|yml)$/.test(path) ? [relative(this.root, path)] : [];
      })
      .sort();
  }
}
