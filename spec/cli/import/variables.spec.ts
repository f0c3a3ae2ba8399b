import { describe, expect, it } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { node } from '../../support/processes.js';
import { bin, projectWith } from '../project.js';
import { moduleWith } from './converted.js';

function imported(statements, variables) {
  const { cwd } = projectWith({ 'cli.cjs': moduleWith(`${statements}; program.parse();`) });
  return { cwd, ...node([bin, 'import', 'cli.cjs'], { cwd, env: { ...process.env, ...variables } }) };
}

describe('the value of a variable', () => {
  it.each([
    "program.option('--token <t>', '', process.env.TOKEN)",
    "const { TOKEN } = process.env; program.option('--token <t>', `Now ${TOKEN}`, [`Bearer ${TOKEN}`])",
    "program.argument('[token]', '', Number(process.env.TOKEN))",
    "program.addOption(new Option('--token [t]').preset(process.env.TOKEN))",
    "process.env.COPY = process.env.TOKEN; program.option('--token <t>', '', process.env.COPY)",
    "program.option('--token <t>', '', process.env.TOKEN.trim())",
    "if (!('TOKEN' in process.env)) process.exit(2); program.option('--token <t>', '', { ...process.env }.TOKEN)",
  ])('is not printed for %s', (statements) => {
    const { exitCode, stdout, stderr } = imported(statements, { TOKEN: '90817' });
    expect([exitCode, stdout]).toEqual([0, expect.stringContaining('static token')]);
    expect(stdout + stderr).not.toContain('90817');
    expect(stderr).toMatch(/The module read these variables.* TOKEN/);
  });

  it('is not printed if the module has set it, as dotenv does', () => {
    const statements = "process.env.TOKEN = '90817'; program.option('--token <t>', '', process.env.TOKEN)";
    expect(imported(statements, {}).stdout).toContain("static token = option.string().placeholder('t');");
  });
});

it.each([{ REGION: 'eu' }, {}])('keeps the fallback of a variable, and names the variable, with %j', (variables) => {
  const { stdout, stderr } = imported("program.option('--region <region>', '', process.env.REGION ?? 'us')", variables);
  expect(stdout).toContain("static region = option.string().default('us');");
  expect(stderr.match(/.*variable.*/g)).toEqual([expect.stringContaining('no values: REGION. Where')]);
});

it('leaves out a default that was built on a variable without which the module fails', () => {
  const statements = `const folder = require('path').join(process.env.HOME, '.tool');
    try { require('fs').mkdirSync(folder, { recursive: true }); } catch {}
    program.option('--folder <folder>', '', folder)`;
  const { cwd, stdout, stderr } = imported(statements, { HOME: '/home/ada' });
  expect(stdout).toContain('static folder = option.string();');
  expect(stderr).toContain('The default of --folder came from the variable HOME, and is left out.');
  expect(readdirSync(cwd).sort()).toEqual(['cli.cjs', 'node_modules', 'package.json']);
});

it('says so if a module cannot load without the real value', () => {
  const { exitCode, stderr } = imported('new URL(process.env.API)', { API: 'https://example.com' });
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/Invalid URL[^]*not given the values of API/)]);
});
