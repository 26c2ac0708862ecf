const TOKEN = /(?<doc>##.*)|#.*|(?<word>[A-Za-z_]\w*)|(?<number>\d+)|(?<sign>\S)/g;

export function tokenize(text) {
  const tokens = [];
  let doc;
  for (const { 0: name, index: start, groups } of text.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((group) => groups[group] !== undefined);
    if (kind === 'doc') doc = docComment(name, start);
    else if (kind) {
      tokens.push({ kind, name, span: { start, end: start + name.length }, doc });
      doc = undefined;
    }
  }
  return [...tokens, { kind: 'end', name: '', span: { start: text.length, end: text.length } }];
}

/** Text that was cut from a file, and knows where it came from. */
export function excerpt(text, from) {
  return { text, segments: [{ at: 0, from, length: text.length }] };
}

function docComment(comment, start) {
  const summary = comment.replace(/^##\s*/, '');
  return { summary, body: excerpt(summary, start + comment.length - summary.length), sections: [] };
}
