for (let id = 0; id < 100_000; id++) {
  const line = `${JSON.stringify({ id, level: 'info', text: `Request ${id} is done` })}\n`;
  if (!process.stdout.write(line)) await new Promise((resolve) => process.stdout.once('drain', resolve));
}
