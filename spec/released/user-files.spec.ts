// What a program of 0.3.0 read from a user's files, or wrote into them, against the same program on the present build.
import { beforeAll, describe, expect, it } from '@jest/globals';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash, folderWith, node, root } from '../support/processes.js';
import { buildRelease, BUILD_SOURCES } from './commits.js';
import { describeReleased } from './release.js';

const PROGRAM = `import { Command, meta, option, runCli, subcommands } from 'argclass';
  import { Completion } from 'argclass/completion';
  import { toml } from 'argclass/toml';
  import { yaml } from 'argclass/yaml';

  class Deploy extends Command {
    static maxWorkers = option.integer().default(1);
    run({ maxWorkers }) {
      const { config, command, labels, ...values } = this.argsOf(Ship);
      console.log(JSON.stringify({ ...values, labels: Object.fromEntries(labels), maxWorkers }));
    }
  }
  class Ship extends Command {
    static meta = meta({ name: 'ship' });
    static config = option.configFile({ find: ['ship.yaml', 'ship.toml'], user: 'ship/config.yaml', formats: [yaml, toml] });
    static release = option.string();
    static since = option.string();
    static ratio = option.number();
    static host = option.string().long('db.host');
    static force = option.flag();
    static tags = option.string().list();
    static labels = option.string().keyValue();
    static command = subcommands({ Deploy, Completion });
  }
  runCli(Ship);`;

const YAML = `# The team's settings
release: 1.10
since: 2024-02-29
ratio: 0.50
db: { host: &host no }
force: true
tags: [007, *host]
labels:
  <<: { team: web }
  note: |
    two
    lines
deploy:
  max-workers: 4
`;

const TOML = `# The team's settings
release = "1.10"
since = 2024-02-29
ratio = 0.50
db.host = 'no'
force = true
tags = ["007", "no"]

[labels]
team = "web"
note = """
two
lines
"""

[deploy]
max-workers = 4
`;

const VALUES = {
  release: '1.10',
  since: '2024-02-29',
  ratio: 0.5,
  host: 'no',
  force: true,
  tags: ['007', 'no'],
  labels: { team: 'web', note: 'two\nlines\n' },
  maxWorkers: 4,
};

/** The text of each file below a folder, by its path. */
const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [path.slice(folder.length + 1), readFileSync(path, 'utf8')]),
  );

describeReleased('0.3.0', "a user's files", BUILD_SOURCES, (folder) => {
  // Inside the release, the program imports that build by the package's own name. In a package below it, it gets today's.
  const [released, present] = [join(folder, 'ship.js'), join(folder, 'present/ship.js')];
  beforeAll(() => {
    buildRelease(folder);
    for (const name of ['yaml', 'smol-toml'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
    mkdirSync(join(folder, 'present'));
    writeFileSync(join(folder, 'present/package.json'), '{ "type": "module" }');
    for (const path of [released, present]) writeFileSync(path, PROGRAM);
  });

  it.each([
    ['ship.yaml', YAML],
    ['ship.yaml', YAML.replaceAll('\n', '\r\n')],
    ['ship.toml', TOML],
    ['.config/ship/config.yaml', YAML],
  ])('give the same values from %s (%#)', (name, text) => {
    const cwd = folderWith({ [name]: text });
    for (const program of [released, present]) {
      const { stdout, stderr } = node([program, 'deploy'], { cwd, env: { HOME: cwd } });
      expect(stderr).toBe('');
      expect(JSON.parse(stdout)).toEqual(VALUES);
    }
  });

  describe.each([
    ['bash', '.bashrc'],
    ['zsh', '.zshrc'],
    ['tcsh', '.tcshrc'],
  ])('the start-up line for %s', (shell, file) => {
    const OWN = { [file]: 'alias l ls\n' };
    const change = (program, flag, HOME) =>
      expect(node([program, 'completion', flag, shell], { env: { HOME } })).toMatchObject({ exitCode: 0, stderr: '' });

    function installedHome() {
      const home = folderWith(OWN);
      change(released, '--install', home);
      expect(filesIn(home)[file]).toMatch(/^alias l ls\n[^]*ship/);
      return home;
    }

    it('is not added a second time', () => {
      const home = installedHome();
      const before = filesIn(home);
      change(present, '--install', home);
      expect(filesIn(home)[file]).toBe(before[file]);
      expect(Object.keys(filesIn(home))).toEqual(Object.keys(before));
    });

    it('is removed with its script by --uninstall', () => {
      const home = installedHome();
      change(present, '--uninstall', home);
      expect(filesIn(home)).toEqual(OWN);
    });
  });

  it('complete a word in bash, through the installed line and script', () => {
    const HOME = folderWith();
    node([released, 'completion', '--install', 'bash'], { env: { HOME } });
    writeFileSync(join(HOME, 'start'), `#!/bin/sh\nexec node '${present}' "$@"\n`, { mode: 0o755 });
    const press = `COMP_LINE='ship dep' COMP_POINT=8; _argclass_ship ./start dep ship; echo "\${COMPREPLY[*]}"`;
    expect(bash(`. ~/.bashrc; ${press}`, { cwd: HOME, env: { HOME } })).toMatchObject({
      stdout: expect.stringMatching(/^deploy ?\n$/),
      stderr: '',
    });
  });
});
