// Fits the built code and launcher.cjs to each other.
import type { Plugin } from 'rolldown';
import { launcherTemplate } from '../own-package.js';

/** The parts of an ESTree node that are read here. */
interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly callee?: SyntaxNode;
}

/** The text of `bin.cjs`, which keeps the compiled code of `files` in a folder that is named after the program. */
export function launcherFor(packageName: string, files: readonly string[]): string {
  const name = packageName.replace(/^\W+/, '').replace(/[^\w-]/g, '_') || 'program';
  return launcherTemplate().replace(
    /^const PROGRAM = .*/m,
    () => `const PROGRAM = ${JSON.stringify({ name, files })};`,
  );
}

/**
 * Sends each `import()` and `Function()` that bundling has left through the launcher, and moves no line. A call of `eval`
 * needs its own scope and cannot be sent there, so its file is added to `uncached`.
 */
export function throughLauncher(uncached: Set<string>): Plugin {
  return {
    name: 'through-launcher',
    generateBundle(_options, files) {
      for (const file of Object.values(files)) {
        if (file.type !== 'chunk') continue;
        let code = file.code.replace(/^#!/, '//');
        const edits: [start: number, end: number, text: string][] = [];
        visit(this.parse(code), ({ type, start, name, callee }) => {
          if (type === 'ImportExpression') edits.push([start, start + 'import'.length, '__launcher().import']);
          if (callee?.name === 'Function') edits.push([callee.start, callee.end, calleeFor(type)]);
          if (name === 'eval') uncached.add(file.fileName);
        });
        for (const [start, end, text] of edits.sort(([one], [other]) => other - one))
          code = code.slice(0, start) + text + code.slice(end);
        file.code = edits.length ? `${code}\nfunction __launcher() { return require("./bin.cjs"); }\n` : code;
      }
    },
  };
}

function calleeFor(type: string): string {
  return type === 'NewExpression' ? '(__launcher().Function(Function))' : '__launcher().Function(Function)';
}

/** Without recursion, since a long chain of operators is a deep tree. */
function visit(tree: object, onNode: (node: SyntaxNode) => void): void {
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('type' in node) onNode(node as SyntaxNode);
    for (const child of Object.values(node)) if (child && typeof child === 'object') pending.push(child);
  }
}
