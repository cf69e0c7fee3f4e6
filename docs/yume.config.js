// The tags of the site's front page.

import { defineTag, element } from "@yume-dsl/render";
import { docsTags } from "@yume-dsl/render/docs";

// prettier-ignore
const sky = defineTag({
  forms: ["inline"],
  attributes: { icon: { values: ["🌙", "☁️"] } },
  render: ({ attributes, children }) =>
    element("b", null, children, " ", attributes.icon),
});

export default { tags: { ...docsTags, sky } };
