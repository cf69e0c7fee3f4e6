import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified } from "unified";

export const remark = ({ math = true, frontMatter = true } = {}) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm, { singleTilde: false })
    .use(math ? [remarkMath] : [])
    .use(frontMatter ? [[remarkFrontmatter, ["yaml", "toml"]]] : []);

const FIELDS_APART = ["position", "data", "children"];
const fieldsOf = (node) =>
  JSON.stringify(
    Object.entries(node)
      .filter(([key]) => !FIELDS_APART.includes(key))
      .sort(),
  );

/**
 * The first place in each subtree where our tree differs from remark's, as `{ what, ours, theirs }`.
 * An end may differ by white space and the markers of blockquotes.
 */
export function differences(ours, theirs, source, found = []) {
  const add = (what) => (found.push({ what, ours, theirs }), found);
  if (fieldsOf(ours) !== fieldsOf(theirs)) return add("fields");
  const types = (node) => node.children?.map(({ type }) => type).join();
  if (types(ours) !== types(theirs)) return add("children");
  // remark gives no position to what it links after parsing.
  if (theirs.position) {
    const [own, other] = [ours.position, theirs.position];
    const start = ({ start }) => [start.line, start.column, start.offset].join();
    const gap = source.slice(...[own.end.offset, other.end.offset].sort((a, b) => a - b));
    if (start(own) !== start(other)) add("start");
    else if (!/^[\s>]*$/.test(gap)) add("end");
  }
  ours.children?.forEach((child, index) =>
    differences(child, theirs.children[index], source, found),
  );
  return found;
}
