/** A comment, a string, a word, or a sign. */
const TOKEN = /\s*(\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\2)[^\\])*\2|(?:[\w$#\\]|[^\s\0-\x7f])+|\+\+|--|\S)/y;
/** A regular expression and a template's text are matched after the sign that opens them. */
const REGULAR_EXPRESSION = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/[\\\n])+\//y;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`$\\])*(`|\$\{)/y;
/** The tokens after which a slash is no division. A closing bracket of a condition is recorded as `;`. */
const BEFORE_VALUE = /^(?:[-+*/%&|^~!?:;,<>=({}[]|return|typeof|case|in|of|void|else|do|throw|yield|await)$/;

/** The keys of the static fields to which a class's source gives a value. One that is computed is `[`. */
export function writtenFields(source: string): string[] {
  const tokens = tokensOfBody(source);
  return tokens.flatMap((token, at) => {
    const key = tokens[at + 1] as string;
    const isField = token === 'static' && tokens[at + 2] === '=' && !key.startsWith('#');
    return isField ? key.replace(/^["']|["']$/g, '') : [];
  });
}

/** Of what stands in brackets within the body, only the opening bracket is given. */
function tokensOfBody(source: string): string[] {
  let body: string[] = [];
  /** For each open bracket, the token before it; a backtick for the `${` of a template. */
  const open: string[] = [];
  let previous = '';
  let at = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match?.[1] ?? match?.[0];
  };

  for (let token; (token = read(TOKEN));) {
    if (/^\/[/*]/.test(token)) continue;
    // What came before the body belongs to the base class.
    if (!open.length) body = [];
    if (open.length === 1) body.push(token);
    const before = /^[)\]}]$/.test(token) ? open.pop() : undefined;
    if (token === '`' || before === '`') {
      token = read(TEMPLATE_TEXT) === '`' ? '""' : '{';
      if (token === '{') open.push('`');
    } else if (/^[([{]$/.test(token)) open.push(previous);
    else if (token === ')' && /^(?:if|for|while)$/.test(before ?? '')) token = ';';
    else if (token === '/' && BEFORE_VALUE.test(previous) && read(REGULAR_EXPRESSION)) token = '""';
    // A property may be called as a keyword is.
    previous = previous === '.' && /^\w/.test(token) ? '""' : token;
  }
  return body;
}
