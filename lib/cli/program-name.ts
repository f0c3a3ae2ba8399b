import { CliError } from 'argclass';

/** The starter's scripts run these, and npm refuses the last two. */
const TOOLS = ['argclass', 'node', 'npm', 'npx', 'rolldown', 'sh', 'tsc', 'node_modules', 'favicon.ico'];

/** The keywords and built-in commands of bash, and so those of sh. They come before any program on the PATH. */
const SHELL_WORDS = `alias bg bind break builtin caller case cd command compgen complete compopt continue coproc declare
  dirs disown do done echo elif else enable esac eval exec exit export false fc fg fi for function getopts hash help
  history if in jobs kill let local logout mapfile popd printf pushd pwd read readarray readonly return select set shift
  shopt source suspend test then time times trap true type typeset ulimit umask unalias unset until wait while`.split(
  /\s+/,
);

/** A name that npm takes for a package, and that starts the program in a shell: `My Café` gives `my-cafe`. */
export function programName(folderName: string): string {
  const letters = folderName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = letters.match(/[a-z\d]+(?:[._][a-z\d]+)*/g)?.join('-') ?? '';
  const hint = objectionTo(name);
  if (hint) throw new CliError(`A program cannot be called "${folderName}"`, { hint });
  return name;
}

function objectionTo(name: string): string | undefined {
  if (!name || name.length > 214)
    return 'Name the folder as the command is to be called, with Latin letters, digits and hyphens.';
  const advice = `Give the folder another name, such as my-${name}.`;
  if (SHELL_WORDS.includes(name)) return `A shell would run its own "${name}". ${advice}`;
  return TOOLS.includes(name) ? `npm or the build needs that name. ${advice}` : undefined;
}
