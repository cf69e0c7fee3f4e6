import { defineTag } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";

// A `data:` URL stands in for a server, so that the example needs no network.
const TIDES = `data:application/json,{"north":"06:12"}`;

const tide = defineTag({
  forms: ["inline"],
  params: ["pier"],
  content: "none",
  load: async ({ params }) => (await (await fetch(TIDES)).json())[params.pier],
  render: ({ data }) => data,
});

export default {
  tags: { ...docsTags, tide },
  markdown: { ...docsMarkdown, variables: { keeper: { name: "the harbour office" } } },
};
