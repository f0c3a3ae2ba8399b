const CELL = 8.4;
const LINE = 19;
const MARGIN = 18;
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 93: '#f2cc60' };

/** What each style code does to the attributes of the text after it. */
function restyled(style, code) {
  const changes = {
    0: { 'font-weight': undefined, 'font-style': undefined, 'text-decoration': undefined, fill: undefined },
    1: { 'font-weight': 'bold' },
    3: { 'font-style': 'italic' },
    4: { 'text-decoration': 'underline' },
    22: { 'font-weight': undefined },
    23: { 'font-style': undefined },
    24: { 'text-decoration': undefined },
    39: { fill: undefined },
  };
  const change = COLORS[code] ? { fill: COLORS[code] } : changes[code];
  if (!change) throw new Error(`The picture cannot show the style code ${code}`);
  return { ...style, ...change };
}

/** Each word is placed by its column, so that the picture lines up in any monospaced font. */
function textOf(line, row) {
  let style = {};
  let column = 0;
  let spans = '';
  for (const [piece, code] of line.matchAll(/\x1b\[(\d+)m| +|[^ \x1b]+(?: [^ \x1b]+)*/g)) {
    if (code) {
      style = restyled(style, code);
      continue;
    }
    const attributes = Object.entries({ x: (MARGIN + column * CELL).toFixed(1), ...style })
      .filter(([, value]) => value)
      .map(([name, value]) => ` ${name}="${value}"`);
    const escaped = piece.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    if (piece.trim()) spans += `<tspan${attributes.join('')}>${escaped}</tspan>`;
    column += piece.length;
  }
  return spans && `<text y="${MARGIN + 14 + row * LINE}">${spans}</text>\n`;
}

/** An SVG of a terminal that shows this ASCII text, with its style codes. */
export function pictureOf(screen, columns) {
  const lines = screen.trimEnd().split('\n');
  const [width, height] = [columns * CELL + 2 * MARGIN, lines.length * LINE + 2 * MARGIN];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
<g font-family="Menlo, 'DejaVu Sans Mono', 'Liberation Mono', monospace" font-size="14" fill="#e6edf3">
${lines.map(textOf).join('')}</g>
</svg>
`;
}
