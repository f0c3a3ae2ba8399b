// Follows a page of the manual as a reader does, with npm's own commands.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameOf } from '../../manual/pages.js';
import { replay } from '../../support/transcript.js';
import { packed } from './packed.js';
import { must } from './tools.js';

/** The variables under which npm asks nothing, and installs global programs into a scratch home and onto the PATH. */
export const npmIn = (home, path) => ({
  npm_config_prefix: join(home, 'npm'),
  npm_config_yes: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
  PATH: `${home}/npm/bin:${path}`,
});

/** Does what each block of a text says, and gives the text with what its transcripts really print. */
export function followed(text, cwd, home, npm) {
  return text.replace(/^```(\w+)\n(.*?)^```$/gms, (whole, language, block) => {
    if (language === 'console') {
      const actual = replay(block, {}, cwd, { ...npm, HOME: home, SHELL: '/bin/bash' });
      return `\`\`\`console\n${actual.replaceAll(home, '/home/you')}\`\`\``;
    }
    if (language === 'sh') {
      const script = `${block.replace('/path/to/argclass.tgz', packed().tarball)}pwd`;
      cwd = must('bash', ['-ec', script], cwd, npm).trimEnd().split('\n').at(-1);
    } else {
      writeFileSync(join(cwd, fileNameOf(block)), block);
    }
    return whole;
  });
}
