import type * as RichText from "@yume-dsl/rich-text";

type Helpers = Pick<
  typeof RichText,
  | "createSimpleInlineHandlers"
  | "createSimpleRawHandlers"
  | "createSimpleBlockHandlers"
  | "createPipeHandlers"
>;

/** The tags of the benchmark documents, made with one library's own helpers. */
export const handlersOf = (library: Helpers): Record<string, RichText.TagHandler> => ({
  ...library.createSimpleInlineHandlers(["bold", "italic", "underline"]),
  ...library.createSimpleRawHandlers(["code"]),
  ...library.createSimpleBlockHandlers(["info"]),
  ...library.createPipeHandlers({
    link: {
      inline: (args) => ({
        type: "link",
        url: args.text(0),
        value: args.materializedTailTokens(1),
      }),
    },
  }),
});
