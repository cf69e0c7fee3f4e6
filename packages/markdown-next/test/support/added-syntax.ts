import { delimiter, explicitHeadingIds, pattern } from "@yume-dsl/markdown-next/extensions";
import { defineTag, element, resolveTags } from "@yume-dsl/render";
import fc from "fast-check";
import P from "parsimmon";
import { anyDocument, joined, oneOf } from "./documents";

/** Only this package depends on it. */
export { P };

export const wrapping = (name) =>
  defineTag({ forms: ["inline"], render: ({ children }) => element(name, null, children) });

const linking = (param, toUrl, toText) =>
  defineTag({
    forms: ["inline"],
    params: [param],
    render: ({ params }) => element("a", { href: toUrl(params[param]) }, toText(params[param])),
  });

const asParam = (value) => ({ params: [value] });

/** The options of a renderer for `==mark==`, `~sub~`, `@user`, `[[wiki]]` and `{#id}`. */
export const added = {
  tags: {
    mark: wrapping("mark"),
    sub: wrapping("sub"),
    user: linking(
      "name",
      (name) => `/u/${name}`,
      (name) => `@${name}`,
    ),
    wiki: linking("page", String, String),
  },
  extensions: [
    delimiter("==", "mark"),
    delimiter("~", "sub"),
    pattern({ tag: "user", starts: "@", parser: P.string("@").then(P.regexp(/\w+/)).map(asParam) }),
    pattern({
      tag: "wiki",
      starts: "[[",
      parser: P.regexp(/[^\]]+/)
        .wrap(P.string("[["), P.string("]]"))
        .map(asParam),
    }),
    explicitHeadingIds(),
  ],
};

/** The same for the parser, which has no standard tags of its own. */
export const parsing = { ...added, tags: resolveTags(added.tags) };

const marks = oneOf(
  "==¦ ==a¦a== ¦ ==a *b*== ¦=¦~¦H~2~O¦@¦ @ann¦ @ann ¦[[¦]]¦[[a b]]¦[[a|b]]¦ {#id}¦\n# a {#id}\n¦{¦ ¦$$bold(¦$$link(¦ | ¦)$$¦\n> ¦\n",
);

/** Pieces of that syntax among those of all the others. */
export const anyDocumentWithAdded = joined(
  fc.oneof({ arbitrary: marks, weight: 6 }, { arbitrary: anyDocument, weight: 1 }),
  12,
  "",
  3,
);
