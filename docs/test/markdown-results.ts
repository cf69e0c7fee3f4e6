const box = (args, content, mapper, _join, { form, source }) =>
  mapper("div", { title: args, form, source })(content);

const parts = Object.assign(
  (_args, _content, _mapper, join, { split }) =>
    join(split(2).flatMap((part) => [part.source, part.export()])),
  { tag: { forms: ["inline", "raw", "block"] } },
);

const building = {
  text: (text) => ({ text }),
  element: (name, attributes, children, { type }) => ({ name, attributes, children, type }),
  group: (children) => ({ children }),
  writeTag: ({ body, arguments: all }, _writer, inLink) => (body ?? all.at(-1))?.export({ inLink }),
};

const NO_OUTPUT = { open() {}, close() {}, leaf() {}, text() {} };

/** A problem keeps its code and its position, but its message may be improved. */
const withoutWording = (field, value) => (field === "message" ? undefined : value);

/** In place of a frame that a stream has put off. */
export const PACED = "paced";

/** All that some build of the libraries makes of a document, each as a string, so that the order of fields counts. */
export function resultsOf(libraries, source, options, chunkLength) {
  const { asAST, asHTML, createMarkdownRenderer, Parser, parseTree, standardTags } = libraries;
  const withTags = { ...options, tags: standardTags };
  const tree = parseTree(source, withTags);
  const render = createMarkdownRenderer({ ...options, headingIds: true });
  const findings = render.write(source, NO_OUTPUT);
  const plugins = { ...libraries.createMarkdownNextPlugins(), box, collapse: box, ruby: parts };
  const export_ = (type) => new Parser({ ...options, plugins, export: type }).parse(source);

  const reader = libraries.createMarkdownReader(withTags);
  const [stream, session] = [reader.createStream(), reader.createSession()];
  const build = reader.createBuilder(building);
  const frames = [];
  let earlier = [];
  for (let at = 0; at < source.length; at += chunkLength) {
    const frame = stream.push(source.slice(at, at + chunkLength));
    const kept = frame.children.map((node) => !node.data?.pending && earlier.includes(node));
    frames.push(frame.children === earlier ? PACED : JSON.stringify([frame, kept, build(frame)]));
    earlier = frame.children;
  }
  session.read(source.slice(0, -3));

  const results = {
    tree,
    treeWithoutTags: parseTree(source, options),
    html: render(source),
    htmlOfTree: render(tree),
    htmlOfForeignTree: render(parseTree(source, { tags: standardTags, html: true })),
    findings: [[...findings.problems()], findings.elementsAsText(), findings.frontMatter()],
    asHTML: export_(asHTML),
    asAST: export_(asAST),
    prose: libraries.readProse(source.replaceAll("\r", ""), { ...options, plugins }).text,
    end: stream.end(),
    edited: session.read(source),
  };
  const entries = Object.entries(results).map(([name, value]) => [
    name,
    JSON.stringify(value, withoutWording),
  ]);
  return { ...Object.fromEntries(entries), frames };
}
