import * as ours from "@yume-dsl/rich-text";

/** The tags that the fixtures assume, made with our helpers or with the published ones. */
export const handlersOf = (library = ours) => ({
  ...library.createSimpleInlineHandlers(["bold", "italic"]),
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
  any: {
    ...library.createSimpleInlineHandlers(["any"]).any,
    ...library.createSimpleRawHandlers(["any"]).any,
    ...library.createSimpleBlockHandlers(["any"]).any,
  },
  pass: {},
});

export const handlers = handlersOf();
