import { expect, it } from '@jest/globals';
import { node } from './processes.js';

/** Tests a folder that has the host of spec/platforms/plugin, and its plugin with another copy of argclass. */
export function itWorksWithPlugin(folderOf) {
  const start = (line, env) => node(['host.js', ...line.split(' ').filter(Boolean)], { cwd: folderOf(), env });

  it.each([
    ['greet you', '{"who":"you","times":1,"verbose":false,"from":"default","below":true}\n'],
    ['hi you --times 3 -v', '{"who":"you","times":3,"verbose":true,"from":"argv","below":true}\n'],
    ['', 'the host serves None\n'],
    ['silent', 'the host serves Silent\n'],
    ['idle', 'none: true\n'],
    ['tree --depth 2', 'leaf 2\n'],
    ['--help', expect.stringMatching(/^Usage: host [^]*greet, hi +Greet from the plugin[^]*-v, --verbose/)],
    ['greet --help', expect.stringMatching(/^Usage: host greet [^]*--times <integer> .*TIMES/)],
    ['completion bash', expect.stringMatching(/^complete .*host$/m)],
  ])('runs "%s"', (line, stdout) => {
    expect(start(line)).toEqual({ exitCode: 0, stdout, stderr: '' });
  });

  it.each([
    ['greet result', 5, 'Error: bad\n'],
    ['greet throw', 6, 'Error: worse\nAsk the plugin.\n'],
    ['greet --licence', 4, ''],
    ['greet you --times x', 1, expect.stringMatching(/^Error: .*"x".*--times.*integer/)],
    ['greet you --loud --soft', 1, expect.stringMatching(/^Error: .*--loud.*--soft/)],
    ['mixed --own', 1, expect.stringMatching(/^Error: .*--foreign/)],
    ['mixed --own --foreign 3 --region south', 8, 'Error: {"region":"south","own":true,"foreign":3}\n'],
  ])('fails for "%s" with %d', (line, exitCode, stderr) => {
    expect(start(line)).toEqual({ exitCode, stdout: '', stderr });
  });

  it("reads and checks the plugin's variable", () => {
    expect(start('greet you', { TIMES: '2' }).stdout).toContain('"times":2,"verbose":false,"from":"env"');
    expect(start('greet you', { TIMES: 'x' })).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(/TIMES/) });
  });

  it("answers TAB from the plugin's function", () => {
    const env = { ARGCLASS_COMPLETION: '1:fish', ARGCLASS_LINE: 'host greet w' };
    expect(start('--help', env).stdout).toMatch(/argclass-reply-1\nwendy\nwill\n$/);
  });

  it.each([
    ['copies', 'two'],
    ['instanceof', [true, true]],
    ['invoke', { exitCode: 8, stdout: '', stderr: 'Error: {"region":"north","own":false}\n' }],
    ['toArgv', ['--verbose', 'mixed', '--own', '--foreign=3']],
    ['describeCli', ['greet', 'idle', 'silent', 'tree', 'mixed', 'completion']],
    ['verify', 'correct'],
  ])("gets from the plugin's %s: %j", (TOOL, result) => {
    const { stdout, stderr } = start('', { TOOL });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(result);
  });
}
