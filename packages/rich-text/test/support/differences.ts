import { findProblems } from "@yume-dsl/rich-text";
import { handlers } from "./handlers";

const flat = (nodes) =>
  nodes.flatMap((node) => [node, ...flat(node.args ?? []), ...flat(node.children ?? [])]);

const ownText = (nodes = []) => nodes.map((node) => node.value ?? "").join("");

const TITLE = /\$\$[\w-]+\(((?:(?!\$\$)[^])*?)\)[%*]/g;

const hasLoneBracket = (text) => /[()]/.test(text.replace(/\([^()]*\)/g, ""));

const holds = ({ start, end }, offset) => start.offset < offset && offset < end.offset;

/**
 * The rows of docs/switching.md that one typo can bring about, by their first cell. Each tells
 * whether a document has what the row is about.
 */
const ROWS = {
  "an unmatched parenthesis in a title": ({ nodes, text }) =>
    nodes.some(({ args }) => hasLoneBracket(ownText(args))) ||
    [...text.replace(/\\(?:\)\$\$|.)/g, "").matchAll(TITLE)].some(([, title]) =>
      hasLoneBracket(title),
    ),
  "`$$code(ts)% x %end$$` on one line": ({ text }) => /\)[%*].*[%*]end\$\$$/m.test(text),
  "`$$bold(f(x)*2)$$`": ({ text }) => /\(x\)[*%]/.test(text),
  "inline use of a tag that has no inline form": ({ problems }) =>
    problems.some(({ code, tag }) => code === "FORM_NOT_ACCEPTED" && tag.form === "inline"),
  "a raw or block tag inside inline arguments": ({ nodes, text }) =>
    // A slip in an end tag may open a raw body, which then runs to the closer of a later tag.
    /\)%\$\$[^]*%end\$\$/.test(text) ||
    nodes.some(
      (node) => node.type === "inline" && node.children.some((child) => child.args !== undefined),
    ),
  "`*end$$` while an inline tag is open in the block": ({ nodes, problems }) =>
    problems.some(
      ({ code, span }) =>
        /^(INLINE|ARGUMENTS)_NOT_CLOSED/.test(code) &&
        nodes.some((node) => node.type === "block" && holds(node.position, span.start.offset)),
    ),
  "an unclosed raw tag in a block": ({ nodes, problems }) =>
    problems.some(
      ({ code, tag }) =>
        code.startsWith("RAW_") &&
        nodes.some((node) => node.type === "block" && holds(node.position, tag.span.start.offset)),
    ),
  "a syntax error inside a tag that stays text": ({ problems, theirErrors, ourErrors, text }) =>
    theirErrors.some(({ line, column, message }) => {
      const offset = text.split("\n", line - 1).join("\n").length + (line > 1) + column - 1;
      return (
        !ourErrors.some((error) => error.message === message) &&
        problems.some(({ tag }) => tag && holds(tag.span, offset))
      );
    }),
  "an escape in an unknown tag, a body or a tag in a URL": ({ nodes }) =>
    nodes.some(
      ({ type, children }) =>
        type === "inline" &&
        children.some(
          (child) =>
            child.type === "inline" &&
            !handlers[child.tag] &&
            flat(child.children).some((node) => node.type === "escape"),
        ),
    ),
};

export const EXPLANATIONS = Object.keys(ROWS);

/** The rows that explain why the published parser reads a text in another way. */
export function explanationsOf(text, ours, theirs) {
  const facts = {
    text,
    nodes: flat(ours.nodes),
    problems: findProblems(text, { handlers }),
    ourErrors: ours.errors,
    theirErrors: theirs.errors,
  };
  return EXPLANATIONS.filter((row) => ROWS[row](facts));
}
